package dev.errc.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareTest {
  private static final String OLD =
      """
      package shop;
      import java.lang.annotation.*;
      import java.util.*;
      @Wire("object") public enum Code implements Numbered {
        @Wire("a") LOST(1, "No %s"), LATE(2, "Late"), FULL(3, "Full");
        public static final Set<Code> FATAL = new HashSet<>(Arrays.asList(LOST, FULL));
        public static class Builder {}
        public final int id;
        private final String text;
        private final Box box;
        Code(int id, String text) { this.id = id; this.text = text; this.box = new Box(id); }
        public int getCode() { return id; }
        public Box box() { return box; }
        public String format(Object... all) { return String.format(text, all); }
        public String toString() { return "#" + text; }
        public static Code of(@Wire("n") int id) { for (Code each : values()) if (each.id == id) return each; return null; }
        public static Code named(String name) { return valueOf(name.toUpperCase(Locale.ROOT)); }
        public static void reset() {}
        public Failure failure(Throwable cause) { return new Failure(this, cause); }
        public boolean isAbove(Numbered other) { return id > other.getCode(); }
        public static int sum(Code... all) { int sum = 0; for (Code each : all) sum += each.id; return sum; }
      }
      class Failure extends Exception { final Code code; Failure(Code code, Throwable cause) { super("failed", cause); this.code = code; } }
      interface Numbered { int getCode(); }
      @Retention(RetentionPolicy.RUNTIME) @interface Wire { String value(); }
      class Box { final int content; Box(int content) { this.content = content; } }
      """;

  private record Outcome(int status, String out, String err) {}

  @TempDir Path folder;

  private Path compile(String name, String source) throws IOException {
    Path classes = Files.createDirectory(folder.resolve(name));
    Path file = Files.writeString(classes.resolve("Code.java"), source);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-d", classes.toString(), file.toString()))
        .isEqualTo(0);
    return classes;
  }

  private static Outcome compare(String name, Path before, Path after) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            new PrintWriter(out, true),
            new PrintWriter(err, true),
            "compare",
            name,
            "--old",
            before.toString(),
            "--new",
            after.toString(),
            "--timeout",
            "5");
    return new Outcome(status, out.toString(), err.toString());
  }

  private Outcome compareAfter(String text, String replacement) throws IOException {
    assertThat(OLD).contains(text);
    return compare(
        "shop.Code", compile("old", OLD), compile("new", OLD.replace(text, replacement)));
  }

  @Test
  void anotherInsideAndMoreMembersAreNoDifference() throws IOException {
    Outcome outcome =
        compareAfter(
            "public int getCode() { return id; }",
            "public int getCode() { return value(); } public int value() { return ordinal() + 1; }");

    assertWithMessage("%s", outcome).that(outcome.status).isEqualTo(0);
    assertThat(outcome.out).contains("Not run, so check these yourself: reset()");
    assertThat(outcome.out).contains("shop.Code: no difference");
  }

  @Test
  void aSearchIsNotGivenTheEmptyTextToLookFor() throws IOException {
    String source =
        OLD.replace(
            "public static void reset() {}",
            "public int count(String text, String part) { int n = 0; for (int i = 0; (i = text.indexOf(part, i)) >= 0; i += part.length()) n++; return n; }");

    assertThat(compare("shop.Code", compile("old", source), compile("new", "\n" + source)).status)
        .isEqualTo(0);
  }

  @Test
  void anEnumIsNotComparedWithItself() throws IOException {
    Outcome outcome = compare("shop.Code", compile("old", OLD), compile("new", OLD));

    assertThat(outcome.status).isEqualTo(2);
    assertThat(outcome.err).contains("the same class file");
  }

  @Test
  void aPrivateMemberCountsIfItHasAnAnnotation() throws IOException {
    Outcome outcome =
        compare(
            "shop.Code",
            compile(
                "old",
                OLD.replace(
                    "public static void reset() {}",
                    "@Wire(\"json\") private int json() { return id; } private void own() {}")),
            compile("new", OLD));

    assertThat(outcome.out).contains("The method json() is gone");
    assertThat(outcome.out).contains("1 difference");
  }

  @Test
  void anAnnotationThatTheClassPathLacksIsNamed() throws IOException {
    Path old = compile("old", OLD);
    Files.delete(old.resolve("shop/Wire.class"));

    assertThat(compare("shop.Code", old, compile("new", "\n" + OLD)).out)
        .contains("not compared where they are annotations: shop.Wire" + System.lineSeparator());
  }

  @Test
  void anInterfaceOfEveryEnumNeedNotBeListed() throws IOException {
    Path listed =
        compile("old", OLD.replace("implements Numbered", "implements Numbered, Comparable<Code>"));

    assertThat(compare("shop.Code", listed, compile("new", OLD)).out)
        .doesNotContain("no longer implements");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          LATE(2, "Late"),          | SLOW(2, "Late"),          | The constant LATE is gone & The constant SLOW is new
          LATE(2, "Late"), FULL(3, "Full") | FULL(3, "Full"), LATE(2, "Late") | FULL now comes before LATE
          implements Numbered       | /**/                      | Code no longer implements shop.Numbered
          public enum               | enum                      | Code: was public, is package-private
          public static             | private static            | The field FATAL is gone & The method of(int) is gone & The nested type Builder is gone
          @Wire(                    | @Wire("new" +             | annotations of Code: was [@shop.Wire(value = "object")] & annotations of LOST & annotations of parameter 1 of of(int)
          public Box box()          | Object box()              | The type of box(): was shop.Box, is java.lang.Object & box(): was public, is package-private
          Object... all)            | Object[] all) throws Exception | is (java.lang.Object[]) & checked exceptions of format
          public static void reset() | public boolean isNew() { return true; } public int extra; public void reset() | reset(): was static, is not static & getter isNew() is new & public field extra is new
          LATE(2,                   | LATE(4,                   | LATE.id: was 2, is 4 & LATE.getCode(): was 2, is 4 & of(2): was Code.LATE, is null & LATE.box(): was Box[content=2]
          "#" + text                | text                      | LATE.toString(): was "#Late", is "Late"
          "No %s"                   | "No %s%s"                 | LOST.format(["a"]): was "No a", is a thrown java.util.MissingFormatArgumentException
          LOST, FULL                | LOST                      | FATAL: was [Code.FULL, Code.LOST], is [Code.LOST]
          return null;              | return LOST;              | of(0): was null, is Code.LOST
          .toUpperCase(Locale.ROOT) | .trim()                   | named("lost"): was Code.LOST, is a thrown
          return box;               | return new Box(id);       | LOST.box(): was one object, is a new one for each call
          Failure(this, cause)      | Failure(LOST, cause)      | LATE.failure(null): was shop.Failure "failed" [code=Code.LATE], is shop.Failure "failed" [code=Code.LOST]
          Failure(this, cause)      | Failure(this, null)       | [code=Code.LOST] caused by java.lang.RuntimeException "a cause", is
          id > other                | id >= other               | LOST.isAbove(LOST): was false, is true
          sum += each.id            | sum = each.id             | sum([Code.LOST, Code.LATE, Code.FULL]): was 6, is 3
          """)
  void eachKindOfDifferenceIsFound(String text, String replacement, String expected)
      throws IOException {
    Outcome outcome = compareAfter(text, replacement);

    assertWithMessage("%s", outcome).that(outcome.status).isEqualTo(1);
    for (String line : List.of(expected.split(" & ", -1))) {
      assertThat(outcome.out).contains(line);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          this.id = id; | this.id = id / 0;                | Initializing the new shop.Code failed with java.lang.ArithmeticException
          this.id = id; | this.id = id; System.exit(0);    | Initializing the new shop.Code called System.exit
          return id;    | while (true) Thread.yield();     | The new LOST.getCode() did not return within 5 s
          return id;    | Runtime.getRuntime().halt(0); return id; | ended with status 0 and no result
          """)
  void anEnumThatFailsExitsOrHangsGivesStatus2AndTheCause(
      String text, String replacement, String cause) throws IOException {
    Outcome outcome = compareAfter(text, replacement);

    assertThat(outcome.status).isEqualTo(2);
    assertThat(outcome.err).contains(cause);
  }

  @Test
  void aMissingClassOrPathGivesStatus2AndTheCause() throws IOException {
    Path classes = compile("old", OLD);
    assertThat(compare("shop.Other", classes, classes).err)
        .contains("shop.Other is not on the old class path");
    assertThat(compare("shop.Code", classes, folder.resolve("nwe")).err)
        .contains("nwe, which does not exist");

    Files.delete(classes.resolve("shop/Box.class"));
    Outcome outcome = compare("shop.Code", classes, classes);
    assertThat(outcome.status).isEqualTo(2);
    assertThat(outcome.err).contains("needs the class shop.Box. Add its jar to the class path.");
  }
}
