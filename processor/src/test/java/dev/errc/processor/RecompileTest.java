package dev.errc.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Hands the processor classes in place of sources, as Gradle does for what has not changed. It must
 * say and write what it did from the sources.
 */
class RecompileTest {
  private static final String DOMAIN =
      """
      package p;
      /** The shop. */
      @ErrorDomain interface ShopErrors {
        /**
         * It is gone.
         *
         * @param keys what was asked for
         */
        @Error(code = 1, message = "No {keys}") void lost(List<@Tag(value = {1, 2}, unit = java.time.DayOfWeek.MONDAY) String> keys);

        @Error(code = 0, message = "Fine") void fine();
      }""";
  private static final String TAG =
      "package p; @java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE) @interface Tag { int[] value(); java.time.DayOfWeek unit(); }";
  private static final String ZERO =
      "warning [errc:zero] fine() has code 0, which C callers and shells read as success. Use another code, or add @SuppressWarnings(\"errc:zero\").";

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> eachAcceptedCaseGivesTheSameFilesFromItsClasses() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/cases/accepted"))) {
      return files.sorted().toList().stream()
          .map(
              file ->
                  DynamicTest.dynamicTest(
                      file.getFileName().toString(),
                      () -> {
                        Project project = project(folder.resolve(file.getFileName()));
                        Stream.of(Files.readString(file).split("//---\n", -1))
                            .forEach(project::source);
                        project.compile(Tool.JAVAC);
                        SortedMap<String, String> clean = project.files("generated");
                        assertGives(project, clean);
                        // Where a generated type hides a declared one, a class cannot stand in for
                        // its source.
                        if (!Files.readString(file).contains("errc:hidden-type")) {
                          assertRegenerates(project);
                        }
                      }));
    }
  }

  @Test
  void commentsNamesTypeAnnotationsAndTheOrderOfConditionsComeFromTheNotes() throws IOException {
    Project project =
        project(folder)
            .source(TAG)
            .source(DOMAIN.replace("@ErrorDomain", "@SuppressWarnings(\"errc:zero\") @ErrorDomain"))
            .source(
                "package p; @ErrorConditions interface FaultConditions { /** First. */ @Condition(message = \"a\") interface B {} @Condition(message = \"b\") interface A {} }")
            .source(
                "package p; /** All. */ @ErrorCatalog(domains = ShopErrors.class, conditions = FaultConditions.class, exports = {Export.CPP, Export.TYPESCRIPT}) interface ShopCatalog {}")
            .build(Tool.JAVAC);

    assertThat(project.read("generated/p/ShopException.java")).contains("@Tag(");
    assertRegenerates(project);
    assertThat(compileClasses(project)).isEmpty();
  }

  @Test
  void aWarningIsRepeatedAndSaysWhereItIs() throws IOException {
    Project project = project(folder).source(TAG).source(DOMAIN);

    assertThat(project.texts(Tool.JAVAC)).containsExactly(ZERO);
    assertThat(compileClasses(project)).containsExactly(ZERO + " In p.ShopErrors.");
  }

  @Test
  void sourcesThatAreCurrentAreLeftAlone() throws IOException {
    Project project = project(folder).source(TAG).source(DOMAIN);
    project.compile(Tool.JAVAC);
    List<Path> files =
        List.of(
            project.path("generated/p/ShopErrc.java"),
            project.path("generated/p/ShopException.java"));
    for (Path file : files) {
      Files.setLastModifiedTime(file, java.nio.file.attribute.FileTime.fromMillis(0));
    }

    compileClasses(project);

    for (Path file : files) {
      assertThat(Files.getLastModifiedTime(file).toMillis()).isEqualTo(0);
    }
  }

  @Test
  void anEditThatIsUnrelatedWritesNothingAndARelatedOneIsNoticed() throws IOException {
    String attribute =
        "package p; @ErrorAttribute @interface Owner { String value() default \"core\"; }";
    Project project =
        project(folder)
            .source(attribute)
            .source(
                "package p; @ErrorDomain @Owner interface ShopErrors { @Error(code = 1, message = \"a\") void lost(String key); }")
            .build(Tool.JAVAC);
    Path page = project.path("generated/p/shop.md");
    Files.delete(page);

    assertThat(compileWithTheDomainsClass(project, "Other", "package p; class Other {}")).isEmpty();
    assertThat(Files.exists(page)).isFalse();

    compileWithTheDomainsClass(
        project,
        "Owner",
        attribute
            .replace("core", "disks")
            .replace("@ErrorAttribute", "@dev.errc.annotation.ErrorAttribute"));
    assertThat(project.read("generated/p/ShopErrc.java")).contains("disks");

    assertThat(compileWithTheDomainsClass(project, "Override", "package p; class Override {}"))
        .isEmpty();
    assertThat(project.read("generated/p/ShopErrc.java")).contains("@java.lang.Override");
  }

  private static Project project(Path root) {
    return new Project(root)
        .options("-Xlint:-processing", "-processor", UnderABuildTool.class.getName());
  }

  private static List<String> compileWithTheDomainsClass(
      Project project, String name, String source) {
    Path file = project.write("edited/" + name + ".java", source.getBytes(UTF_8));
    return compile(project, List.of("p.ShopErrors"), List.of(file));
  }

  /** Deletes all that was generated but the notes, with its classes, and has it generated again. */
  private static void assertRegenerates(Project project) throws IOException {
    SortedMap<String, String> clean = project.files("generated");
    for (String name : clean.keySet()) {
      if (!name.endsWith(".errc.json")) {
        Files.delete(project.path("generated/" + name));
      }
      if (name.endsWith(".java")) {
        Path compiled = project.path("classes/" + name);
        String glob = compiled.getFileName().toString().replace(".java", "{,$*}.class");
        try (DirectoryStream<Path> classes = Files.newDirectoryStream(compiled.getParent(), glob)) {
          for (Path file : classes) {
            Files.delete(file);
          }
        }
      }
    }

    assertGives(project, clean);
  }

  private static void assertGives(Project project, SortedMap<String, String> clean)
      throws IOException {
    assertThat(compileClasses(project).stream().filter(text -> text.startsWith("error")).toList())
        .isEmpty();
    assertThat(project.files("generated")).containsExactlyEntriesIn(clean);
  }

  /**
   * Compiles no source, and hands over the class of each one. Gives errc's diagnostics and all
   * errors.
   */
  private static List<String> compileClasses(Project project) throws IOException {
    List<String> classes =
        project.files("src").keySet().stream()
            .map(file -> file.replace(".java", "").replace('/', '.'))
            .toList();
    return compile(project, classes, List.of());
  }

  private static List<String> compile(Project project, List<String> classes, List<Path> sources) {
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    List<String> options =
        List.of(
            "-cp",
            project.path("classes") + File.pathSeparator + System.getProperty("java.class.path"),
            "-processor",
            UnderABuildTool.class.getName(),
            "-d",
            project.path("classes").toString(),
            "-s",
            project.path("generated").toString());
    JavaCompiler javac = javax.tools.ToolProvider.getSystemJavaCompiler();
    javac
        .getTask(
            null,
            null,
            found,
            options,
            classes,
            javac.getStandardFileManager(null, null, UTF_8).getJavaFileObjectsFromPaths(sources))
        .call();
    return found.getDiagnostics().stream()
        .map(
            each ->
                Message.of(
                        "",
                        -1,
                        each.getKind() == Diagnostic.Kind.ERROR,
                        each.getMessage(Locale.ROOT))
                    .text())
        .filter(text -> text.startsWith("error") || text.contains("[errc:"))
        .toList();
  }
}
