package dev.errc.cli;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The same callers run against the hand-written enum and the imported one. */
class MovedMembersTest {
  @TempDir Path folder;

  private Import imported(String source, Object... others) throws IOException {
    return Import.ofEnum(folder, source, others);
  }

  private static String forEach(String expression) {
    return "for (E e : E.values()) seen.add(\"\" + " + expression + ");";
  }

  @Test
  void staticMembersFieldsAndOwnMethodsMove() throws Exception {
    Import result =
        imported(
            """
            import java.util.*;
            public enum E implements Limits, Coded<Integer> {
              OK(0, "ok"), ParseError(E.BASE + 1, "Cannot parse"), DATATYPE_2(MAX, "Second type");
              private static final int BASE = 100;
              public static final E DEFAULT = OK;
              static Map<Integer, E> byCode = new HashMap<>();
              static { for (E each : values()) byCode.put(each.code, each); }
              public final int code;
              public final String message;
              E(int code, String message) { this.code = code; this.message = message; }
              public static E of(int code) { return E.byCode.getOrDefault(code, DEFAULT); }
              public static E valueOf(int code) { return valueOf(of(code).name()); }
              static <T> long count(T text) { return Arrays.stream(values()).map(e -> e.message).filter(text::equals).count(); }
              @Override public Integer key() { return code; }
              public String message() { return quoted() + twice(); }
              public String format(Object... all) { return message + all.length + MAX; }
              private String quoted() { return "'" + message + "'"; }
              public Object lazy() { return new Object() { @Override public String toString() { return name() + E.this.code; } }; }
              public int rank() { switch (this) { case OK: return ordinal(); default: return compareTo(OK); } }
              @Override public String toString() { return super.toString() + code; }
            }""",
            "Limits.java",
            "package p; interface Limits { int MAX = 999; } interface Coded<T> { T key(); default String twice() { return \"\" + key() + key(); } }");

    assertThat(result.decisions()).isEmpty();
    assertThat(result.read("p/AppErrors.java")).contains("code = ECompanion.BASE + 1");
    result.same(
        forEach(
                "e + e.code + e.message + e.message() + e.format(1, 2) + e.lazy() + e.rank() + ((Coded<Integer>) e).key() + E.valueOf(e.code) + E.count(e.message)")
            + "seen.add(E.ParseError.name() + E.DEFAULT + E.byCode.size() + E.MAX);");
  }

  @Test
  void aSynchronizedMethodKeepsItsLock() throws Exception {
    Import result =
        imported(
            """
            enum E {
              A(1), B(2) { @Override synchronized boolean locksIfOverridden() { return Thread.holdsLock(this); } };
              final int code;
              E(int code) { this.code = code; }
              synchronized boolean wakes() {
                notifyAll(); // It throws without the lock.
                return !Thread.holdsLock(E.class);
              } // The end.
              boolean locksIfOverridden() { return Thread.holdsLock(this); }
              static synchronized boolean locksTheClass() { return Thread.holdsLock(E.class); }
            }""");

    assertThat(result.status()).isEqualTo(0);
    assertThat(result.read("p/ECompanion.java"))
        .contains(
            """
              static boolean wakes(@Self E self) {
                synchronized (self) {
                  self.notifyAll(); // It throws without the lock.
            """);
    assertThat(result.same(forEach("e.wakes() + e.locksIfOverridden() + E.locksTheClass()")))
        .isEqualTo("[truefalsetrue, truetruetrue]");
  }

  @Test
  void duplicateEmptyAndMissingValuesStayAsTheyWere() throws Exception {
    Import result =
        imported(
            """
            enum E {
              A(1000, "One thing"), B(1000, ""), C(null, null), D(0, "Now " + Math.max(1, 2)), F(0, "Use %d or %s");
              private final Integer code; private final String msg;
              E(Integer code, String msg) { this.code = code; this.msg = msg; }
              Integer getCode() { return code; }
              String getMsg() { return msg; }
            }""");

    assertThat(result.status()).isEqualTo(0);
    assertThat(result.output()).contains("E.java:3: B has the code 1000 of A on line 3.");
    assertThat(result.output()).contains("E.java:4: The enum has no private field code");
    result.same(forEach("e.getCode() + e.getMsg() + (e.getCode() == e.getCode())"));
  }

  @Test
  void duplicateAndEmptyTextCodesStayAsTheyWere() throws Exception {
    Import result =
        imported(
            """
            enum E {
              A("A01", "No {0} in {1}"), B("A01", "Other thing"), C("", "No code");
              public final String code; public final String msg;
              E(String code, String msg) { this.code = code; this.msg = msg; }
            }""");

    assertThat(result.status()).isEqualTo(0);
    result.same(forEach("e.code + e.msg"));
  }

