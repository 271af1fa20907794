package dev.errc.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Looking for the name that was meant takes a pass over all names, so it is done a few times only.
 */
class ManyMistakesTest {
  @TempDir Path folder;

  private static String repeat(String format) {
    return IntStream.range(0, 60).mapToObj(i -> format.replace("#", "" + i)).collect(joining("\n"));
  }

  private Project domain(String attributes) {
    return new Project(folder)
        .source(
            "@ErrorDomain(subtypes = false"
                + attributes
                + ") interface ShopErrors {"
                + repeat("@Error(code = 1#, message = \"a\") void orderLost#();")
                + "}");
  }

  private static void assertAllReportedAndFewSuggested(Project project, String tag) {
    List<String> texts =
        project.texts(Tool.JAVAC).stream().filter(text -> text.contains(tag)).toList();
    assertThat(texts).hasSize(60);
    assertThat(texts.stream().filter(text -> text.contains("Did you mean")).count()).isEqualTo(20);
  }

  @Test
  void misspelledKeys() {
    assertAllReportedAndFewSuggested(
        domain(", locales = \"de\"").resource("ShopErrors_de.properties", repeat("ordreLost# = b")),
        "errc:unknown-key");
  }

  @Test
  void misspelledErrorsOfACondition() {
    assertAllReportedAndFewSuggested(
        domain("")
            .source(
                "@ErrorConditions interface FaultConditions {"
                    + repeat(
                        "@Condition(message = \"a\", includes = @Codes(domain = ShopErrors.class, errors = \"ordreLost#\")) interface C# {}")
                    + "}"),
        "errc:unknown-error");
  }
}
