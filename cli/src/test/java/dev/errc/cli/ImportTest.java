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
            "package p; interface Coded { long getCode(); } enum Level { INFO, WARN }",
            "Base.java",
            "package p; interface Base { int ORDERS = 1_000 << 1; }");
    String callers =
        "for (ShopCode c : ShopCode.values()) { Level level = c.level(); seen.add(c + ShopCode.AREA + ((Coded) c).getCode() + c.getText() + c.getStatus() + level + c.retries() + c.describe(\"x\")); }";

    assertThat(result.decisions()).isEmpty();
    assertThat(result.status()).isEqualTo(0);
    assertThat(result.read("p/ShopErrors.java"))
        .isEqualTo(Files.readString(Path.of("src/test/golden/ShopErrors.java")));
    assertThat(result.read("p/ShopCodeCompanion.java"))
        .isEqualTo(Files.readString(Path.of("src/test/golden/ShopCodeCompanion.java")));
    assertThat(result.after("ShopCode.java", callers)).isEqualTo(result.before(callers));
  }

  @Test
  void allThatAPersonMustDecideIsNamedByLineAndTheResultCompiles() throws Exception {
    Import result =
        imported(
            "ErrorCode.java",
            """
            package p;
            enum ErrorCode implements Valued {
              FIRST(1, "One thing", null),
              First(Integer.getInteger("none", 2), "Two things", new int[0]);
              private final int code; private final String message;
              public final int[] lines;
              public static int count;
              public enum Level { LOW }
              ErrorCode(int code, String message, int[] lines) {
                this.code = code; this.message = message; this.lines = lines;
                System.getProperties();
              }
              public String value() { count++; return message; }
            }""",
            "Valued.java",
            "package p; interface Valued {}");

    assertThat(result.status()).isEqualTo(1);
    assertThat(
            result.decisions().stream()
                .map(
                    line ->
                        line.replaceFirst("(, [a-z]|\\. | when).*", "")
                            .replace("ErrorCode.java:", ""))
                .toList())
        .containsExactly(
            "4: The code of First is Integer.getInteger(\"none\", 2)",
            "6: The enum has no field lines",
            "7: The static field count changes",
            "8: Level moved to ErrorCodeBridge",
            "11: This uses System",
            "13: errc has a value() of its own");
    assertThat(
            result.after(
                "ErrorCode.java", "seen.add(ErrorCode.First.oldValue() + ErrorCode.Level.LOW);"))
        .isEqualTo("[Two thingsLOW]");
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
            "HttpErrors.java:1: TOO_EARLY has no message, so errc has its name in words.",
            "texts.properties:3: No error has the key button.ok. Keep this file if other code reads it.",
            "texts_fr.properties:2: This translation of GONE has an argument that its message lacks, and was left out. Give both the same arguments.");
    assertThat(result.read("p/HttpErrorDomain.java")).contains("code = HttpErrors.TOO_EARLY");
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
  void aColumnThatOnlyRunningCanTellStaysInTheCompanion() throws Exception {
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

    assertThat(result.status()).isEqualTo(0);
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

    Import.of(folder, hasMark ? List.of() : List.of("--encoding", charset), "ShopCode.java", saved);

    // A code page is the whole project's, so the new files are in it too.
    assertThat(
            Files.readString(
                folder.resolve("out/p/ShopErrors.java"),
                Charset.forName(hasMark ? "UTF-8" : charset)))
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
            SIMPLE.replace("String msg;", "String # msg;"),
            "ShopCode.java:5 is not valid Java",
            " ".repeat((8 << 20) + 1),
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
  void aFileThatWasReadIsNotOverwrittenEvenByForce() throws Exception {
    Path bundle =
        Files.writeString(
            Files.createDirectories(folder.resolve("out/p")).resolve("ShopErrors_de.properties"),
            "lost = Weg");
    Files.writeString(bundle.resolveSibling("ShopErrors.properties"), "lost = Gone");

    Import result =
        Import.of(
            folder, List.of("--force", "--bundle", bundle.toString()), "ShopCode.java", SIMPLE);

    assertThat(result.output()).contains("ShopErrors_de.properties is one of the files to import");
    assertThat(result.status()).isEqualTo(2);
    assertThat(Files.readString(bundle)).isEqualTo("lost = Weg");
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
