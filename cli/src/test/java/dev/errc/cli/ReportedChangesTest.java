package dev.errc.cli;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report names what the import changes, and what it says is true. */
class ReportedChangesTest {
  @TempDir Path folder;

  @Test
  void aDuplicateThatValueGivesIsNotSaidToKeepItsCode() throws Exception {
    Import result =
        Import.ofEnum(
            folder,
            """
            enum E implements Numbered {
              A(413), B(413), C(404), D(410);
              private final int value;
              E(int value) { this.value = value; }
              @Override public int value() { return value; }
            }""",
            "Numbered.java",
            "package p; interface Numbered { int value(); }");

    assertThat(result.remarks())
        .contains(
            "E.java:3: B has the code 413 of A on line 3. errc knows it by a free one, which value() now gives.");
    assertThat(result.decisions().toString())
        .contains(
            "The old one is now oldValue(). Change its callers. Those that call it through its interface get errc's answer.");
    assertThat(
            result.after(
                "E.java",
                "seen.add(E.A.value() + \" \" + E.A.oldValue() + \" \" + E.B.oldValue());"))
        .isEqualTo("[413 413 413]");
  }

  @Test
  void onlyTheLongCodesThatAreTooLargeGetOtherNumbers() throws Exception {
    Import result =
        Import.ofEnum(
            folder,
            """
            enum E {
              A(0x00000102L), B(0xC0000010L), C(0xC0000022L), D(0x80000000L);
              private final long value;
              E(long value) { this.value = value; }
              long getValue() { return value; }
            }""");

    assertThat(result.output()).contains("the code is too large for 3 of them");
    assertThat(result.read("p/AppErrors.java")).contains("@Code(0xC0000022L)");
    assertThat(result.after("E.java", "seen.add(E.A.value()); seen.add(E.D.id());"))
        .isEqualTo("[258, 2147483648]");
    result.same("for (E e : E.values()) seen.add(e.getValue());");
  }

  @Test
  void aCodeOfAnotherTypeIsNotSaidToDiffer() throws Exception {
    Import result =
        Import.ofEnum(
            folder,
            "enum E { A(1), B(2); private final short code; E(int code) { this.code = (short) code; } short code() { return code; } }");

    assertThat(result.remarks().toString()).contains("since errc's codes have another type.");
  }

  @Test
  void aCodeThatIsCopiedFromAnotherEnumIsNamed() throws Exception {
    Import result =
        Import.ofEnum(
            folder,
            """
            enum E {
              A(4), B(Shared.X), C(Shared.Y.getCode());
              final int code;
              E(int code) { this.code = code; }
              E(Shared shared) { this(shared.getCode()); }
            }""",
            "Shared.java",
            "package p; enum Shared { X(7), Y(8); private final int code; Shared(int code) { this.code = code; } int getCode() { return code; } }");

    assertThat(result.remarks().toString()).contains("has a copy of the code of B, C.");
    assertThat(result.same("for (E e : E.values()) seen.add(e.code);")).isEqualTo("[4, 7, 8]");
  }

  @Test
  void aStaticFieldThatBecomesPublicIsNamed() throws Exception {
    Import result =
        Import.ofEnum(
            folder,
            """
            public enum E {
              A(1), B(2);
              static final int[] TABLE = {1};
              static final String NAME = "e" + 1;
              public static final E FIRST = A;
              final int code;
              E(int code) { this.code = code; }
            }""");

    assertThat(result.remarks())
        .containsExactly(
            "E.java:4: The static field TABLE is public on the new enum. If no other class needs it, make it private in the companion.");
    assertThat(
            result.after(
                "E.java",
                "for (java.lang.reflect.Field each : E.class.getFields()) if (each.getName().matches(\"TABLE|NAME\")) seen.add(each.getName());"))
        .isEqualTo("[TABLE]");
  }

  @Test
  void aHeaderThatForbidsEditsIsPointedOut() throws Exception {
    Import result =
        Import.of(
            folder,
            List.of(),
            "E.java",
            "// Made from lamp.idl. DO NOT EDIT!\npackage p;\nenum E { A(1), B(2); final int code; E(int code) { this.code = code; } }");

    assertThat(result.status()).isEqualTo(0);
    assertThat(result.remarks().toString())
        .startsWith("[E.java:1: The header says that a tool generates this file");
  }
}
