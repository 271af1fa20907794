package dev.errc.cli;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportTest {
  private static final String SIMPLE =
      """
      package p;
      public enum ShopCode {
        LOST(1, "Größe %d");
        private final int code;
        private final String msg;
        ShopCode(int code, String msg) { this.code = code; this.msg = msg; }
      }""";

  @TempDir Path folder;

  private Import imported(Object... files) throws IOException {
    return Import.of(folder, List.of(), files);
  }

  @Test
  void aUsualEnumBecomesADeclarationToCommitAndItsCallersSeeNoChange() throws Exception {
    Import result =
        imported(
            "ShopCode.java",
            """
            package p;
            /** The shop's errors. */
            public enum ShopCode implements Coded {
              // Orders
              /** Nobody placed it. */
              ORDER_NOT_FOUND("No order %d for user %s", Base.ORDERS + 1, 404, Level.INFO),
              @Deprecated(since = "2")
              CARD_DECLINED("The card " + "was declined", 0x7D2, 402),
              SLOW("Slow", -3, 503) { @Override public boolean retries() { return true; } };
              public enum Level { INFO, WARN }
              public static final String AREA = "shop";
              private final String text;
              private final long code;
              private final int status;
              private final Level level;
              ShopCode(String text, long code, int status) { this(text, code, status, Level.WARN); }
              ShopCode(String text, long code, int status, Level level) { this.text = text; this.code = code; this.status = status; this.level = level; }
              @Override public long getCode() { return code; }
              public String getText() { return this.text; }
              public int getStatus() { return status; }
              public Level level() { return level; }
              public boolean retries() { return false; }
              public String describe(String code) { return AREA + this.code + code + (this == SLOW) + ordinal(); }
            }""",
            "Coded.java",
            "package p; interface Coded { long getCode(); }",
            "Base.java",
            "package p; interface Base { int ORDERS = 1_000 << 1; }");
    String callers =
        "for (ShopCode c : ShopCode.values()) { ShopCode.Level level = c.level(); seen.add(c + ShopCode.AREA + ((Coded) c).getCode() + c.getText() + c.getStatus() + level + c.retries() + c.describe(\"x\")); }";

    assertThat(result.decisions()).isEmpty();
    assertThat(result.status()).isEqualTo(0);
    assertThat(result.read("p/ShopErrors.java"))
        .isEqualTo(Files.readString(Path.of("src/test/golden/ShopErrors.java")));
    assertThat(result.after("ShopCode.java", callers)).isEqualTo(result.before(callers));
  }

  @Test
  void allThatAPersonMustDecideIsNamedByLine() throws Exception {
    Import result =
        imported(
            "ErrorCode.java",
            """
            package p;
            enum ErrorCode {
              SUCCESS(0, "ok"),
              FIRST(1, "Can't find {0}"),
              SECOND(1, Texts.SECOND),
              Third(3, null);
              private final int code; private final String message;
              ErrorCode(int code, String message) { this.code = code; this.message = message; }
              static ErrorCode of(int code) { return null; }
              @Override public String toString() { return message; }
            }""");

    assertThat(result.status()).isEqualTo(1);
    assertThat(
            result.decisions().stream()
                .map(
                    line ->
                        line.replaceFirst("(?:(?<=\\D):|[.,]) .*", "")
                            .replace("ErrorCode.java:", ""))
                .toList())
        .containsExactly(
            "3: SUCCESS (0) looks like a success row",
            "4: FIRST will read differently",
            "5: The message of SECOND is Texts.SECOND",
            "5: SECOND has the duplicate code 1 of FIRST on line 4",
            "6: Third has no message",
            "6: Third is now the constant THIRD",
            "9: The static method of() was not carried",
            "10: The method toString() was not carried");
    Files.writeString(
        folder.resolve("out/p/AppErrors.java"),
        result
            .read("p/AppErrors.java")
            .replace("1, message = \"Second\"", "2, message = \"Second\""));
    assertThat(result.after("ErrorCode.java", "seen.add(ErrorCode.Third.message());"))
        .isEqualTo("[Third]");
  }

  @Test
  void textCodesBecomeIdsAndASecondLanguageATranslation() throws Exception {
    Import result =
        imported(
            "Status.java",
            """
            package p;
            @lombok.Getter @lombok.AllArgsConstructor
            public enum Status {
              A("无 <key>", "COMMON-08", "No <key>"), B("慢", "COMMON-12", "Too slow"), C("坏", "odd", "Broken now");
              private final String zhMsg; private final String code; private final String enMsg;
            }""");

    assertThat(result.read("p/AppErrors.java")).contains("idFormat = \"COMMON-%02d\"");
    assertThat(
            result.after(
                "Status.java",
                "for (Status s : Status.values()) seen.add(s.value() + s.getCode() + s.getEnMsg() + s.getZhMsg() + s.message(java.util.Locale.CHINA));"))
        .isEqualTo(
            "[8COMMON-08No <key>无 <key>无 {key}, 12COMMON-12Too slow慢慢, 1109871oddBroken now坏坏]");
  }

  @Test
  void constantsTakeTheirMessagesFromBundlesByNumberOrName() throws Exception {
    Files.writeString(
        Files.createDirectories(folder.resolve("in")).resolve("texts_fr.properties"),
        "error.404 = {1} n''a pas {0}\ngone = {0}");
    Import result =
        imported(
            "HttpErrors.java",
                "package p; public interface HttpErrors { int NOT_FOUND = 404, GONE = 410; int TOO_EARLY = NOT_FOUND + 21; }",
            "texts.properties",
                "error.404 = No file {0} in folder {1}\ngone = It's gone\nbutton.ok = OK");

    assertThat(result.decisions())
        .containsExactly(
            "HttpErrors.java:1: TOO_EARLY has no message, and got its name in words.",
            "texts.properties:3: No error has the key button.ok. Keep this file if other code reads it.",
            "texts.properties:2: GONE will read differently: errc keeps its single apostrophes, which MessageFormat dropped if the text went through it.",
            "texts_fr.properties:2: This translation of GONE has an argument that its message lacks, and was left out.");
    assertThat(
            result.after(
                "none",
                "for (HttpErrc e : HttpErrc.values()) seen.add(e.value() + e.message(java.util.Locale.FRENCH));"))
        .isEqualTo("[404{folder} n'a pas {file}, 410It's gone, 425Too early]");
  }

  @Test
  void objectsInAnInterfaceAndOptionsThatOverrideTheGuess() throws Exception {
    Import result =
        Import.of(
            folder,
            List.of("--code", "3", "--prefix", "User"),
            "Codes.java",
            "package p; interface Codes { Code GONE = new Code(1_002_000, \"User {} is gone\", 7); }",
            "Code.java",
            "package p; record Code(int code, String msg, int legacy) {}");

    assertThat(
            result.after(
                "none",
                "seen.add(UserErrc.GONE.value() + UserErrc.GONE.format(\"ann\") + UserErrc.GONE.code());"))
        .isEqualTo("[7User ann is gone1002000]");
  }

  @Test
  void aColumnThatOnlyRunningCanTellStaysInTheBridge() throws Exception {
    Import result =
        imported(
            "ShopCode.java",
            """
            package p;
            import java.time.Duration;
            enum ShopCode {
              A(1, "No way", Duration.ofSeconds(5)), B(2, "No time", null);
              private final int code; private final String msg; private final Duration delay;
              ShopCode(int code, String msg, Duration delay) { this.code = code; this.msg = msg; this.delay = delay; }
              Duration getDelay() { return delay; }
            }""");

    assertThat(result.status()).isEqualTo(1);
    assertThat(
            result.after(
                "ShopCode.java",
                "seen.add(ShopCode.A.getDelay()); seen.add(ShopCode.B.getDelay());"))
        .isEqualTo("[PT5S, null]");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
  void aSourceReadsTheSameHoweverItWasSaved(String charset, boolean hasMark) throws Exception {
    byte[] saved =
        ((hasMark ? "\ufeff" : "") + SIMPLE.replace("\n", "\r\n"))
            .getBytes(Charset.forName(charset));

    assertThat(
            Import.of(
                    folder,
                    hasMark ? List.of() : List.of("--encoding", charset),
                    "ShopCode.java",
                    saved)
                .read("p/ShopErrors.java"))
        .contains("\"Größe {value}\"");
  }

  @Test
  void badInputIsRefusedWithItsCauseAndNothingIsWritten() throws Exception {
    Map<Object, String> causes =
        Map.of(
            "class Empty {}",
            "has no catalogue",
            "enum A {\n B(1,",
            "ShopCode.java:2 is not valid Java",
            SIMPLE.getBytes(ISO_8859_1),
            "--encoding",
            SIMPLE.replace("(1,", "(Other.ONE,"),
            "ShopCode.java:3: The code of LOST is Other.ONE",
            " ".repeat(TextFile.MAX_BYTES + 1),
            "larger than 8 MB");
    for (Map.Entry<Object, String> bad : causes.entrySet()) {
      Import result = imported("ShopCode.java", bad.getKey());

      assertThat(result.output()).contains(bad.getValue());
      assertThat(result.status()).isEqualTo(2);
      assertThat(Files.exists(folder.resolve("out"))).isFalse();
    }
    assertThat(Import.of(folder, List.of("--code", "nope"), "ShopCode.java", SIMPLE).output())
        .contains("Its columns are code, msg.");
    Files.writeString(folder.resolve("out"), "a file");
    assertThat(imported("ShopCode.java", SIMPLE).output()).startsWith("errc: Cannot write to");
  }

  @Test
  void nothingIsOverwrittenUnasked() throws Exception {
    Path mine =
        Files.writeString(
            Files.createDirectories(folder.resolve("out/p")).resolve("ShopErrors.java"), "mine");

    assertThat(imported("ShopCode.java", SIMPLE).status()).isEqualTo(2);
    assertThat(Files.readString(mine)).isEqualTo("mine");
    assertThat(Import.of(folder, List.of("--force"), "ShopCode.java", SIMPLE).status())
        .isEqualTo(0);
    assertThat(Files.readString(mine)).contains("@ErrorDomain");
  }

  @Test
  void moreErrorsThanADomainHoldsGoUnderACatalog() throws Exception {
    String constants =
        IntStream.rangeClosed(1, 4001)
            .mapToObj(i -> "int E" + i + " = " + i + ";")
            .collect(joining("\n"));

    assertThat(
            imported("BigCodes.java", "package p; interface BigCodes {" + constants + "}")
                .after(
                    "none",
                    "BigRegistry.INSTANCE.categories().forEach(each -> seen.add(each.codes().size()));"))
        .isEqualTo("[2500, 1501]");
  }
}
