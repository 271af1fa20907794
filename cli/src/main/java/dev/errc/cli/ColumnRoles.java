package dev.errc.cli;

import dev.errc.processor.model.Names;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which columns hold the code, the message, the HTTP status and the translations. A column's name
 * and its values both count, and the options override them.
 *
 * @param translations the language tag of each such column
 */
record ColumnRoles(
    @Nullable String code,
    @Nullable String message,
    @Nullable String httpStatus,
    Map<String, String> translations) {
  private static final Pattern CODE_NAME =
      Pattern.compile("(?i).*(code|errno|number|num)|id|no|value|err(or)?(id|no)?");
  private static final Pattern MESSAGE_NAME =
      Pattern.compile("(?i).*(msg|mesg|message|desc|text|template|reason|pattern|format|info).*");
  private static final Pattern STATUS_NAME = Pattern.compile("(?i).*(http|status).*");
  private static final Pattern ID = Pattern.compile("[\\x21-\\x7e]{1,64}");

  /** The words in a column's name that tell its language. */
  private static final Map<String, String> LANGUAGES =
      Map.ofEntries(
          Map.entry("EN", "en"),
          Map.entry("ENGLISH", "en"),
          Map.entry("ZH", "zh"),
          Map.entry("CN", "zh"),
          Map.entry("CHINESE", "zh"),
          Map.entry("DE", "de"),
          Map.entry("GERMAN", "de"),
          Map.entry("FR", "fr"),
          Map.entry("FRENCH", "fr"),
          Map.entry("ES", "es"),
          Map.entry("JA", "ja"),
          Map.entry("JP", "ja"),
          Map.entry("KO", "ko"),
          Map.entry("KR", "ko"),
          Map.entry("RU", "ru"),
          Map.entry("PT", "pt"));

  static ColumnRoles choose(Table table, ImportOptions options) {
    Set<String> free = new LinkedHashSet<>(table.columns().keySet());
    Map<String, String> translations = new LinkedHashMap<>();
    options.translations.forEach(
        (column, tag) -> translations.put(take(table, column, free), checkedTag(tag)));
    String code = options.code == null ? null : take(table, options.code, free);
    String message = options.message == null ? null : take(table, options.message, free);
    String status = options.httpStatus == null ? null : take(table, options.httpStatus, free);
    code = code != null ? code : best(free, column -> asCode(table, column));
    message = message != null ? message : best(free, column -> asMessage(table, column));
    status = status != null ? status : best(free, column -> asStatus(table, column));
    String declared = message == null ? "" : languageOf(table, message);
    for (String column : message == null ? Set.<String>of() : free) {
      String tag = languageOf(table, column);
      // Another text in the same script could be a hint or a title, so only its name can tell.
      boolean isMessage =
          asMessage(table, column) > 0
              && (MESSAGE_NAME.matcher(column).matches() || !namedLanguage(column).isEmpty());
      if (isMessage
          && !tag.isEmpty()
          && !tag.equals(declared)
          && !translations.containsValue(tag)) {
        translations.put(column, tag);
      }
    }
    return new ColumnRoles(code, message, status, translations);
  }

  private static String take(Table table, String wanted, Set<String> free) {
    List<String> all = List.copyOf(table.columns().keySet());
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
    free.remove(all.get(position));
    return all.get(position);
  }

  private static String checkedTag(String tag) {
    if (!tag.matches("[a-zA-Z]{2,3}([-_][a-zA-Z0-9]{2,4}){0,2}")) {
      throw new Refusal("\"" + tag + "\" is not a language tag. Use one such as de or pt-BR.");
    }
    return Locale.forLanguageTag(tag.replace('_', '-')).toLanguageTag();
  }

  /** Takes the column with the highest score above zero. The first wins among equals. */
  private static @Nullable String best(
      Set<String> free, java.util.function.ToDoubleFunction<String> score) {
    String best = null;
    double highest = 0;
    for (String column : free) {
      double own = score.applyAsDouble(column);
      if (own > highest) {
        best = column;
        highest = own;
      }
    }
    free.remove(best);
    return best;
  }

  private static double asCode(Table table, String column) {
    List<Value> values = table.values(column);
    boolean isWhole = table.typeOf(column).matches("(?i)int|integer|long|short|byte");
    boolean isNamed = CODE_NAME.matcher(column).matches();
    double ids =
        share(
            values,
            value ->
                value
                    .text()
                    .filter(
                        text -> ID.matcher(text).matches() && (isNamed || text.matches(".*\\d.*")))
                    .isPresent());
    boolean isId =
        table.typeOf(column).equals("String")
            && (ids > 0.5 || (isNamed && share(values, value -> value.text().isPresent()) < 0.5));
    double distinct = (double) values.stream().distinct().count() / values.size();
    if (!(isWhole || isId)
        || (distinct < 1 && holdsStatuses(table, column))
        || (distinct <= 0.5
            && (!isNamed || STATUS_NAME.matcher(column).matches())
            && values.size() > 2)) {
      return 0;
    }
    return 4 * distinct
        + (isNamed ? 3 : 0)
        + (isWhole ? 1 : 0)
        - (column.matches("(?i).*(http|state|status).*") ? 3.5 : 0);
  }

  /** Whether a column's name and every one of its values say that it holds HTTP statuses. */
  static boolean holdsStatuses(Table table, String column) {
    return STATUS_NAME.matcher(column).matches()
        && table.values(column).stream()
            .allMatch(
                value ->
                    HttpStatuses.numberOf(value).filter(n -> n >= 100 && n <= 599).isPresent());
  }

  private static double asMessage(Table table, String column) {
    double prose =
        share(
            table.values(column),
            value ->
                value
                    .text()
                    .filter(text -> !ID.matcher(text).matches() && !text.isBlank())
                    .isPresent());
    boolean isNamed = MESSAGE_NAME.matcher(column).matches();
    if (!table.typeOf(column).equals("String") || (!isNamed && prose < 0.3)) {
      return 0;
    }
    boolean isForeign = !List.of("", "en").contains(languageOf(table, column));
    return 2 * prose
        + (isNamed ? 2 : 0.5)
        + (column.matches("(?i).*(msg|mesg|message).*") ? 1 : 0)
        - (isForeign ? 0.4 : 0);
  }

  private static double asStatus(Table table, String column) {
    boolean isNamed =
        STATUS_NAME.matcher(column).matches()
            || STATUS_NAME.matcher(table.typeOf(column)).matches();
    double statuses =
        share(
            table.values(column),
            value -> HttpStatuses.numberOf(value).filter(n -> n >= 100 && n <= 599).isPresent());
    return (isNamed && statuses > 0.5) ? statuses : 0;
  }

  private static String namedLanguage(String column) {
    return Stream.of(Names.constant(column).split("_", -1))
        .flatMap(word -> Stream.ofNullable(LANGUAGES.get(word)))
        .findFirst()
        .orElse("");
  }

  /** The language that a column's name or script shows, or else empty. */
  private static String languageOf(Table table, String column) {
    if (!namedLanguage(column).isEmpty()) {
      return namedLanguage(column);
    }
    for (String script : List.of("Hiragana=ja", "Hangul=ko", "Han=zh", "Cyrillic=ru")) {
      Pattern letters = Pattern.compile("\\p{Is" + script.split("=", -1)[0] + "}");
      if (share(table.values(column), value -> letters.matcher(value.text().orElse("")).find())
          > 0.5) {
        return script.split("=", -1)[1];
      }
    }
    return "";
  }

  private static double share(List<Value> values, Predicate<Value> test) {
    return (double) values.stream().filter(test).count() / values.size();
  }
}
