package dev.errc.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
  @TempDir Path folder;

  private static String repeat(int count, String format, String separator) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> format.replace("#", "" + i))
        .collect(joining(separator));
  }

  private static String domain(int errors, String error) {
    return "@ErrorDomain(subtypes = false) interface BigErrors {"
        + repeat(errors, error, "\n")
        + "}";
  }

  private void assertRefused(Tool tool, String source, String text) {
    assertThat(
            new Project(folder)
                .source(source).compile(tool).stream()
                    .map(message -> message.line() + ": " + message.text())
                    .toList())
        .containsExactly("1: error [errc:limit] " + text);
  }

  @ParameterizedTest
  @CsvSource({
    "JAVAC, 17, 4000, 250",
    "ECJ, 17, 2700, 116",
    "JAVAC, 8, 4000, 250",
    "ECJ, 8, 2700, 116"
  })
  void theLargestDomainWorksInMethodsThatHotSpotCompiles(
      Tool tool, int release, int errors, int aliases) throws Exception {
    String source =
        domain(
            errors,
            "@Error(code = #000, message = \"No {key} #\", aliases = {/*#*/}, kind = ErrorKind.ABORTED) void e#(String key);");
    for (int i = 1; i <= aliases; i++) {
      source = source.replace("/*" + i + "*/", "\"a" + i + "\"");
    }
    Project project =
        new Project(folder)
            .release(release)
            .source(source)
            .source(
                """
                class Main {
                  static Object run() {
                    return BigCategory.INSTANCE.codes().stream()
                        .filter(code -> code.toException().errorMessage().equals("No {key} " + code.value() / 1000))
                        .filter(code -> code.is(ErrorKind.ABORTED) && BigErrc.find(code.value()).get() == code)
                        .count();
                  }
                }""")
            .build(tool);

    assertThat(project.run("Main")).isEqualTo("" + errors);
    assertThat(largestMethod(project, "BigCategory")).isLessThan(8000);
    assertThat(largestMethod(project, "BigException")).isLessThan(8000);
  }

  /** The offset of the last instruction, leaving out the constructor, which runs once. */
  private static int largestMethod(Project project, String type) {
    StringWriter listing = new StringWriter();
    java.util.spi.ToolProvider.findFirst("javap")
        .orElseThrow()
        .run(
            new PrintWriter(listing),
            new PrintWriter(listing),
            "-c",
            "-p",
            project.path("classes/" + type + ".class").toString());
    String methods =
        listing.toString().replaceFirst("(?s)private " + type + "\\(\\);.*?: return", "");
    return Pattern.compile("(?m)^ +(\\d+): [a-z]")
        .matcher(methods)
        .results()
        .mapToInt(found -> Integer.parseInt(found.group(1)))
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "JAVAC; 4001; 4,001; 4,000",
        "JAVAC; 40000; 40,000; 4,000",
        "ECJ; 2701; 2,701; 2,700 under the Eclipse compiler (4,000 under javac)"
      })
  void tooManyErrors(Tool tool, int errors, String count, String limit) {
    List<Message> messages =
        new Project(folder)
            .source(domain(errors, "@Error(code = #, message = \"a\") void e#();"))
            .compile(tool);

    assertThat(messages.get(0))
        .isEqualTo(
            new Message(
                "BigErrors.java",
                1,
                "error [errc:limit] BigErrors has "
                    + count
                    + " errors, and a domain holds at most "
                    + limit
                    + ". Split it into several under one @ErrorCatalog."));
    assertThat(
            messages.stream().filter(message -> !message.file().equals("BigErrors.java")).toList())
        .isEmpty();
  }

  @Test
  void theLongestMessageWorks() throws Exception {
    Project project =
        new Project(folder)
            .source(
                domain(1, "@Error(code = 1, message = \"" + "€".repeat(21_845) + "\") void e();"))
            .source("class Main { static Object run() { return BigErrc.E.message().length(); } }");

    assertThat(project.build(Tool.JAVAC).run("Main")).isEqualTo("21845");
  }

  @Test
  void aMessageTooLong() {
    assertThat(
            new Project(folder)
                .source(
                    domain(
                        1, "@Error(code = 1, message = \"" + "€".repeat(21_846) + "\") void e();"))
                .compile(Tool.JAVAC))
        .containsExactly(
            new Message(
                "BigErrors.java",
                1,
                "error [errc:limit] This text takes 65,538 bytes, and a class file holds at most 65,535. Shorten it."));
  }

  @Test
  void aClassFileNameTooLong() {
    assertRefused(
        Tool.JAVAC,
        "@ErrorDomain interface BigErrors { @Error(code = 1, message = \"a\") void "
            + "x".repeat(237)
            + "(); }",
        "The file name BigException$X"
            + "x".repeat(46)
            + "... takes 256 bytes, and file systems allow 255. Shorten the name.");
  }

  @Test
  void tooManyParameters() {
    assertRefused(
        Tool.JAVAC,
        domain(1, "@Error(code = 1, message = \"a\") void e(" + repeat(101, "long p#", ",") + ");"),
        "e() has 101 parameters, and the limit is 100. Group them in a record.");
  }

  @Test
  void tooManyAliases() {
    assertRefused(
        Tool.JAVAC,
        domain(
            1,
            "@Error(code = 1, message = \"a\", aliases = {"
                + repeat(201, "\"a#\"", ",")
                + "}) void e();"),
        "e() has 201 aliases, and the limit is 200. Remove some.");
  }

  @Test
  void tooManyConditions() {
    assertRefused(
        Tool.JAVAC,
        "@ErrorConditions interface BigConditions {"
            + repeat(501, "@Condition(message = \"a\") interface C# {}", "")
            + "}",
        "BigConditions has 501 conditions, and the limit is 500. Split it.");
  }
}
