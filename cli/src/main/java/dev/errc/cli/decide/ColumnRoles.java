package dev.errc.cli.decide;

import static java.util.Objects.requireNonNull;

import dev.errc.cli.model.Choices;
import dev.errc.cli.model.Refusal;
import dev.errc.cli.model.Report;
import dev.errc.cli.model.Table;
import dev.errc.cli.model.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Which columns hold the code, the message, the HTTP status and the translations. An option
 * decides, and else the first rule that any column meets.
 *
 * @param translations the language tag of each such column, by its name
 */
record ColumnRoles(
    Table.@Nullable Column code,
    Table.@Nullable Column message,
    Table.@Nullable Column httpStatus,
    Map<String, String> translations) {
  private static final String CODE_NAME =
      "(?i)(.*(code|errno|number|num)|id|no|value|err(or)?(id|no)?)(Argument)?";
  private static final String MESSAGE_NAME = "(?i).*(msg|mesg|message).*";
  private static final String TEXT_NAME =
      MESSAGE_NAME + "|.*(desc|text|template|reason|pattern|format|info).*";
  private static final String STATUS_NAME = "(?i).*(http|status).*";
  private static final Pattern ONE_WORD = Pattern.compile("[\\x21-\\x7e]{1,64}");

  /** A test of a column, and how the report words it. */
  private record Rule(String reason, Predicate<Table.Column> test) {}

  static ColumnRoles choose(Table table, Choices choices, Report report) {
    List<Table.Column> free = new ArrayList<>(table.columns());
    free.removeIf(
        column ->
            table.values(column).stream().anyMatch(value -> value.kind() == Value.Kind.DERIVED));
    Map<String, String> translations = new LinkedHashMap<>();
    choices
        .translations()
        .forEach(
            (column, tag) ->
                translations.put(
                    requireNonNull(named(table, column, "", free, report)).name(),
                    Languages.checked(tag)));
    Table.Column code =
        choices.numbersInOrder() ? null : named(table, choices.code(), "code", free, report);
    Table.Column message = named(table, choices.message(), "message", free, report);
    Table.Column status = named(table, choices.httpStatus(), "HTTP status", free, report);
    if (status != null
        && table.values(status).stream()
            .allMatch(value -> value.isKnown() && value.asStatus() == 0)) {
      report.decide(
          table.place(),
          "The column "
              + status.name()
              + " holds no HTTP status from 100 to 599, so no error got one. Name another column with --http-status.");
    }
    if (choices.code() == null) {
      code = first("code", codeRules(table), free, report);
      if (code == null
          && status != null
          && status.isWhole()
          && distinct(table, status) == table.rows().size()) {
        report.note("It is the code too: no other column is one, and no status repeats.");
        code = status;
      }
    }
    // Of two languages, English is the one to declare.
    free.sort(
        Comparator.comparing(column -> !List.of("", "en").contains(Languages.of(table, column))));
    message = message != null ? message : first("message", messageRules(table), free, report);
    status = status != null ? status : first("HTTP status", statusRules(table), free, report);
    for (Table.Column column : free) {
      String tag = Languages.of(table, column);
      // Another text in the same script could be a hint or a title, so only its name can tell.
      if (message != null
          && column.isText()
          && (column.name().matches(TEXT_NAME) || !Languages.inName(column).isEmpty())
          && !List.of("", Languages.of(table, message)).contains(tag)
          && !translations.containsValue(tag)) {
        translations.put(column.name(), tag);
      }
    }
    translations.forEach(
        (column, tag) -> report.note("The column " + column + " is the translation " + tag + "."));
    return new ColumnRoles(code, message, status, translations);
  }

  private static List<Rule> codeRules(Table table) {
    Predicate<Table.Column> isNamed =
        column ->
            column.name().matches(CODE_NAME) && !column.name().matches("(?i).*(http|state).*");
    Predicate<Table.Column> differs =
        column ->
            2 * distinct(table, column) > table.rows().size()
                && !(holdsStatuses(table, column) && distinct(table, column) < table.rows().size());
    Predicate<Table.Column> isWord =
        column -> column.isText() && !most(table, column, ColumnRoles::isProse);
    return List.of(
        new Rule(
            "it is named for a code, and most of its numbers differ",
            isNamed
                .and(Table.Column::isWhole)
                .and(differs)
                .and(column -> !holdsStatuses(table, column))),
        new Rule(
            "it is named for a code, and most of its texts are single words that differ",
            isNamed.and(isWord).and(differs)),
        new Rule(
            "it is the first whose numbers mostly differ",
            differs.and(Table.Column::isWhole).and(column -> !holdsStatuses(table, column))),
        new Rule(
            "most of its texts are single words with a digit, and differ",
            isWord
                .and(differs)
                .and(
                    column ->
                        most(table, column, value -> value.text().orElse("").matches(".*\\d.*")))),
        new Rule("it holds HTTP statuses, and none repeats", differs.and(Table.Column::isWhole)),
        new Rule(
            "it is named for a code",
            isNamed
                .and(isWord.or(Table.Column::isWhole))
                .and(column -> !column.name().matches(STATUS_NAME))));
  }

  private static List<Rule> messageRules(Table table) {
    Predicate<Table.Column> isText = Table.Column::isText;
    Predicate<Table.Column> isProse = column -> most(table, column, ColumnRoles::isProse);
    return List.of(
        new Rule(
            "it is named for a message, and holds sentences",
            isProse.and(column -> column.name().matches(MESSAGE_NAME))),
        new Rule(
            "it is named for a text, and holds sentences",
            isProse.and(column -> column.name().matches(TEXT_NAME))),
        new Rule(
            "it is named for a message or a text",
            isText.and(column -> column.name().matches(TEXT_NAME))),
        new Rule("it is the first that holds sentences", isProse));
  }

  private static List<Rule> statusRules(Table table) {
    return List.of(
        new Rule(
            "it is named for a status, and most of its values are one",
            column ->
                (column.name() + column.type()).matches(STATUS_NAME)
                    && most(table, column, value -> value.asStatus() != 0)),
        new Rule(
            "most of its values name one",
            column -> most(table, column, value -> value.status() != 0)));
  }

  /** Whether every value is an HTTP status, and either its name or the column's says so. */
  static boolean holdsStatuses(Table table, Table.Column column) {
    boolean isNamed = column.name().matches(STATUS_NAME);
    return table.values(column).stream()
        .allMatch(value -> (isNamed ? value.asStatus() : value.status()) != 0);
  }

  private static Table.@Nullable Column first(
      String role, List<Rule> rules, List<Table.Column> free, Report report) {
    for (Rule rule : rules) {
      Table.Column column = free.stream().filter(rule.test).findFirst().orElse(null);
      if (column != null) {
        report.note("The " + role + " is the column " + column.name() + ": " + rule.reason + ".");
        free.remove(column);
        return column;
      }
    }
    return null;
  }

  private static Table.@Nullable Column named(
      Table table, @Nullable String wanted, String role, List<Table.Column> free, Report report) {
    if (wanted == null) {
      return null;
    }
    List<String> all = table.columns().stream().map(Table.Column::name).toList();
    int position = wanted.matches("\\d{1,4}") ? Integer.parseInt(wanted) - 1 : all.indexOf(wanted);
    if (position < 0 || position >= all.size()) {
      throw new Refusal(
          table.name()
              + " has no column "
              + wanted
              + ". Its columns are "
              + String.join(", ", all)
              + ".");
    }
    if (!role.isEmpty()) {
      report.note("The " + role + " is the column " + all.get(position) + ", as you said.");
    }
    free.remove(table.columns().get(position));
    return table.columns().get(position);
  }

  private static boolean isProse(Value value) {
    return value
        .text()
        .filter(text -> !text.isBlank() && !ONE_WORD.matcher(text).matches())
        .isPresent();
  }

  private static long distinct(Table table, Table.Column column) {
    return table.values(column).stream().map(Value::key).distinct().count();
  }

  /** Whether at least half of a column's values pass the test. */
  static boolean most(Table table, Table.Column column, Predicate<Value> test) {
    return 2 * table.values(column).stream().filter(test).count() >= table.rows().size();
  }
}
