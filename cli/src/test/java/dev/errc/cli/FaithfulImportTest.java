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
    return Import.of(
        folder,
        List.of(),
        "E.java",
        "package p; " + source.replaceFirst("enum E", "@AllArgsConstructor enum E"));
  }

  @Test
  void theAnnotationsOfAPrivateFieldStayOnAField() throws Exception {
    Import result =
        imported(
            "@Getter enum E { A(1, \"One\"); @Deprecated @Getter private int code; private String msg; }");

    assertThat(result.decisions()).isEmpty();
    assertThat(
            result.after(
                "E.java",
                "for (java.lang.reflect.Field f : E.class.getDeclaredFields()) if (f.isAnnotationPresent(Deprecated.class)) seen.add(f.getName());"))
        .isEqualTo("[code]");
  }

  @Test
  void anAnnotationThatIsLostIsReported() throws Exception {
    Import result =
        imported(
            "@Setter enum E { A(1, \"One\");\n @EnumValue private int code; private String msg; }");

    assertThat(result.decisions())
        .containsExactly(
            "E.java:2: The annotation @EnumValue of the field code was not carried, since it changes. Put it on a getter in the companion.");
  }

  @Test
  void lomboksSettersAndToStringStillWork() throws Exception {
    Import result =
        imported(
            "@Getter @ToString enum E { A(1, \"One\"); private final int code; @Setter private String msg; }");

    assertThat(result.status()).isEqualTo(0);
    assertThat(
            result.after(
                "E.java", "seen.add(E.A.toString()); E.A.setMsg(\"Two\"); seen.add(E.A.getMsg());"))
        .isEqualTo("[E.A(code=1, msg=One), Two]");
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

    assertThat(result.remarks())
        .containsExactly(
            "E.java:1: Once errc formats B, it may read differently: errc keeps its single apostrophes, which MessageFormat dropped if the text went through it.");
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
    "HttpStatus.REQUEST_HEADER_FIELDS_TOO_LARGE.value() - 27, code, 500",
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
  void fieldsHaveTheAccessThatLombokGaveThem() throws Exception {
    Import result =
        imported(
            "@FieldDefaults(level = AccessLevel.PUBLIC, makeFinal = true) enum E { A(1, \"One\"); private int code; String msg; }");

    assertThat(result.decisions()).isEmpty();
    assertThat(
            result.after(
                "E.java",
                "for (java.lang.reflect.Field f : E.class.getFields()) seen.add(f.getName());"))
        .isEqualTo("[A, msg]");
  }

  @Test
  void aStatusIsFoundThroughAStaticImport() throws Exception {
    Import result =
        imported(
            "import static org.springframework.http.HttpStatus.*; enum E { A(1, REQUEST_HEADER_FIELDS_TOO_LARGE.value()), B(2, GONE.value()); private int code; private int http; }");

    assertThat(result.read("p/AppErrors.java"))
        .containsMatch("(?s)httpStatus = 431.*httpStatus = 410");
  }

  @Test
  void theStatusOptionMayNameTheCodesColumn() throws Exception {
    Import result =
        Import.of(
            folder,
            List.of("--http-status", "code"),
            "E.java",
            "package p; @AllArgsConstructor enum E { A(404), B(431); private int code; }");

    assertThat(result.after("E.java", STATUSES + "seen.add(E.B.value());"))
        .isEqualTo("[404, 431, 431]");
  }

  @Test
  void oneOfAThingIsSingular() throws Exception {
    Import result =
        imported("enum E { A(\"odd\", \"One thing\"); private String code; private String msg; }");

    assertThat(result.output()).contains("Read 1 error from E.");
    assertThat(result.output()).contains("gives none for 1 of them");
  }
}
