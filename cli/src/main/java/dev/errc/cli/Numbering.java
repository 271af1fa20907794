package dev.errc.cli;

import static java.util.Objects.requireNonNull;

import dev.errc.internal.text.IdFormat;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The number and id of each row.
 *
 * @param idFormat empty for the default
 * @param ids each row's code as text. Empty where the codes are numbers.
 */
record Numbering(List<Integer> numbers, String idFormat, List<String> ids) {
  private static final Pattern NUMBERED = Pattern.compile("(\\D*?|.*\\D)(\\d{1,9})(\\D*)");
  private static final int FIRST_MADE_UP = 1_000_000;
  private static final int MADE_UP = 9_000_000;

  static Numbering of(Table table, @Nullable String column, Report report) {
    if (column == null) {
      report.decide(
          table.place(),
          "No column looks like a code, so each error got a number made from its name. If one is, name it with --code.");
      return new Numbering(
          numbersFor(table.rows().stream().map(Table.Row::name).toList(), Map.of()), "", List.of());
    }
    List<String> ids = table.rows().stream().map(row -> codeOf(row, column, report)).toList();
    if (table.values(column).stream()
        .allMatch(
            value -> value.whole().filter(number -> number == number.intValue()).isPresent())) {
      return new Numbering(ids.stream().map(Integer::valueOf).toList(), "", List.of());
    }
    Map<String, Integer> own = new HashMap<>();
    String format = commonFormat(ids, own);
    List<Integer> numbers = numbersFor(ids, own);
    long madeUp = ids.stream().filter(id -> !own.containsKey(id)).count();
    if (madeUp > 0) {
      report.note(
          madeUp == 1
              ? "1 code holds no number of its own that an int can keep. It got one made from its text, and stays the id."
              : madeUp
                  + " codes hold no number of their own that an int can keep. Each got one made from its text, and stays the id.");
    }
    return new Numbering(numbers, format, ids);
  }

  private static String codeOf(Table.Row row, String column, Report report) {
    Value value = row.get(column);
    String code = value.text().or(() -> value.whole().map(String::valueOf)).orElse("");
    if (code.isBlank()
        && !(value instanceof Value.Constant)
        && !value.equals(Value.Computed.NULL)) {
      throw new Refusal(
          row.place()
              + ": The code of "
              + row.name()
              + " is "
              + value.source()
              + ", which the given files do not tell."
              + " Add the source that has it to the command, or name another column with --code.");
    }
    String id = code.isBlank() ? row.name() : code.replaceAll("\\p{Cc}", " ").strip();
    if (!id.equals(code)) {
      report.decide(
          row.place(),
          "The code of "
              + row.name()
              + " is "
              + value.source()
              + ", which cannot be an id. Its id is now "
              + id
              + ".");
    }
    return id;
  }

  /**
   * The format that spells the most ids, if it spells at least half. It also gives those ids their
   * numbers.
   */
  private static String commonFormat(List<String> ids, Map<String, Integer> numbers) {
    Map<String, Map<String, Integer>> byFormat = new TreeMap<>();
    for (String id : ids) {
      Matcher parts = NUMBERED.matcher(id.matches("-\\d+") ? "" : id);
      if (id.matches("-[1-9]\\d{0,8}")) {
        byFormat.computeIfAbsent("%d", first -> new HashMap<>()).put(id, Integer.valueOf(id));
      } else if (parts.matches()) {
        String digits = parts.group(2);
        for (String conversion :
            digits.startsWith("0") && digits.length() > 1
                ? List.of("%0" + digits.length() + "d")
                : List.of("%d", "%0" + digits.length() + "d")) {
          String format =
              parts.group(1).replace("%", "%%") + conversion + parts.group(3).replace("%", "%%");
          byFormat
              .computeIfAbsent(format, first -> new HashMap<>())
              .put(id, Integer.valueOf(digits));
        }
      }
    }
    String best =
        byFormat.entrySet().stream()
            .max(
                Comparator.comparingInt(
                    format ->
                        2 * format.getValue().size() - (format.getKey().contains("%0") ? 1 : 0)))
            .filter(format -> 2L * format.getValue().size() >= ids.stream().distinct().count())
            .map(Map.Entry::getKey)
            .orElse("");
    numbers.putAll(byFormat.getOrDefault(best, Map.of()));
    return best;
  }

  /** A number that is made up comes from the text alone, so it is the same in whatever order. */
  private static List<Integer> numbersFor(List<String> texts, Map<String, Integer> own) {
    Map<String, Integer> numbers = new HashMap<>(own);
    Set<Integer> taken = new HashSet<>(own.values());
    for (String text : new TreeSet<>(texts)) {
      for (int offset = Math.floorMod(text.hashCode(), MADE_UP);
          !numbers.containsKey(text);
          offset++) {
        if (taken.add(FIRST_MADE_UP + offset)) {
          numbers.put(text, FIRST_MADE_UP + offset);
        }
      }
    }
    return texts.stream().map(text -> requireNonNull(numbers.get(text))).toList();
  }

  /** The id that a row must declare, or empty if the format gives it. */
  String ownId(int row) {
    boolean isFormatted =
        ids.isEmpty()
            || (!idFormat.isEmpty()
                && IdFormat.apply(idFormat, numbers.get(row)).equals(ids.get(row)));
    return isFormatted ? "" : ids.get(row);
  }
}
