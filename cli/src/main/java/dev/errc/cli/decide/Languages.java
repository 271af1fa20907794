package dev.errc.cli.decide;

import dev.errc.cli.model.Refusal;
import dev.errc.cli.model.Rules;
import dev.errc.cli.model.Table;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells the language of a column of texts. Each answer is a tag, or empty if nothing tells. */
final class Languages {
  /** Each tag, then the words in a column's name that mean it. */
  private static final List<String> WORDS =
      List.of(
          "en EN ENGLISH",
          "zh ZH CN CHINESE",
          "de DE GERMAN",
          "fr FR FRENCH",
          "es ES",
          "ja JA JP",
          "ko KO KR",
          "ru RU",
          "pt PT");

  /** Japanese comes before Chinese, whose letters it also uses. */
  private static final List<String> SCRIPTS =
      List.of("ja Hiragana", "ko Hangul", "zh Han", "ru Cyrillic");

  private Languages() {}

  static String of(Table table, Table.Column column) {
    String named = inName(column);
    for (String script : named.isEmpty() ? SCRIPTS : List.<String>of()) {
      Pattern letters = Pattern.compile("\\p{Is" + script.substring(3) + "}");
      if (ColumnRoles.most(
          table, column, value -> letters.matcher(value.text().orElse("")).find())) {
        return script.substring(0, 2);
      }
    }
    return named;
  }

  static String inName(Table.Column column) {
    List<String> own = List.of(Rules.constant(column.name()).split("_", -1));
    return WORDS.stream()
        .filter(row -> Stream.of(row.split(" ", -1)).anyMatch(own::contains))
        .map(row -> row.substring(0, 2))
        .findFirst()
        .orElse("");
  }

  static String checked(String tag) {
    if (!tag.matches("[a-zA-Z]{2,3}([-_][a-zA-Z0-9]{2,4}){0,2}")) {
      throw new Refusal("\"" + tag + "\" is not a language tag. Use one such as de or pt-BR.");
    }
    return Locale.forLanguageTag(tag.replace('_', '-')).toLanguageTag();
  }
}
