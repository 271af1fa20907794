package dev.errc.tests.promises;

import static com.google.common.truth.Truth.assertThat;

import dev.errc.ErrorCode;
import dev.errc.tests.Jdk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shows what {@link PublicApiIT} refuses, on two versions of a small jar. */
class ApiBreaksTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class A {}                                    | class B {}                                        | A: CLASS_REMOVED
          class A {}                                    | final class A {}                                  | A: CLASS_NOW_NOT_EXTENDABLE
          class A {}                                    | interface A {}                                    | A: CLASS_TYPE_CHANGED
          class A {}                                    | class A { public A(int a) {} }                    | A.new: CONSTRUCTOR_REMOVED
          class A extends Exception {}                  | class A {}                                        | A: SUPERCLASS_REMOVED
          interface A extends Cloneable {}              | interface A {}                                    | A: INTERFACE_REMOVED
          interface A extends List<String> {}           | interface A extends List<Long> {}                 | A: GENERICS_CHANGED
          interface A<T> {}                             | interface A<T extends Number> {}                  | A: GENERICS_CHANGED
          interface A { enum B implements A {} }        | sealed interface A { enum B implements A {} }     | A: SEALING_CHANGED
          sealed interface A { enum B implements A {} } | interface A { enum B implements A {} }            | A: SEALING_CHANGED
          enum A { X, Y }                               | enum A { X }                                      | A.Y: FIELD_REMOVED
          class A { public int f; }                     | class A { public long f; }                        | A.f: FIELD_TYPE_CHANGED
          class A { public void m() {} }                | class A { void m() {} }                           | A.m: METHOD_LESS_ACCESSIBLE
          class A { public static class B {} }          | class A { static class B {} }                     | A$B: CLASS_LESS_ACCESSIBLE
          class A { protected void m() {} }             | class A {}                                        | A.m: METHOD_REMOVED
          class A { public void m() {} }                | class A { protected void m() {} }                 | A.m: METHOD_LESS_ACCESSIBLE
          class A { public void m() {} }                | class A { public final void m() {} }              | A.m: METHOD_NOW_FINAL
          class A { public void m() {} }                | class A { public static void m() {} }             | A.m: METHOD_NOW_STATIC
          interface A { int m(); }                      | interface A { long m(); }                         | A.m: METHOD_RETURN_TYPE_CHANGED
          interface A { void m(int a); }                | interface A { void m(long a); }                   | A.m: METHOD_REMOVED
          interface A { void m(int... a); }             | interface A { void m(int[] a); }                  | A.m: METHOD_NO_LONGER_VARARGS
          interface A { void m(); }                     | interface A { void m() throws Exception; }        | A.m: METHOD_NOW_THROWS_CHECKED_EXCEPTION
          interface A { void m() throws Exception; }    | interface A { void m(); }                         | A.m: METHOD_NO_LONGER_THROWS_CHECKED_EXCEPTION
          interface A { List<List<String>> m(); }       | interface A { List<List<Long>> m(); }             | A.m: GENERICS_CHANGED
          interface A { default void m() {} }           | interface A { void m(); }                         | A.m: METHOD_NOW_ABSTRACT
          interface A {}                                | interface A { void m(); }                         | A.m: METHOD_ADDED_TO_INTERFACE
          abstract class A {}                           | abstract class A { protected abstract void m(); } | A.m: METHOD_ABSTRACT_ADDED_TO_CLASS
          @interface A {}                               | @interface A { int m(); }                         | A.m: METHOD_ABSTRACT_ADDED_TO_CLASS
          @interface A { int m() default 1; }           | @interface A {}                                   | A.m: METHOD_REMOVED
          @interface A { int m() default 1; }           | @interface A { int m(); }                         | A.m: DEFAULT_CHANGED
          @interface A { int m() default 1; }           | @interface A { int m() default 2; }               | A.m: DEFAULT_CHANGED
          @Target({TYPE, FIELD}) @interface A {}        | @Target(TYPE) @interface A {}                     | A: TARGET_REMOVED
          @Retention(RUNTIME) @interface A {}           | @Retention(CLASS) @interface A {}                 | A: RETENTION_CHANGED
          """)
  void aChangeThatBreaksAProgramIsRefused(String before, String after, String verdict)
      throws Exception {
    assertThat(breaks("dev.errc", before, after)).contains("dev.errc.Api$" + verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class A {}                                   | class A {} public interface B { void m(); }
          class A { void m() {} }                      | class A implements Cloneable { public void n() {} }
          interface A {}                               | interface A { default void m() {} static void n() {} }
          class A { List<Long> f; A() {} }             | class A { List<String> f; A(int a) {} }
          class A { static class B { public int f; } } | class A {}
          enum A { X }                                 | enum A { X, Y }
          @interface A {}                              | @interface A { int m() default 1; }
          @Target(TYPE) @interface A {}                | @Target({TYPE, FIELD}) @interface A {}
          @ErrorDomain interface A {}                  | @ErrorDomain interface A { void newError(); }
          """)
  void anAdditionThatAsksNothingOfAProgramIsAllowed(String before, String after) throws Exception {
    assertThat(breaks("dev.errc", before, after)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "dev.errc.internal, false",
    "dev.errc.internal.text, false",
    "dev.errc.internals, true",
    "dev.errc.spi, true" // Generated code in other people's jars calls it.
  })
  void onlyTheInternalPackagesAreFreeToChange(String packageName, boolean refused)
      throws Exception {
    assertThat(breaks(packageName, "class A {}", "class B {}")).hasSize(refused ? 1 : 0);
  }

  @Test
  void compilingForAnOlderJavaIsAllowed() throws Exception {
    String type = "enum A { X; private int hidden; public class B { int n = hidden; } }";

    assertThat(
            ApiBreaks.between(
                jar("released", "17", "dev.errc", type), jar("today", "8", "dev.errc", type)))
        .isEmpty();
  }

  private Set<String> breaks(String packageName, String before, String after) throws Exception {
    return ApiBreaks.between(
        jar("released", "17", packageName, before), jar("today", "17", packageName, after));
  }

  private Path jar(String name, String release, String packageName, String type) throws Exception {
    Path classes = Files.createDirectory(folder.resolve(name));
    Path source =
        Files.writeString(
            classes.resolve("Api.java"),
            """
            package %s;
            import static java.lang.annotation.ElementType.*;
            import static java.lang.annotation.RetentionPolicy.*;
            import dev.errc.annotation.*;
            import java.lang.annotation.*;
            import java.util.*;
            public interface Api { %s }
            """
                .formatted(packageName, type));
    Path jar = folder.resolve(name + ".jar");
    String runtime = Jdk.locationOf(ErrorCode.class);
    run(
        "javac",
        "-proc:none",
        "-Xlint:-options",
        "-nowarn",
        "--release",
        release,
        "-cp",
        runtime,
        source.toString());
    run("jar", "--create", "--file", jar.toString(), "-C", classes.toString(), ".");
    return jar;
  }

  private static void run(String tool, String... arguments) {
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
        .isEqualTo(0);
  }
}
