package dev.errc.cli.decide;

import static java.util.Objects.requireNonNull;

import dev.errc.cli.model.Placeholders;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the placeholders in a text, as Formatter, MessageFormat and SLF4J do. */
final class Marks {
  /** What MessageFormat takes as it stands, once doubled apostrophes are out of the way. */
  static final Pattern QUOTED = Pattern.compile("'([^']*)'");

  private static final Map<Placeholders, Pattern> PATTERNS =
      Map.of(
          Placeholders.INDEXED, Pattern.compile("\\{(\\d{1,2})(,[^{}]*(?:\\{[^{}]*}[^{}]*)*)?}"),
          Placeholders.PRINTF,
              Pattern.compile(
                  "%(?:([1-9]\\d?)\\$)?([-#+0,(<]*\\d*(?:\\.\\d+)?(?:[tT][a-zA-Z]|[bBhHsScCdoxXeEfgGaA]))"),
          Placeholders.EMPTY, Pattern.compile("(?:(?<!\\\\)|(?<=\\\\\\\\))\\{}"),
          Placeholders.NAMED, Pattern.compile("\\$?\\{([a-zA-Z_]\\w*)}"),
          Placeholders.ANGLE, Pattern.compile("<(?!(?:br|b|i|p|ul|li)>)([a-zA-Z]\\w*)>"),
          Placeholders.NONE, Pattern.compile("(?!)"));

  private Marks() {}

  /** A matcher over a text of the same length, in which what the style escapes is hidden. */
  static Matcher find(String text, Placeholders style) {
    String visible =
        switch (style) {
          case PRINTF -> text.replace("%%", "__");
          case INDEXED ->
              QUOTED
                  .matcher(text.replace("''", "__"))
                  .replaceAll(part -> "_".repeat(part.group().length()));
          default -> text;
        };
    return requireNonNull(PATTERNS.get(style)).matcher(visible);
  }

  /** Whether a text shows that it is in this style. In "100%full", the sign is only a sign. */
  static boolean occurIn(String text, Placeholders style) {
    if (style == Placeholders.INDEXED) {
      return requireNonNull(PATTERNS.get(style)).matcher(text).find();
    }
    return find(text, style)
        .results()
        .anyMatch(
            mark ->
                style != Placeholders.PRINTF
                    || mark.group().matches(".*[sd]|.*[.$].*")
                    || mark.end() == text.length()
                    || !text.substring(mark.end(), mark.end() + 1).matches("[a-zA-Z]"));
  }

  /**
   * The styles that a catalogue uses, the most frequent first. Names in brackets are also how prose
   * shows a syntax, so those count only where they are the usual style.
   */
  static List<Placeholders> usedIn(List<String> texts) {
    Map<Placeholders, Long> counts = new EnumMap<>(Placeholders.class);
    for (Placeholders style : Placeholders.values()) {
      counts.put(style, texts.stream().filter(text -> occurIn(text, style)).count());
    }
    List<Placeholders> used =
        counts.entrySet().stream()
            .filter(style -> style.getValue() > 0)
            .sorted(Map.Entry.<Placeholders, Long>comparingByValue().reversed())
            .map(Map.Entry::getKey)
            .toList();
    return used.stream()
        .filter(
            style ->
                style == used.get(0)
                    || (style != Placeholders.ANGLE && style != Placeholders.NAMED))
        .toList();
  }
}
