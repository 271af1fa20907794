package dev.errc.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AttributeTest {
  private static final String STATE =
      "package p; @ErrorAttribute public @interface SqlState { String value(); }";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Tool.class)
  void attributesAreInTheReferenceAlsoFromAJar(Tool tool) throws Exception {
    Project library =
        new Project(folder.resolve("library"))
            .source(STATE)
            .source(
                "package p; @ErrorAttribute public @interface Day { java.time.DayOfWeek value() default java.time.DayOfWeek.MONDAY; }")
            .source("package p; @ErrorAttribute public @interface Weight { long value(); }")
            .source(
                """
                package p; @ErrorDomain @Day @Weight(1) public interface DbErrors {
                  @Error(code = 1, message = "a") @SqlState("<b>*\\"") @Weight(2) void odd();
                }""")
            .build(tool);
    Project app =
        new Project(folder.resolve("app"))
            .dependsOn(library.jar())
            .source("@ErrorCatalog(domains = p.DbErrors.class) interface AllCatalog {}")
            .source(
                "@ErrorDomain @p.SqlState(\"HY000\") interface OwnErrors { @Error(code = 1, message = \"a\") void one(); }")
            .source("class Main { static Object run() { return OwnErrc.ONE.sqlState(); } }")
            .build(tool);
    String json = library.read("classes/META-INF/errc/db.json");

    assertThat(json.replaceAll("\\s", ""))
        .contains(
            "\"attributes\":{\"day\":\"MONDAY\",\"sqlState\":\"\\u003cb>*\\\"\",\"weight\":2}");
    assertThat(
            com.networknt.schema.SchemaRegistry.withDefaultDialect(
                    com.networknt.schema.SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(Path.of("../docs/domain.schema.json")))
                .validate(json, com.networknt.schema.InputFormat.JSON))
        .isEmpty();
    assertThat(library.read("generated/p/db.md")).contains("- **sqlState:** \\<b\\>\\*\"\n");
    assertThat(
            org.jsoup.Jsoup.parse(app.read("generated/AllCatalog.html"))
                .select("[data-value]")
                .eachText())
        .containsExactly("day: MONDAY", "sqlState: <b>*\"", "weight: 2");
    assertThat(app.run("Main")).isEqualTo("HY000");
  }

  @Test
  void aValueOfTheWrongTypeIsReportedOnItsOwnLineAlone() {
    List<Message> messages =
        new Project(folder)
            .source(STATE)
            .source(
                "package p; @ErrorDomain interface DbErrors {\n@Error(code = 1, message = \"a\") @SqlState(5) void one(); }")
            .compile(Tool.JAVAC);

    assertThat(
            messages.stream()
                .filter(found -> found.text().startsWith("error"))
                .map(found -> found.file() + ":" + found.line())
                .distinct()
                .toList())
        .containsExactly("DbErrors.java:2");
  }

  private Project large(int errors, String columns) {
    Project project = new Project(folder).source(STATE);
    for (String name : List.of("Team", "Topic")) {
      project.source(STATE.replace("SqlState", name));
    }
    return project
        .source(STATE.replace("SqlState", "Weight").replace("String", "long"))
        .source(
            IntStream.rangeClosed(1, errors)
                .mapToObj(
                    i ->
                        ("@Error(code = #, message = \"a\") " + columns + " void e#();")
                            .replace("#", "" + i))
                .collect(
                    joining(
                        "\n",
                        "package p; @ErrorDomain(exceptions = false) interface BigErrors {",
                        "}")));
  }

  @Test
  void theLargestDomainHoldsThreeAttributesThatAllDifferAndReadingOneAllocatesNothing()
      throws Exception {
    Project project =
        large(4000, "@SqlState(\"S#\") @Team(\"T#\") @Weight(#0000000000L)")
            .source(
                """
                package p; class Main {
                  static Object run() {
                    var thread = (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
                    BigErrc[] codes = BigErrc.values();
                    long least = Long.MAX_VALUE, sum = 0;
                    // The JVM allocates on this thread too: to load the constants, and whenever a
                    // method gets hot. Only what every round allocates is the enum's doing.
                    for (int round = 0; round < 8; round++) {
                      long before = thread.getCurrentThreadAllocatedBytes();
                      for (BigErrc code : codes) sum += code.sqlState().length() + code.weight();
                      least = Math.min(least, thread.getCurrentThreadAllocatedBytes() - before);
                    }
                    return List.of(least < codes.length && sum > 0, BigErrc.E4000.team(), BigErrc.E77.weight());
                  }
                }""");

    assertThat(project.build(Tool.JAVAC).run("p.Main")).isEqualTo("[true, T4000, 770000000000]");
  }

  @Test
  void moreValuesThanAClassHoldsAreRefused() {
    assertThat(
            large(3251, "@SqlState(\"S#\") @Team(\"T#\") @Topic(\"P#\") @Weight(#)")
                .texts(Tool.JAVAC))
        .containsExactly(
            "error [errc:limit] BigErrors has 13,004 different values of attributes, and the limit is 13,000. Split it into several domains under one @ErrorCatalog.");
  }
}