  @Test
  void whatAConstructorComputesIsComputedOnceForEachConstant() throws Exception {
    Import result =
        imported(
            """
            import java.util.*;
            enum E {
              A(1, "One thing", true), B(2, "Two things"), C(3, "Three things", false, "x", "y");
              private final int code; private String msg; private final StringBuilder label;
              private final List<String> tags = new ArrayList<>();
              private static class Holder { static final Map<Integer, E> ALL = new TreeMap<>(); }
              E(int code, String msg) { this(code, msg, false); }
              E(int code, String msg, boolean loud, String... tags) {
                this.code = code; this.msg = msg;
                if (loud) { label = new StringBuilder(name()); } else { label = new StringBuilder(msg); }
                this.tags.addAll(Arrays.asList(tags));
                Holder.ALL.put(code, this);
              }
              StringBuilder label() { return label; }
              E with(String msg) { this.msg = msg; return this; }
              String describe() { return msg + tags + code; }
              static Object all() { return Holder.ALL; }
            }""");

    assertThat(result.decisions()).isEmpty();
    result.same(
        forEach(
            "e.label() + (e.label() == e.label()) + e.describe() + e.with(\"new\").describe() + E.all()"));
  }

  @Test
  void aParameterThatOnlySomeConstructorsHaveMayBeTheCode() throws Exception {
    Import result =
        imported(
            """
            enum E {
              A(1, "First thing"), B(2, "Second thing"), C("word", "Third thing");
              private final String code; private final String message;
              E(int number, String message) { String n = Integer.toString(number); code = "E" + n.length() + n; this.message = message; }
              E(String code, String message) { this.code = code; this.message = message; }
              String text() { return code + message; }
            }""");

    assertThat(result.same(forEach("e.text()")))
        .isEqualTo("[E11First thing, E12Second thing, wordThird thing]");
  }

  @Test
  void aConstantsBodyBecomesACaseOfItsMethod() throws Exception {
    Import result =
        imported(
            """
            enum E {
              A(1) {
                @Override Exception make(String text) { return new Exception(text); }
                @Override void add(StringBuilder to) { to.append("a"); super.add(to); }
                @Override public String toString() { return "first"; }
              },
              B(2) { @Override Exception make(String why) { String all = why + getCode(); return new RuntimeException(all); } };
              private final int code;
              E(int code) { this.code = code; }
              int getCode() { return code; }
              abstract Exception make(String text);
              void add(StringBuilder out) { out.append(code); }
            }""");

    assertThat(result.decisions()).isEmpty();
    assertThat(result.read("p/ECompanion.java"))
        .contains("case A:\n        return new Exception(text);");
    result.same(
        forEach("e + e.make(\"x\")")
            + "StringBuilder out = new StringBuilder(); E.A.add(out); E.B.add(out); seen.add(out);");
  }

  @Test
  void overloadsThatDifferOnlyWhereOneTakesTheEnumAreAllKept() throws Exception {
    Import result =
        imported(
            """
            enum E implements Coded, Comparable<E> {
              OK(1, "All fine"), BAD(2, "Not fine");
              private final int code; private String msg;
              E(int code, String msg) { this.code = code; setMsg(msg); }
              void setMsg(String msg) { this.msg = msg; }
              public String getMsg() { return msg; }
              public static String getMsg(int code) { return values()[code - 1].getMsg(); }
              @Override public boolean isOk() { return this == OK; }
              public static boolean isOk(E other) { return other != null && other.isOk(); }
              public boolean same(E other) { return same(other.code); }
              public boolean same(int code) { return this.code == code; }
              @Override public String toString() { return toString(code); }
              static String toString(int code) { return "#" + code; }
            }""",
            "Coded.java",
            "package p; interface Coded { String getMsg(); boolean isOk(); }");

    assertThat(result.decisions()).isEmpty();
    result.same(
        forEach(
            "e + e.getMsg() + E.getMsg(2) + e.isOk() + E.isOk(e) + e.same(E.OK) + e.same(2) + E.toString(3)"));
  }

  @Test
  void aCallStillReachesTheOverloadThatItDid() throws Exception {
    Import result =
        imported(
            """
            enum E { A;
              static int of(E e) { return E.of(1); }
              static int of(int n) { return n; }
              static String text(Object any) { return "static"; }
              String text() { return "instance"; }
              static String both() { return text(A) + A.text(); }
            }""");

    assertThat(result.decisions()).isEmpty();
    assertThat(result.same("seen.add(E.of(E.A) + E.of(2) + E.both());"))
        .isEqualTo("[3staticinstance]");
  }

  @Test
  void constantsThatDifferOnlyInCaseOrUnderscoresKeepTheirNames() throws Exception {
    Import result = imported("enum E { DATA_TYPE, DATATYPE, DataType, dataType, DATA_TYPE2 }");

    assertThat(result.decisions()).isEmpty();
    result.same(forEach("E.valueOf(e.name())"));
  }

