package dev.errc.cli;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What callers saw of the old enum is either kept or reported. */
class FaithfulImportTest {
  private static final String STATUSES = "for (E e : E.values()) seen.add(e.httpStatus());";

  @TempDir Path folder;

  private Import imported(String source) throws IOException {
    return Import.of(folder, List.of(), "E.java", "package p; " + source);
  }

  @ParameterizedTest
  @CsvSource({
    "@Getter, code, getCode",
    "'', code, codeForJson",
    "@Getter @Accessors(fluent = true), value, valueForJson"
  })
  void jsonValueMovesFromAFieldToAGetter(String marks, String field, String getter)
      throws Exception {
    Import result =
        imported(
            marks
                + " enum E { A(1, \"One\"); @JsonValue private int "
                + field
                + "; private String msg; }");

    assertThat(result.decisions()).isEmpty();
    assertThat(result.read("p/EBridge.java"))
        .contains("@JsonValue\n  default int " + getter + "() {\n    return value();");
  }

  @Test
  void annotationsThatAreLostAreReported() throws Exception {
    Import result =
        imported(
            """
        enum E { A(1, "One");
          @EnumValue @Getter private int code;
          private String message;
          @JsonValue public String message() { return message; }
        }""");

    assertThat(result.decisions())
        .containsExactly(
            "E.java:2: The annotation @EnumValue of the field code was not carried.",
            "E.java:4: The annotation @JsonValue of message() was not carried.");
  }

  @ParameterizedTest
  @CsvSource({"interface, true", "@interface, true", "class, false"})
  void anEnumInAnInterfaceIsPublic(String owner, boolean isPublic) throws Exception {
    Import result =
        imported(
            "public "
                + owner
                + " Outer { @Getter enum E { A(1, \"One\"); private int code; private String msg; } }");

    assertThat(result.read("p/AppErrors.java").contains("public interface")).isEqualTo(isPublic);
    assertThat(result.read("p/EBridge.java").contains("public interface")).isEqualTo(isPublic);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A(1, \"Use {0}\");",
        "A(1, \"Plain\"); String text() { return java.text.MessageFormat.format(msg, 1); }"
      })
  void anApostropheIsReportedInATextWithNoPlaceholder(String rest) throws Exception {
    Import result =
        imported(
            "enum E { B(2, \"Use 'y' here\"), "
                + rest
                + " private int code; private String msg; }");

    assertThat(result.decisions())
        .containsExactly(
            "E.java:1: B will read differently: errc keeps its single apostrophes, which MessageFormat dropped if the text went through it.");
  }

  @Test
  void fluentGettersKeepTheirNamesAndValues() throws Exception {
    Import result =
        imported(
            """
        @Getter @lombok.experimental.Accessors(fluent = true)
        enum E {
          A(1, "One thing", null, true, 3), B(2, "Two things", "ops", false, 4);
          private int code; private String message; private String team; private boolean retry;
          @Accessors(fluent = false) private int weight;
        }""");

    assertThat(result.decisions()).isEmpty();
    assertThat(
            result.after(
                "E.java",
                "for (E e : E.values()) seen.add(e.code() + e.message() + e.team() + e.retry() + e.getWeight());"))
        .isEqualTo("[1One thingnulltrue3, 2Two thingsopsfalse4]");
  }

  @Test
  void aStatusThatRepeatsIsNotTheCode() throws Exception {
    Import result =
        imported(
            "@Getter enum E { A(400, \"No user\"), B(400, \"Has user\"), C(404, \"Gone away\"); private int status; private String msg; }");

    assertThat(result.after("E.java", STATUSES + "seen.add(E.C.getStatus());"))
        .isEqualTo("[400, 400, 404, 404]");
  }

  @Test
  void aDuplicateThatMayBeAStatusPointsToTheOption() throws Exception {
    Import result =
        imported(
            "enum E { A(400, \"No user\"), B(400, \"Has user\"); private int code; private String msg; }");

    assertThat(result.output()).contains("import again with --http-status code.");
  }

  @ParameterizedTest
  @CsvSource({
    "HttpStatus.NOT_FOUND.value(), code, 404",
    "java.net.HttpURLConnection.HTTP_NOT_FOUND, code, 404",
    "404, status, 404",
    "404, code, 500"
  })
  void aCodeThatIsAStatusSetsTheStatusToo(String code, String field, int status) throws Exception {
    Import result =
        imported(
            "enum E { A("
                + code
                + ", \"No user\"); private int "
                + field
                + "; private String msg; }");

    assertThat(result.after("E.java", STATUSES + "seen.add(E.A.value());"))
        .isEqualTo("[" + status + ", 404]");
  }

  @Test
  void fieldsThatLombokMakesPrivateNeedNoDecision() throws Exception {
    Import result =
        imported(
            "@FieldDefaults(level = AccessLevel.PRIVATE) enum E { A(1, \"One\"); int code; public String msg; }");

    assertThat(result.decisions())
        .containsExactly(
            "E.java:1: The field msg was not carried. Code that reads it can use message().");
  }

  @Test
  void oneOfAThingIsSingular() throws Exception {
    Import result =
        imported("enum E { A(\"odd\", \"One thing\"); private String code; private String msg; }");

    assertThat(result.output()).contains("Read 1 error from E.");
    assertThat(result.output()).contains("1 code holds no number of its own");
  }
}
