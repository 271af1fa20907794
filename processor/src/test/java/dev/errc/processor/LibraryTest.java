package dev.errc.processor;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Declarations that refer to those of a library, which the compiler reads from class files. */
class LibraryTest {
  private static final String CONDITIONS =
      """
      package lib;
      @ErrorConditions public interface FaultConditions {
        @Condition(message = "Again") interface Transient {}
        @Condition(message = "Busy") interface Overloaded extends Transient {}
      }""";

  private static final String USER =
      """
      @ErrorDomain interface ShopErrors {
        @Error(code = 1, message = "a", conditions = lib.FaultConditions.Overloaded.class) void full();
      }""";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Tool.class)
  void conditionsAndDomainsOfAJarCanBeNamed(Tool tool) throws Exception {
    Path jar =
        new Project(folder.resolve("lib"))
            .source(CONDITIONS)
            .source(
                """
                package lib;
                @ErrorDomain public interface DiskErrors {
                  @Error(code = 1, message = "No {file}") void missing(String file);
                  @Error(code = 2, message = "Full") void full();
                }""")
            .build(tool)
            .jar();

    Project app =
        new Project(folder.resolve("app"))
            .dependsOn(jar)
            .source(USER)
            .source(
                """
                @ErrorConditions interface ShopConditions {
                  @Condition(message = "a", includes = @Codes(domain = lib.DiskErrors.class, errors = "full"))
                  interface NoRoom {}
                }""")
            .source(
                """
                class Main {
                  static Object run() {
                    return List.of(
                        ShopErrc.FULL.is(lib.FaultCondition.TRANSIENT),
                        lib.DiskErrc.FULL.is(ShopCondition.NO_ROOM),
                        lib.DiskErrc.MISSING.is(ShopCondition.NO_ROOM));
                  }
                }""");

    assertThat(app.build(tool).run("Main")).isEqualTo("[true, true, false]");
  }

  @ParameterizedTest
  @EnumSource(Tool.class)
  void aCatalogFindsCollisionsBetweenJars(Tool tool) {
    Project app = new Project(folder.resolve("app"));
    for (String lib :
        List.of(
            "a name = \"disk\"", "b name = \"disk\"", "c idFormat = \"disk:%d\", name = \"net\"")) {
      String[] parts = lib.split(" ", 2);
      String source =
          "package %s; @ErrorDomain(%s) public interface LibErrors { @Error(code = 1, message = \"{x}\") void one(int x); }";
      app.dependsOn(
          new Project(folder.resolve(parts[0]))
              .source(source.formatted(parts[0], parts[1]))
              .build(tool)
              .jar());
    }
    app.source(
        "@ErrorCatalog(domains = {a.LibErrors.class, b.LibErrors.class, c.LibErrors.class}, uniqueCodes = true) interface AllCatalog {}");

    assertThat(app.texts(tool))
        .containsExactly(
            "error [errc:duplicate-domain] b.LibErrors and a.LibErrors are both named \"disk\". Set another name on one of them.",
            "error [errc:duplicate-id] The id disk:1 belongs to both a.LibErrors.one() and c.LibErrors.one(). Change one of them.",
            "error [errc:catalog-code] Code 1 is taken by both a.LibErrors.one() and c.LibErrors.one(). Change one of them, or drop uniqueCodes.");
  }

  @ParameterizedTest
  @EnumSource(Tool.class)
  void aCatalogWarnsOfAConditionThatALibraryDoesNotPassOn(Tool tool) {
    Path conditions = new Project(folder.resolve("lib")).source(CONDITIONS).build(tool).jar();
    Path domains =
        new Project(folder.resolve("core"))
            .dependsOn(conditions)
            .source("package core; " + USER.replace("interface", "public interface"))
            .source(
                """
                package core;
                @ErrorConditions public interface TillConditions {
                  @Condition(message = "a") interface Jammed extends lib.FaultConditions.Transient {}
                }""")
            .source(
                """
                package core;
                @ErrorDomain public interface TillErrors {
                  @Error(code = 1, message = "a") void shut();
                  @Error(code = 2, message = "b", conditions = TillConditions.Jammed.class) void stuck();
                }""")
            .build(tool)
            .jar();
    // The Eclipse compiler itself gives up on a type whose parent is missing.
    for (String error :
        tool == Tool.JAVAC
            ? List.of("ShopErrors.full()", "TillErrors.stuck()")
            : List.of("ShopErrors.full()")) {
      String domain = error.substring(0, error.indexOf('.'));
      Project app =
          new Project(folder.resolve(domain))
              .dependsOn(domains)
              .source("@ErrorCatalog(domains = core." + domain + ".class) interface AllCatalog {}");

      assertThat(app.texts(tool).toString())
          .startsWith("[warning [errc:class-path] core." + error + " names a condition");
      assertThat(app.clean().dependsOn(conditions).texts(tool)).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(Tool.class)
  void aLibraryBuiltWithoutTheProcessorIsNamed(Tool tool) throws Exception {
    Path jar =
        new Project(folder.resolve("lib"))
            .source(CONDITIONS)
            .options("-proc:none")
            .build(tool)
            .jar();

    assertThat(new Project(folder.resolve("app")).dependsOn(jar).source(USER).compile(tool))
        .containsExactly(
            new Message(
                "ShopErrors.java",
                2,
                "error [errc:not-generated] lib.FaultConditions was compiled without the errc processor, so FaultCondition does not exist. Add the processor to that build, or pass its source to this one."));
  }
}