  @Test
  void aVisibleMemberMayNameAPrivateNestedType() throws Exception {
    Import result =
        imported(
            """
            enum E { A;
              private enum Level { LOW }
              private static class Tag { @Override public String toString() { return "tag"; } }
              static final Tag TAG = new Tag();
              public Level level() { return Level.LOW; }
            }""");

    assertThat(result.decisions()).isEmpty();
    result.same("seen.add(E.A.level()); seen.add(E.TAG);");
  }

  @Test
  void aCodeIsFollowedIntoAnotherEnumAndThroughATestForNull() throws Exception {
    Import result =
        imported(
            """
            enum E {
              A(Common.BUSY, null), B(Common.BUSY, "x");
              private final int code; public final String tag;
              E(Common common, String tag) { this.code = common.getCode() + ordinal(); this.tag = tag == null ? "none" : tag; }
            }""",
            "Common.java",
            "package p; enum Common { BUSY(7); private final int code; Common(int code) { this.code = code; } int getCode() { return code; } }");

    assertThat(result.decisions()).isEmpty();
    assertThat(result.after("E.java", forEach("e.value() + e.tag"))).isEqualTo("[7none, 8x]");
  }

  @Test
  void theAnnotationsOfTheEnumAndItsConstantsAreCarried() throws Exception {
    Import result =
        imported(
            "@Mark(\"all\") enum E { @Mark(\"a\") A(1), B(2); private final int code; E(int code) { this.code = code; } }",
            "Mark.java",
            "package p; @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) @interface Mark { String value(); }");

    assertThat(
            result.same(
                "seen.add(E.class.getAnnotation(Mark.class).value()); for (java.lang.reflect.Field f : E.class.getFields()) if (f.isAnnotationPresent(Mark.class)) seen.add(f.getName());"))
        .isEqualTo("[all, A]");
  }

  @Test
  void aPrivateMethodWithAnAnnotationReachesTheEnum() throws Exception {
    Import result =
        imported(
            "enum E { A; @Mark private int json() { return 1; } @Mark private static E read(int n) { return A; } }",
            "Mark.java",
            "package p; @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) @interface Mark {}");

    assertThat(
            result.same(
                "for (java.lang.reflect.Method m : E.class.getDeclaredMethods()) if (m.isAnnotationPresent(Mark.class)) seen.add(m.getName()); seen.sort(null);"))
        .isEqualTo("[json, read]");
  }

  @Test
  void aJavadocLinkAndTheLineEndsStay() throws Exception {
    Import result =
        imported("/** See {@link #of}. */\r\nenum E { A; static E of() { return A; } }\r\n");

    assertThat(result.read("p/AppErrors.java")).contains("/** See {@link E#of}. */\r\n");
  }

  @Test
  void whatCannotBeCarriedIsNamedWithItsCause() throws Exception {
    Import result =
        Import.of(
            folder,
            List.of("--http-status", "code"),
            "E.java",
            """
            enum E {
              A(4001, "a"), B(4002, null) { @Deprecated @Override public String toString() { return "b"; } };
              private final int code; public final String tag;
              E(int code, String tag) { this.code = code; this.tag = tag; }
            }""");

    assertThat(result.output()).contains("The column code holds no HTTP status");
    assertThat(result.output()).contains("since it is null for B");
    assertThat(result.output()).contains("the annotations of the first that overrode toString()");
  }

  @Test
  void nestedTypesAndMethodReferencesStillWork() throws Exception {
    Import result =
        imported(
            """
            import java.util.function.Function;
            enum E {
              A(1, Level.LOW, Exception::new), B(2, E.Level.HIGH, E::wrap);
              enum Level { LOW, HIGH; private int weight() { return ordinal() + OFFSET; } }
              static class Reader { int read(E e) { return e.code; } }
              private static final int OFFSET = 5;
              private final int code; private final Level level; private final Function<String, Exception> maker;
              E(int code, Level level, Function<String, Exception> maker) { this.code = code; this.level = level; this.maker = maker; }
              private static Exception wrap(String text) { return new RuntimeException(text); }
              Level getLevel() { return level; }
              String describe() { return maker.apply("x") + "" + level.weight(); }
            }""");

    result.same(forEach("(e.getLevel() == E.Level.LOW) + e.describe() + new E.Reader().read(e)"));
  }

  @Test
  void aNestedEnumStillReachesItsSiblings() throws Exception {
    Import result =
        Import.of(
            folder,
            List.of(),
            "Outer.java",
            """
            package p;
            class Outer {
              interface Coded { int FIRST = 7; int getCode(); }
              private static final String UNIT = " ms";
              static String shout(String text) { return text + "!"; }
              enum E implements Coded {
                A(FIRST, "Over 5" + UNIT);
                private final int code; private final String msg;
                E(int code, String msg) { this.code = code; this.msg = msg; }
                public int getCode() { return code; }
                String loud() { return shout(msg + UNIT); }
              }
            }""");

    assertThat(
            result.after(
                "none", "Outer.Coded coded = E.A; seen.add(coded.getCode() + E.A.loud());"))
        .isEqualTo("[7Over 5 ms ms!]");
  }
}
