package dev.errc.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errc.ErrorCode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the exports come from and go to. The module {@code tests} compiles and runs them. */
class ExportTest {
  private static final String DOMAIN =
      """
      package lib;
      /** What a disk does. @see String */
      @ErrorDomain public interface DiskErrors {
        /**
         * All {@code blocks} are used.
         *
         * @param files what did not fit
         * @deprecated Disks grow now.
         */
        @Deprecated @Error(code = 2, message = "Full", conditions = FaultConditions.Transient.class)
        void full(@Sensitive String key, Map<DiskErrc, List<Long>> files, DiskErrc earlier, DiskException cause);
        @Error(code = 1, message = "No {file}") void missing(String file);
      }""";

  private static final String CONDITIONS =
      """
      package lib;
      /** How to react. */
      @ErrorConditions public interface FaultConditions {
        /** Worth another try. */
        @Condition(message = "Again") interface Transient {}
        @Condition(message = "Busy", kinds = ErrorKind.ABORTED) interface Overloaded extends Transient {}
      }""";

  private static final String CATALOG =
      """
      package app;
      @ErrorCatalog(domains = lib.DiskErrors.class, exports = {Export.TYPESCRIPT, Export.CPP})
      interface AppCatalog {}""";

  @TempDir Path folder;

  private Project project(String name) {
    return new Project(folder.resolve(name));
  }

  private Project library() {
    return project("lib").source(DOMAIN).source(CONDITIONS);
  }

  private static List<String> exportsOf(Project project) {
    return List.of(
        project.read("generated/app/AppCatalog.hpp"), project.read("generated/app/AppCatalog.ts"));
  }

  private List<String> fromSource() {
    return exportsOf(
        project("whole").source(DOMAIN).source(CONDITIONS).source(CATALOG).build(Tool.JAVAC));
  }

  @ParameterizedTest
  @EnumSource(Tool.class)
  void sourcesAJarAndAnIncrementalBuildGiveTheSameBytes(Tool tool) {
    List<String> expected = fromSource();
    Path jar = library().build(tool).jar();

    assertThat(exportsOf(project("app").dependsOn(jar).source(CATALOG).build(tool)))
        .isEqualTo(expected);
    assertThat(exportsOf(project("lib").source(CATALOG).build(tool))).isEqualTo(expected);
    assertThat(exportsOf(library().clean().source(CATALOG).build(tool))).isEqualTo(expected);
    for (String export : expected) {
      assertThat(export).contains("All blocks are used.");
      assertThat(export).containsMatch("deprecated.{1,2}Disks grow now");
      assertThat(export).contains("Worth another try.");
    }
    assertThat(expected.get(1)).contains("/** what did not fit */\n      readonly files?:");
  }

  @Test
  void aJarOnTheModulePathGivesThemToo() {
    Path runtime = Project.locationOf(ErrorCode.class);
    Path jar = library().build(Tool.JAVAC).jar();
    Project app =
        project("app")
            .source(CATALOG)
            .sourceFile(
                "module-info.java",
                "@SuppressWarnings(\"requires-automatic\") module app { requires lib; requires dev.errc; }")
            .options("--module-path", jar + File.pathSeparator + runtime);

    assertThat(exportsOf(app.build(Tool.JAVAC))).isEqualTo(fromSource());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{\"errors\": [",
        "[]",
        "{\"errors\": 1}",
        "{\"interface\": \"other.DiskErrors\"}"
      })
  void withoutItsJsonADomainNeedsItsParameterNamesForTypeScriptAlone(String damaged) {
    Project library = library().build(Tool.JAVAC).resource("META-INF/errc/disk.json", damaged);
    Project app = project("app").dependsOn(library.path("classes"));

    assertThat(app.source(CATALOG).texts(Tool.JAVAC).get(0))
        .startsWith(
            "error [errc:export-parameters] TypeScript needs the names of the parameters of lib.DiskErrors");
    app.source(CATALOG.replace("Export.TYPESCRIPT, ", "")).build(Tool.JAVAC).clean();

    library
        .clean()
        .options("-parameters")
        .build(Tool.JAVAC)
        .resource("META-INF/errc/disk.json", damaged);
    assertThat(exportsOf(app.source(CATALOG).build(Tool.JAVAC)).get(1)).contains("readonly file?:");
  }

  @Test
  void aCatalogThatAsksForNoExportGetsNone() throws IOException {
    Project project =
        library()
            .source(CATALOG.replaceFirst(", exports = \\{.*?}", ""))
            .options("-Aerrc.exportDir=" + folder.resolve("out"));

    assertThat(project.build(Tool.JAVAC).files("generated/app").keySet())
        .containsExactly("AppCatalog.html", "AppRegistry.java");
    assertThat(Files.exists(folder.resolve("out"))).isFalse();
  }

  @Test
  void theCopyChangesOnlyWithItsTextAndOnlyAfterACompileWithoutErrors() throws IOException {
    Path copy = folder.resolve("web/src/AppCatalog.ts");
    Project project =
        library().source(CATALOG).options("-Aerrc.exportDir=" + copy.getParent()).build(Tool.JAVAC);
    assertThat(Files.readString(copy)).isEqualTo(exportsOf(project).get(1));
    FileTime longAgo = FileTime.fromMillis(1000);
    Files.setLastModifiedTime(copy, longAgo);

    project.clean().build(Tool.JAVAC);
    assertThat(project.clean().source(DOMAIN.replace("code = 2", "code = 1")).texts(Tool.JAVAC))
        .isNotEmpty();
    assertThat(Files.getLastModifiedTime(copy)).isEqualTo(longAgo);

    project.clean().source(DOMAIN.replace("Full", "No room")).build(Tool.JAVAC);
    assertThat(Files.readString(copy)).contains("No room");
  }

  @Test
  void aCopyThatCannotBeWrittenOrWouldReplaceAnotherIsAnError() {
    Project project = library().source(CATALOG);
    Path file = project.write("file", "text".getBytes(UTF_8));

    assertThat(
            project.options("-Aerrc.exportDir=" + file.resolve("below")).texts(Tool.JAVAC).get(0))
        .startsWith("error [errc:io] Cannot write");
    project
        .clean()
        .source(CATALOG.replace("package app", "package other"))
        .options("-Aerrc.exportDir=" + folder);
    assertThat(project.texts(Tool.JAVAC).get(0))
        .startsWith(
            "error [errc:export-name] app.AppCatalog and other.AppCatalog would both be copied to");
  }

  @Test
  void thePageShowsTheConditionsThatTheCatalogLists() {
    Project project =
        library()
            .source(
                "package app; @ErrorConditions interface PagerConditions { @Condition(message = \"a\", kinds = ErrorKind.UNKNOWN) interface Urgent {} }")
            .source(
                "package app; @ErrorCatalog(domains = lib.DiskErrors.class, conditions = PagerConditions.class) interface AppCatalog {}");

    assertThat(project.build(Tool.JAVAC).read("generated/app/AppCatalog.html"))
        .contains("<option>PagerCondition.URGENT</option>");
  }
}
