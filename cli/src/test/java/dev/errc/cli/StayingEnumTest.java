package dev.errc.cli;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * An enum whose members could not compile in a companion stays, and what is written compiles beside
 * it.
 */
class StayingEnumTest {
  @TempDir Path folder;

  @Test
  void anEnumWhoseInnerClassUsesItsConstantStays() throws Exception {
    Import result =
        Import.ofEnum(
            folder, "enum E { A; private class Label { String text() { return name(); } } }");

    assertThat(result.output())
        .contains("E.java:2: Label is an inner class that uses its constant.");
    assertThat(result.output()).contains("Keep E for now");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.after("none", "seen.add(E.A); seen.add(AppErrc.A);")).isEqualTo("[A, A]");
  }

  @Test
  void anEnumStaysIfItsInterfaceClashesWithErrcsMethods() throws Exception {
    Import result =
        Import.ofEnum(
            folder,
            """
            enum E implements Reason {
              DONE(1), BUSY(2);
              private final byte code;
              E(int code) { this.code = (byte) code; }
              public byte value() { return code; }
              static int size() { return Reason.count(values()); }
            }""",
            "Reason.java",
            "package p; interface Reason { byte value(); default String message() { return \"\"; } static int count(Reason[] all) { return all.length; } }");

    assertThat(result.output()).contains("E.java:6: errc's value() returns another type");
    assertThat(result.output())
        .contains("E.java:2: Both errc and Reason have a body for message()");
    assertThat(result.after("none", "seen.add(E.size() + AppErrc.BUSY.name());"))
        .isEqualTo("[2BUSY]");
  }

  @Test
  void aNestedEnumThatUsesWhatIsPrivateOutsideItStays() throws Exception {
    Import result =
        Import.of(
            folder,
            List.of(),
            "Outer.java",
            """
            package p;
            class Outer {
              private static final int FIRST = 7;
              private enum Level { LOW }
              private static String shout(String text) { return text + "!"; }
              enum E {
                A(FIRST, "Too slow", Level.LOW);
                private final int code; private final String msg; private final Level level;
                E(int code, String msg, Level level) { this.code = code; this.msg = msg; this.level = level; }
                String loud() { return shout(msg); }
              }
            }""");

    assertThat(result.decisions())
        .containsAtLeast(
            "Outer.java:4: Outside this class, E could not use Level. Remove private, and import again.",
            "Outer.java:5: Outside this class, E could not use shout. Remove private, and import again.");
    assertThat(result.after("none", "seen.add(AppErrc.A.value() + AppErrc.A.message());"))
        .isEqualTo("[7Too slow]");
  }
}
