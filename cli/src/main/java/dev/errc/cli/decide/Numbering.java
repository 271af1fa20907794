package dev.errc.cli.decide;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.expr.MethodCallExpr;
import dev.errc.cli.model.Report;
import dev.errc.cli.model.Syntax;
import dev.errc.cli.model.Table;
import dev.errc.cli.model.Value;
import java.math.BigInteger;
import java.util.ArrayList;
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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The number and id of each row. No two rows share either.
 *
 * @param idFormat empty for the default
 * @param ids each row's code as text. Empty where the codes are numbers.
 */
record Numbering(List<Value> numbers, String idFormat, List<Value> ids) {
  private static final Pattern NUMBERED = Pattern.compile("(\\D*?|.*\\D)(\\d{1,9})(\\D*)");
  private static final int FIRST_MADE_UP = 1_000_000;
  private static final int MADE_UP = 9_000_000;

  static Numbering inOrder(Table table, Report report) {
    report.note("The codes count the rows from 1, as you said.");
    return new Numbering(
        IntStream.rangeClosed(1, table.rows().size()).mapToObj(Value::of).toList(), "", List.of());
  }

  static Numbering of(Table table, Table.@Nullable Column column, Report report) {
    if (column == null) {
      report.remark(
          table.place(),
          "No column looks like a code, so each error got a number made from its name. If one is, name it with --code. To count the rows, use --code none.");
      return new Numbering(
          numbersFor(table.rows().stream().map(Table.Row::name).toList(), Map.of()), "", List.of());
    }
    List<Value> values = table.values(column);
    boolean areNumbers =
        !column.isText()
            && values.stream()
                .allMatch(
                    value -> value.whole().filter(number -> number != number.intValue()).isEmpty());
    List<String> codes = codesOf(table, column, report);
    Map<String, Integer> own = new HashMap<>();
    if (!column.isText()) {
      codes.stream()
          .filter(code -> code.matches("-?\\d+") && new BigInteger(code).bitLength() < Integer.SIZE)
          .forEach(code -> own.put(code, Integer.valueOf(code)));
    }
    reportCopies(table, column, report);
    if (areNumbers) {
      return new Numbering(asWritten(numbersFor(codes, own), values), "", List.of());
    }
    String format = column.isText() ? commonFormat(codes, own) : "%d";
    long madeUp = codes.stream().filter(id -> !own.containsKey(id)).count();
    if (madeUp > 0) {
      report.note(
          "errc needs an int for each error, and %s for %s of them. Such a code stays the id, and its number is made from its text."
              .formatted(
                  column.isText() ? "the codes' text gives none" : "the code is too large",
                  madeUp));
    }
    return new Numbering(
        numbersFor(codes, own), format, asWritten(codes.stream().map(Value::of).toList(), values));
  }

  /** Names the rows whose code is read from another enum, as in {@code Common.BUSY.getCode()}. */
  private static void reportCopies(Table table, Table.Column column, Report report) {
    List<Table.Row> copies =
        table.rows().stream()
            .filter(
                row -> {
                  Value code = row.get(column);
                  return code.isKnown()
                      && code.written() != null
                      && code.written().node() instanceof MethodCallExpr;
                })
            .toList();
    if (!copies.isEmpty()) {
      report.remark(
          copies.get(0).place(),
          "An annotation cannot call another enum's method, so the declaration has a copy of the code of "
              + copies.stream().map(Table.Row::name).collect(Collectors.joining(", "))
              + ". It will not follow a change in that enum.");
    }
  }

  /** Takes the source's own value where it is the same, so that it keeps its spelling. */
  private static List<Value> asWritten(List<Value> chosen, List<Value> written) {
    return IntStream.range(0, chosen.size())
        .mapToObj(
            i -> chosen.get(i).key().equals(written.get(i).key()) ? written.get(i) : chosen.get(i))
        .toList();
  }

  /**
   * Each row's code as text. A row whose code is taken, missing or unknown has its name instead.
   */
  private static List<String> codesOf(Table table, Table.Column column, Report report) {
    Set<String> taken =
        table.values(column).stream()
            .map(Numbering::textOf)
            .collect(Collectors.toCollection(HashSet::new));
    Map<String, Table.Row> owners = new HashMap<>();
    List<String> codes = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      Value value = row.get(column);
      String code = textOf(value);
      Table.Row owner = code.isEmpty() ? null : owners.putIfAbsent(code, row);
      if (owner != null) {
        report.remark(
            row.place(),
            "%s has the code %s of %s on line %s. %s"
                .formatted(
                    row.name(),
                    code,
                    owner.name(),
                    owner.place().line(),
                    fateOfADuplicate(table, column, value)));
      } else if (code.isEmpty() && (value.isKnown() || value.kind() == Value.Kind.NULL)) {
        report.remark(
            row.place(),
            row.name()
                + " has no code. That stays so for its old callers, and errc knows it by a free one.");
      } else if (code.isEmpty()) {
        report.decide(
            row.place(),
            "The code of "
                + row.name()
                + " is "
                + value.describe()
                + ", which the sources at hand do not tell. Its old callers still get that, but errc knows it by a free one. Add that source to the command, or correct the number in the declaration.");
      }
      codes.add((owner != null || code.isEmpty()) ? Syntax.free(row.name(), taken::add) : code);
    }
    return codes;
  }

  private static String fateOfADuplicate(Table table, Table.Column column, Value value) {
    String errcs = column.isText() ? "id" : "value";
    if (table.type().getMethodsBySignature(errcs).stream()
        .anyMatch(method -> Methods.onlyReturns(method, column))) {
      return "errc knows it by a free one, which " + errcs + "() now gives.";
    }
    return "It keeps that for its old callers, and errc knows it by a free one."
        + (value.asStatus() >= 400
            ? " If the column holds HTTP statuses, import again with --http-status "
                + column.name()
                + "."
            : "");
  }

  private static String textOf(Value value) {
    return value
        .text()
        .or(() -> value.whole().map(String::valueOf))
        .orElse("")
        .replaceAll("\\p{Cc}", " ")
        .strip();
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
  private static List<Value> numbersFor(List<String> texts, Map<String, Integer> own) {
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
    return texts.stream().map(text -> Value.of(requireNonNull(numbers.get(text)))).toList();
  }
}
