package dev.errc.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errc.processor.check.lock.LockRule;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LockTest {
  private static final String LOST =
      "@Error(code = 1, message = \"a\", aliases = \"gone\") void lost(Map<String, int[]> keys, long... ids);";
  private static final String SLOW = "@Error(code = 2, message = \"b\") void slow();";
  private static final String LINES =
      """
      format 3
      interface ShopErrors

      1 LOST|GONE(java.util.Map<java.lang.String, int[]> keys, long... ids): UNKNOWN 500 shop:1
      2 SLOW(): UNKNOWN 500 shop:2
      9 retired
      """;
  private static final String NOT_YET =
      " is not in LOCK yet. Compile with -Aerrc.updateLock=true (in Gradle, run updateErrcLocks), and commit the file.";
  private static final String FILE = "locks/new/shop.lock";

  @TempDir Path folder;
  private Project project;

  @BeforeEach
  void release() {
    project = new Project(folder);
    assertThat(compile(true, "retired = 9", SLOW, LOST)).isEmpty();
  }

  private List<String> compile(boolean update, String attributes, String... errors) {
    return compile(Tool.JAVAC, update, attributes, errors);
  }

  /** Each error is on a line of its own, from line 2. */
  private List<String> compile(Tool tool, boolean update, String attributes, String... errors) {
    return project
        .clean()
        .source(
            "@ErrorDomain("
                + attributes
                + ") interface ShopErrors {\n"
                + String.join("\n", errors)
                + "}")
        .options("-Aerrc.lockDir=" + project.path("locks/new"), "-Aerrc.updateLock=" + update)
        .compile(tool)
        .stream()
        .map(
            message ->
                message.line()
                    + ": "
                    + message.text().replace(project.path(FILE).toString(), "LOCK"))
        .toList();
  }

  /** A refusal is the same when updating, and is never recorded. */
  private List<String> refusal(String attributes, String... errors) {
    String before = project.read(FILE);
    List<String> messages = compile(true, attributes, errors);
    assertThat(project.read(FILE)).isEqualTo(before);
    assertThat(compile(false, attributes, errors)).containsAtLeastElementsIn(messages);
    return messages;
  }

  @ParameterizedTest
  @EnumSource(Tool.class)
  void theLockIsSortedAndTheSameUnderEachCompiler(Tool tool) throws IOException {
    Files.delete(project.path(FILE));

    assertThat(compile(tool, true, "retired = 9", SLOW, LOST)).isEmpty();

    assertThat(project.read(FILE)).endsWith("break.\n" + LINES);
    assertThat(project.files("locks").keySet()).containsExactly("new/shop.lock");
  }

  @Test
  void rewordingRetiringAndRenamingWithAnAliasAreAllowed() {
    String renamed = "@Error(code = 2, message = \"other\", aliases = \"slow\") void late();";

    assertThat(compile(false, "retired = {1, 9}", renamed))
        .containsExactly(
            "1: warning [errc:unlocked] The retirement of code 1" + NOT_YET,
            "2: warning [errc:unlocked] The name LATE of late()" + NOT_YET);
    assertThat(compile(true, "retired = {1, 9}", renamed)).isEmpty();
    assertThat(compile(false, "retired = {1, 9}", renamed)).isEmpty();

    assertThat(project.read(FILE)).contains("\n1 retired LOST|GONE(");
    assertThat(project.read(FILE)).contains("\n2 LATE|SLOW(): UNKNOWN 500 shop:2\n");
  }

  @Test
  void whatTheLockLacksIsAWarning() throws IOException {
    assertThat(
            compile(
                false,
                "retired = 9",
                LOST,
                SLOW,
                "@Error(code = 3, message = \"c\") void fresh();"))
        .containsExactly("4: warning [errc:unlocked] fresh()" + NOT_YET);
    Files.delete(project.path(FILE));
    assertThat(compile(false, "", LOST))
        .containsExactly("1: warning [errc:unlocked] ShopErrors" + NOT_YET);
    assertThat(Files.exists(project.path(FILE))).isFalse();
  }

  @Test
  void renumberingIsRefusedEvenIfTheOldCodeRetires() {
    for (String retired : List.of("retired = 9", "retired = {2, 9}")) {
      assertThat(refusal(retired, LOST, SLOW.replace('2', '3')))
          .containsExactly(
              "3: error [errc:lock-renumbered] slow() has code 3, but LOCK gives SLOW code 2. Restore that code, or for a deliberate break edit the lock.");
    }
  }

  @Test
  void anotherNameOnALockedCodeIsRefused() {
    assertThat(refusal("retired = 9", LOST, SLOW.replace("slow", "late")))
        .containsExactly(
            "3: error [errc:lock-reassigned] late() has code 2, which LOCK gives to SLOW. If this is a rename, add aliases = \"SLOW\". If not, give it a new code.");
  }

  @Test
  void removingAnErrorOrAnAliasIsRefused() {
    assertThat(refusal("retired = 9", LOST.replace(", aliases = \"gone\"", "")))
        .containsExactly(
            "1: error [errc:lock-removed] SLOW, code 2 in LOCK, is gone. Restore it, or add 2 to retired.",
            "2: error [errc:lock-removed] lost() no longer has the name GONE, which LOCK lists. Add it to aliases, or for a deliberate break edit the lock.");
  }

  @Test
  void aRetiredCodeOrIdStaysRetired() {
    String text =
        "error [errc:lock-retired] Code 9 is retired in LOCK. Keep 9 in retired, and give no error that code.";

    assertThat(refusal("", LOST, SLOW, "@Error(code = 9, message = \"c\") void back();"))
        .containsExactly("4: " + text);
    assertThat(refusal("", LOST, SLOW)).containsExactly("1: " + text);
    assertThat(
            refusal(
                "retired = {2, 9}",
                LOST,
                "@Error(code = 3, message = \"c\", id = \"shop:2\") void heir();"))
        .containsExactly(
            "3: error [errc:retired-code] heir() has the id shop:2, which belongs to the retired code 2. Use another id.");
  }

  @Test
  void aChangedIdParameterListOrDomainNameIsRefused() {
    String advice = ". Restore that, or for a deliberate break edit the lock.";

    assertThat(
            refusal(
                "retired = 9",
                LOST,
                "@Error(code = 2, message = \"b\", id = \"S2\") void slow(int ms);"))
        .containsExactly(
            "3: error [errc:lock-changed] slow() has the id S2, but LOCK says shop:2" + advice,
            "3: error [errc:lock-changed] slow() has the parameters (int ms), but LOCK says ()"
                + advice);
    assertThat(refusal("name = \"store\", retired = 9", LOST, SLOW))
        .containsExactly(
            "1: error [errc:lock-changed] ShopErrors is now named \"store\", but its lock is LOCK. Restore the name, or for a deliberate break rename the lock.");
  }

  @Test
  void aMistakeAnywhereStopsTheUpdate() {
    project.source("@ErrorDomain interface ZooErrors { void bare(); }");

    assertThat(
            refusal("retired = 9", LOST, SLOW, "@Error(code = 3, message = \"c\") void fresh();"))
        .hasSize(1);
  }

  @Test
  void aDeliberateBreakIsAnEditAndCommentsSurviveUpdates() {
    project.write(
        FILE,
        (LINES.replace("2 SLOW(): UNKNOWN 500 shop:2\n", "").replace("9 ", "# Was a typo.\n9 ")
                + "# End.")
            .getBytes(UTF_8));

    assertThat(compile(true, "retired = 9", LOST, SLOW.replace('2', '3'))).isEmpty();

    assertThat(project.read(FILE))
        .endsWith("3 SLOW(): UNKNOWN 500 shop:3\n# Was a typo.\n9 retired\n# End.\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aLockReadsTheSameHoweverItWasSaved(String charset) throws IOException {
    byte[] saved =
        ("\ufeff" + LINES.replace("\n", " \r\n\r\n").replace(" ", "\t "))
            .getBytes(Charset.forName(charset));
    project.write(FILE, saved);

    assertThat(compile(false, "retired = 9", LOST, SLOW)).isEmpty();
    assertThat(compile(true, "retired = 9", LOST, SLOW)).isEmpty();
    assertThat(Files.readAllBytes(project.path(FILE))).isEqualTo(saved);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "2 SLOW(): UNKNOWN 500 shop:2; <<<<<<< HEAD; [errc:lock-damaged] LOCK:5 has a merge conflict. Keep the lines of both sides, and delete the markers.",
        "2 SLOW(): UNKNOWN 500 shop:2; 2 SLOW(; [errc:lock-damaged] LOCK:5 is damaged: expected CODE NAME(PARAMETERS): KIND STATUS ID, or CODE retired. Mend the line, or restore the file from version control.",
        "9 retired; 9999999999 retired; [errc:lock-damaged] LOCK:6 is damaged: expected CODE",
        "9 retired; 2 retired; [errc:lock-damaged] LOCK:6 is damaged: code 2 has a line already.",
        "format 3; # format 3; [errc:lock-damaged] LOCK:2 is damaged: expected \"format 3\".",
        "format 3; format 4; [errc:lock-format] LOCK:1 has format 4, and this errc reads up to format 3. Upgrade errc."
      })
  void aDamagedLockIsNamedWithItsLine(String good, String bad, String text) {
    project.write(FILE, LINES.replace(good, bad).getBytes(UTF_8));

    List<String> messages = refusal("retired = 9", LOST, SLOW);

    assertThat(messages).hasSize(1);
    assertThat(messages.get(0)).startsWith("1: error " + text);
  }

  @Test
  void anEmptyOrUnreadableLockIsNotTakenForANewDomain() throws IOException {
    project.write(FILE, new byte[0]);
    assertThat(refusal("", SLOW).get(0))
        .startsWith("1: error [errc:lock-damaged] LOCK:1 is damaged: the file ends");

    Files.delete(project.path(FILE));
    Files.createDirectory(project.path(FILE));
    assertThat(compile(true, "", SLOW).get(0)).startsWith("1: error [errc:io] Cannot read LOCK: ");
  }

  @Test
  void theManualsTableIsTheRules() throws IOException {
    List<String> rows =
        Files.readAllLines(Path.of("../docs/drift.md")).stream()
            .filter(line -> line.matches("\\|.*\\| (Allowed|Warned|Refused) \\|"))
            .map(line -> line.toUpperCase(Locale.ROOT))
            .toList();

    assertThat(rows)
        .containsExactlyElementsIn(
            Stream.of(LockRule.values())
                .map(
                    rule ->
                        ("| " + rule.description() + " | " + rule.outcome() + " |")
                            .toUpperCase(Locale.ROOT))
                .toList())
        .inOrder();
  }

  @ParameterizedTest
  @EnumSource(Tool.class)
  void aSecretCanBeMarkedButNotUnmarked(Tool tool) {
    String marked = LOST.replace("Map<", "@Sensitive Map<");

    assertThat(compile(tool, false, "retired = 9", marked, SLOW))
        .containsExactly("2: warning [errc:unlocked] @Sensitive on keys of lost()" + NOT_YET);
    assertThat(compile(tool, true, "retired = 9", marked, SLOW)).isEmpty();
    assertThat(project.read(FILE))
        .contains("(@Sensitive java.util.Map<java.lang.String, int[]> keys, long... ids)");
    assertThat(
            compile(tool, true, "retired = 9", LOST.replace("long...", "@Sensitive long..."), SLOW))
        .containsExactly(
            "2: error [errc:lock-changed] The parameter keys of lost() is @Sensitive in LOCK. Restore the annotation, or for a deliberate break edit the lock.");
  }

  @ParameterizedTest
  @CsvSource({"JAVAC, 1", "ECJ, 1", "JAVAC, 2", "ECJ, 2"})
  void aLockOfAnOlderFormatIsSilentAndAnUpdateMigratesItWhole(Tool tool, int format) {
    String marked = LOST.replace("long...", "@Sensitive long...");
    String current =
        "# Ours.\n"
            + LINES
                .replace("9 retired", "# Why.\n9 retired OLD|OLDER(int a) X9")
                .replace("long...", "@Sensitive long...")
            + "# End.\n";
    String old =
        current
            .replace("format 3", "format " + format)
            .replace(": UNKNOWN 500", "")
            .replace("@Sensitive ", format == 1 ? "" : "@Sensitive ");
    project.write(FILE, old.getBytes(UTF_8));

    assertThat(compile(tool, false, "retired = 9", marked, SLOW)).isEmpty();
    assertThat(project.read(FILE)).isEqualTo(old);
    assertThat(compile(tool, true, "retired = 9", marked, SLOW)).isEmpty();
    assertThat(project.read(FILE)).isEqualTo(current);
  }

  @ParameterizedTest
  @CsvSource({"kind = ErrorKind.UNAVAILABLE, UNAVAILABLE 503", "httpStatus = 429, UNKNOWN 429"})
  void anotherKindOrStatusIsWarnedOfUntilAnUpdateRecordsIt(String attribute, String answer) {
    String changed = SLOW.replace("code = 2", "code = 2, " + attribute);

    assertThat(compile(false, "retired = 9", LOST, changed))
        .containsExactly(
            "3: warning [errc:unlocked] slow() now has the kind and HTTP status "
                + answer
                + ", but LOCK says UNKNOWN 500, and clients may retry by those. If you mean it, compile with -Aerrc.updateLock=true (in Gradle, run updateErrcLocks), and commit the file.");
    assertThat(compile(true, "retired = 9", LOST, changed)).isEmpty();
    assertThat(project.read(FILE)).contains("2 SLOW(): " + answer + " shop:2");
  }

  @Test
  void aLineOfAnOlderFormatThatAMergeBroughtIsCompleted() {
    project.write(FILE, LINES.replace("SLOW(): UNKNOWN 500", "SLOW()").getBytes(UTF_8));

    assertThat(compile(false, "retired = 9", LOST, SLOW))
        .containsExactly("3: warning [errc:unlocked] The kind of slow()" + NOT_YET);
    assertThat(compile(true, "retired = 9", LOST, SLOW)).isEmpty();
    assertThat(project.read(FILE)).isEqualTo(LINES);
  }

  @Test
  void aMovedInterfaceIsWarnedOf() {
    project.write(FILE, LINES.replace("ShopErrors", "old.ShopErrors").getBytes(UTF_8));

    assertThat(compile(false, "retired = 9", LOST, SLOW))
        .containsExactly(
            "1: warning [errc:unlocked] The move from old.ShopErrors to ShopErrors" + NOT_YET);
  }

  @ParameterizedTest
  @EnumSource(Tool.class)
  void aRenameThatLeavesTheLockBehindNamesItAlsoInAnUpdate(Tool tool) {
    for (boolean update : List.of(false, true)) {
      // The old interface's class is still on the class path.
      List<String> texts =
          new Project(folder.resolve("renamed" + update))
              .dependsOn(project.path("classes"))
              .source("@ErrorDomain interface StoreErrors {" + SLOW + "}")
              .options("-Aerrc.lockDir=" + project.path("locks/new"), "-Aerrc.updateLock=" + update)
              .texts(tool);

      assertThat(texts).hasSize(1);
      assertThat(texts.get(0)).startsWith("warning [errc:unlocked] StoreErrors gets the new lock");
      assertThat(texts.get(0)).contains("the interface of " + project.path(FILE) + " is gone");
      assertThat(texts.get(0)).contains("If not, delete the old lock");
    }
  }

  @Test
  void noNameOrIdOfARetiredErrorReturns() {
    String secret = "@Error(code = 4, message = \"c\", id = \"S4\") void own();";
    assertThat(compile(true, "retired = 9", LOST, SLOW, secret)).isEmpty();
    assertThat(compile(true, "retired = {1, 4, 9}", SLOW)).isEmpty();

    for (String comeback :
        List.of(
            ") void gone(",
            ") void lost(",
            ", aliases = \"own\") void heir(",
            ", id = \"S4\") void heir(")) {
      List<String> messages =
          refusal(
              "retired = {1, 4, 9}", SLOW, "@Error(code = 3, message = \"c\"" + comeback + ");");

      assertThat(messages).hasSize(1);
      assertThat(messages.get(0)).startsWith("3: error [errc:lock-retired]");
    }
    project
        .source(
            "@ErrorDomain interface ZooErrors { @Error(code = 1, message = \"a\", id = \"S4\") void one(); }")
        .source(
            "@ErrorCatalog(domains = {ShopErrors.class, ZooErrors.class}) interface AllCatalog {}");
    assertThat(refusal("retired = {1, 4, 9}", SLOW))
        .containsExactly(
            "1: error [errc:duplicate-id] The id S4 belongs to both the retired code 4 of ShopErrors and ZooErrors.one(). Change one of them.");
  }

  @Test
  void aNameDoesNotBecomeAnotherErrorsId() {
    assertThat(
            refusal(
                "retired = 9",
                LOST,
                SLOW,
                "@Error(code = 3, message = \"c\", id = \"GONE\") void heir();"))
        .containsExactly(
            "4: error [errc:lock-reassigned] heir() has the id GONE, which LOCK gives to LOST. A name and an id are looked up alike, so use another.");
  }

  @Test
  void anAliasDoesNotTakeTheNameOfAnErrorThatRetires() {
    assertThat(refusal("retired = {1, 9}", SLOW.replace("\"b\"", "\"b\", aliases = \"lost\"")))
        .containsExactly(
            "2: error [errc:lock-renumbered] slow() has the alias LOST, which LOCK gives to code 1. Remove the alias, or for a deliberate break edit the lock.");
  }

  @Test
  void anInterfaceThatIsNoLongerADomainLeavesAnOrphan() {
    project
        .clean()
        .source("interface ShopErrors {}")
        .source("@ErrorDomain interface StoreErrors {}");

    assertThat(project.texts(Tool.JAVAC).get(0))
        .contains("the interface of " + project.path(FILE) + " is gone");
  }

  @Test
  void aMistypedSubtypeIsNotLocked() {
    assertThat(
            refusal(
                    "retired = 9",
                    LOST,
                    SLOW,
                    "@Error(code = 3, message = \"c\") void late(ShopException.Slwo cause);")
                .toString())
        .contains("4: error [errc:unresolved]");
  }
}
