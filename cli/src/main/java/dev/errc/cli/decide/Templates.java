package dev.errc.cli.decide;

import dev.errc.cli.model.Message;
import dev.errc.cli.model.Placeholders;
import dev.errc.cli.model.Rules;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a hand-written message into an errc template. */
final class Templates {
  private static final Pattern LAST_WORD =
      Pattern.compile("(?i)\\b([a-z]{2,20})[\\s:='\"`(\\[#]*$");
  private static final Set<String> NO_NOUNS =
      Set.of(
          ("an the of to in on at by as is are was be been has have not no for from with and or but than that this it after before because use"
                  + " using found got find get failed exists invalid unknown unsupported when while into cannot can must expected")
              .split(" ", -1));

  /** One placeholder, and the text before it. */
  private record Slot(String before, int position, String name, String type) {}

  private Templates() {}

  /** Converts a text in the first of these styles that it has. */
  static Message of(String text, List<Placeholders> styles) {
    return convert(text, styles, null).orElseThrow();
  }

  /**
   * The same message in another language, or nothing if that has an argument which this has not.
   */
  static Optional<Message> translated(Message declared, String text, List<Placeholders> styles) {
    return convert(text, styles, List.copyOf(declared.parameters().keySet()));
  }

  private static Optional<Message> convert(
      String text, List<Placeholders> styles, @Nullable List<String> given) {
    Placeholders style =
        styles.stream()
            .filter(each -> Marks.occurIn(text, each))
            .findFirst()
            .orElse(Placeholders.NONE);
    Set<String> differences = new LinkedHashSet<>();
    // A text with no arguments was still formatted, if the others were.
    Placeholders escapes =
        (style == Placeholders.NONE && !styles.isEmpty() && styles.get(0) != Placeholders.INDEXED)
            ? styles.get(0)
            : style;
    List<Slot> slots = new ArrayList<>();
    List<String> named = new ArrayList<>(given == null ? List.of() : given);
    Matcher found = Marks.find(text, style);
    int end = 0;
    int next = 0;
    while (found.find()) {
      String before = literal(text.substring(end, found.start()), escapes, differences);
      if (style == Placeholders.EMPTY && before.endsWith("\\\\")) {
        before = before.substring(0, before.length() - 1); // SLF4J's escaped backslash.
      }
      String name =
          (style == Placeholders.NAMED || style == Placeholders.ANGLE)
              ? identifier(found.group(1))
              : "";
      String format = found.groupCount() == 2 ? Objects.toString(found.group(2), "") : "";
      if (!name.isEmpty() && !named.contains(name)) {
        named.add(name);
      }
      int position =
          switch (style) {
            case INDEXED -> Integer.parseInt(found.group(1));
            case NAMED, ANGLE -> named.indexOf(name);
            case PRINTF ->
                found.group(1) != null
                    ? Integer.parseInt(found.group(1)) - 1
                    : (format.startsWith("<") && !slots.isEmpty())
                        ? slots.get(slots.size() - 1).position
                        : next++;
            default -> next++;
          };
      if (!format.matches("<?[sdcb]?")) {
        differences.add(
            "errc prints an argument as toString() does, without the format of " + found.group());
      }
      slots.add(new Slot(before, position, name, typeOf(style, format)));
      end = found.end();
    }
    String tail = literal(text.substring(end), escapes, differences);
    // Some programs pass a text with no arguments through MessageFormat, and some do not.
    if (style == Placeholders.NONE && styles.contains(Placeholders.INDEXED)) {
      if (text.contains("''")) {
        differences.add("its doubled apostrophe was kept, though MessageFormat would print one");
      }
      if (text.replace("''", "").contains("'")) {
        differences.add(
            "errc keeps its single apostrophes, which MessageFormat dropped if the text went through it");
      }
    }
    Map<String, String> parameters = parametersOf(slots);
    List<String> names = given != null ? given : List.copyOf(parameters.keySet());
    StringBuilder template = new StringBuilder();
    for (Slot slot : slots) {
      if (slot.position >= names.size()) {
        return Optional.empty();
      }
      template
          .append(doubled(slot.before))
          .append('{')
          .append(names.get(slot.position))
          .append('}');
    }
    return Optional.of(new Message(template + doubled(tail), parameters, style, differences));
  }

  private static String literal(String text, Placeholders style, Set<String> differences) {
    if (style == Placeholders.PRINTF) {
      return Pattern.compile("%[%n]")
          .matcher(text)
          .replaceAll(escape -> escape.group().equals("%n") ? "\n" : "%");
    } else if (style == Placeholders.EMPTY) {
      return text.replace("\\{}", "{}");
    } else if (style != Placeholders.INDEXED) {
      return text;
    }
    String quoted = text.replace("''", "\0");
    if (Marks.QUOTED
        .matcher(quoted)
        .results()
        .anyMatch(part -> part.group().matches(".*\\{\\d.*"))) {
      differences.add(
          "a placeholder between single apostrophes is plain text, as it is for MessageFormat");
    }
    String unquoted =
        Marks.QUOTED
            .matcher(quoted)
            .replaceAll(
                part ->
                    Matcher.quoteReplacement(
                        part.group().matches("(?s).*[{}].*") ? part.group(1) : part.group()));
    if (unquoted.contains("'")) {
      differences.add(
          "MessageFormat dropped its single apostrophes, and left any placeholder behind one unfilled");
    }
    return unquoted.replace('\0', '\'');
  }

  private static String typeOf(Placeholders style, String format) {
    if (style == Placeholders.INDEXED) {
      return format.contains("integer")
          ? "long"
          : format.matches(",\\s*(number|choice).*") ? "Number" : "Object";
    } else if (style != Placeholders.PRINTF || format.matches(".*[tT].")) {
      return "Object";
    }
    return switch (format.charAt(format.length() - 1)) {
      case 'd', 'o', 'x', 'X' -> "long";
      case 'f', 'e', 'E', 'g', 'G', 'a', 'A' -> "double";
      case 'c', 'C' -> "char";
      case 'b', 'B' -> "boolean";
      default -> "Object";
    };
  }

  /** An argument is named for the word before it, as in "No table {0}". */
  private static Map<String, String> parametersOf(List<Slot> slots) {
    Map<String, String> parameters = new LinkedHashMap<>();
    int count = slots.stream().mapToInt(slot -> slot.position + 1).max().orElse(0);
    for (int i = 0; i < count; i++) {
      int position = i;
      List<Slot> uses = slots.stream().filter(slot -> slot.position == position).toList();
      String name = uses.isEmpty() ? "unused" : uses.get(0).name;
      if (name.isEmpty()) {
        Matcher word = LAST_WORD.matcher(uses.get(0).before);
        String noun = word.find() ? word.group(1).toLowerCase(Locale.ROOT) : "the";
        name = NO_NOUNS.contains(noun) ? "value" : Rules.isIdentifier(noun) ? noun : noun + "Name";
      }
      String free = name;
      for (int number = 2; parameters.containsKey(free); number++) {
        free = name + number;
      }
      parameters.put(
          free,
          uses.stream()
              .map(Slot::type)
              .filter(type -> !type.equals("Object"))
              .findFirst()
              .orElse("Object"));
    }
    return parameters;
  }

  private static String identifier(String name) {
    return Rules.isIdentifier(name) ? name : name + "Name";
  }

  private static String doubled(String text) {
    return text.replace("{", "{{").replace("}", "}}");
  }
}
