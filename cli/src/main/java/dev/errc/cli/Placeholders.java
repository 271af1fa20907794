package dev.errc.cli;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The ways in which a hand-written message marks its arguments. */
enum Placeholders {
  /** {@code {0}}, for {@code MessageFormat}. */
  INDEXED("\\{(\\d{1,2})(,[^{}]*(?:\\{[^{}]*}[^{}]*)*)?}"),
  /**
   * {@code %s} and {@code %2$d}. A letter behind most conversions shows that it is only a percent
   * sign.
   */
  PRINTF(
      "%(?:([1-9]\\d?)\\$)?([-#+0,(<]*\\d*(?:\\.\\d+)?(?:[sd]|[SfxXcbeg](?![a-zA-Z])|[tT][a-zA-Z](?![a-zA-Z])))"),
  /** {@code {}}, as in SLF4J. */
  EMPTY("\\{}"),
  /** {@code {name}} and <code>${name}</code>. */
  NAMED("\\$?\\{([a-zA-Z_]\\w*)}"),
  /** {@code <name>}. */
  ANGLE("<(?!(?:br|b|i|p|ul|li)>)([a-zA-Z]\\w*)>"),
  /** Every message is plain text. */
  NONE("(?!)");

  @SuppressWarnings("ImmutableEnumChecker") // A pattern cannot change.
  final Pattern pattern;

  Placeholders(String pattern) {
    this.pattern = Pattern.compile(pattern);
  }

  boolean occursIn(String text) {
    return pattern.matcher(this == PRINTF ? text.replace("%%", "") : text).find();
  }

  /**
   * The styles that a catalogue uses, the most frequent first. Names in brackets are also how prose
   * shows a syntax, so those count only where they are the usual style.
   */
  static List<Placeholders> usedIn(List<String> texts) {
    Map<Placeholders, Long> counts = new EnumMap<>(Placeholders.class);
    for (Placeholders style : values()) {
      counts.put(style, texts.stream().filter(style::occursIn).count());
    }
    List<Placeholders> used =
        counts.entrySet().stream()
            .filter(style -> style.getValue() > 0)
            .sorted(Map.Entry.<Placeholders, Long>comparingByValue().reversed())
            .map(Map.Entry::getKey)
            .toList();
    return used.stream()
        .filter(style -> style == used.get(0) || (style != ANGLE && style != NAMED))
        .toList();
  }
}
