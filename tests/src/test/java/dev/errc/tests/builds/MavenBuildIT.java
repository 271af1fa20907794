package dev.errc.tests.builds;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.errc.tests.Jdk;
import dev.errc.tests.docs.Page;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real Maven builds against the packaged jars. */
class MavenBuildIT {
  private static final String DOMAIN = "src/main/java/StorageErrors.java";
  private static final String USE = Page.README.blocks("java").get(1);

  private ConsumerProject project;

  @BeforeEach
  void followTheReadme(@TempDir Path folder) throws IOException {
    project = ConsumerProject.fromReadme(folder);
  }

  private ConsumerProject readmeExample() throws IOException {
    return project
        .write(DOMAIN, Page.README.blocks("java").get(0))
        .write(
            "src/main/java/Main.java",
            "import dev.errc.*; class Main { public static void main(String[] args) {\n"
                + USE
                + "}}");
  }

  @ParameterizedTest
  @ValueSource(ints = {17, 25})
  void theReadmesExamplePrintsWhatItsCommentsSay(int feature) throws Exception {
    Jdk jdk = Jdk.atLeast(feature);
    String comments =
        USE.lines()
            .filter(line -> line.contains("// "))
            .map(line -> line.split("// ", 2)[1] + "\n")
            .collect(joining());

    assertThat(readmeExample().build(jdk).runMain(jdk)).isEqualTo(comments);
  }

  @Test
  void laterBuildsNeedNoClean() throws Exception {
    readmeExample().build(Jdk.CURRENT).build(Jdk.CURRENT);

    project.edit(DOMAIN, "No object", "Lost").build(Jdk.CURRENT);

    assertThat(project.runMain(Jdk.CURRENT)).startsWith("Lost cat.png");
  }

  @Test
  void editingOnlyATranslationGivesTheNewText() throws Exception {
    String file = buildInGerman();

    project.edit(file, "fehlt", "ist nicht").build(Jdk.CURRENT);

    assertThat(project.runMain(Jdk.CURRENT)).startsWith("cat.png ist nicht in photos\n");
  }

  @Test
  void aBrokenTranslationThatMavenDidNotCheckGivesTheDeclaredText() throws Exception {
    String file = buildInGerman();

    project.edit(file, "{key}", "{kye}").build(Jdk.CURRENT);

    assertThat(project.runMain(Jdk.CURRENT)).startsWith("No object cat.png in bucket photos\n");
  }

  @Test
  void aDuplicateCodeFailsTheBuildWithOneError() throws Exception {
    Jdk.Outcome outcome =
        readmeExample().edit(DOMAIN, "code = 2", "code = 1").maven(Jdk.CURRENT, "compile");

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.output()).contains("StorageErrors.java:[10,17] [errc:duplicate-code]");
    assertThat(outcome.output()).contains("] 1 error");
  }

  @Test
  void itWorksBesideLombok() throws Exception {
    String lombok =
        "<groupId>org.projectlombok</groupId><artifactId>lombok</artifactId><version>1.18.48</version>";
    project
        .with("lombok")
        .edit(
            "pom.xml", "\n<dependencies>", "<dependencies><dependency>" + lombok + "</dependency>")
        .edit(
            "pom.xml",
            "<annotationProcessorPaths>",
            "<annotationProcessorPaths><path>" + lombok + "</path>");

    assertThat(project.build(Jdk.CURRENT).runMain(Jdk.CURRENT))
        .isEqualTo("Order(id=7) is paid [order:1] 7\n");
    project
        .write(
            "src/main/java/Failure.java",
            "@lombok.RequiredArgsConstructor @lombok.Getter class Failure extends Exception { final OrderErrc code; final String message; }")
        .edit(
            "src/main/java/OrderErrors.java", "@ErrorDomain", "@ErrorDomain(base = Failure.class)");
    project.edit("src/main/java/Main.java", "error.order().getId()", "error.code");
    assertThat(project.build(Jdk.CURRENT).runMain(Jdk.CURRENT))
        .isEqualTo("Order(id=7) is paid [order:1] PAID\n");

    project
        .edit("pom.xml", "<path>" + lombok + "</path>", "")
        .edit(
            "pom.xml",
            "</annotationProcessorPaths>",
            "<path>" + lombok + "</path></annotationProcessorPaths>");
    assertThat(project.maven(Jdk.CURRENT, "clean", "compile").output())
        .contains("Lombok writes its constructors");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCatalogSpansSeveralModules(boolean jpms) throws Exception {
    project
        .with("modules")
        .edit(
            "pom.xml",
            "<properties>",
            "<packaging>pom</packaging><modules><module>storage</module><module>app</module></modules><properties>");
    if (jpms) {
      project.with("module-infos");
    }
    List<String> jars = List.of("storage/target/storage-1.jar", "app/target/app-1.jar");

    project.build(Jdk.CURRENT);

    assertThat(
            jpms
                ? project.java(Jdk.CURRENT, "-p", jars, "-m", "app/app.Main")
                : project.java(Jdk.CURRENT, "-cp", jars, "app.Main"))
        .isEqualTo("[storage, app] true\na fehlt\n");
    project.edit("app/src/main/java/app/AppErrors.java", "code = 2", "code = 1");
    assertThat(project.maven(Jdk.CURRENT, "compile").output())
        .contains(
            "[errc:catalog-code] Code 1 is taken by both storage.StorageErrors.lost() and app.AppErrors.closed()");
  }

  @Test
  void translationsAreCheckedBeforeTheResourcesAreCopied() throws Exception {
    readmeExample()
        .edit(DOMAIN, "\"storage\"", "\"storage\", locales = \"de\"")
        .write("src/main/resources/StorageErrors_de.properties", "objectNotFound = {key} {bucket}");

    Jdk.Outcome outcome = project.maven(Jdk.CURRENT, "compiler:compile");

    assertThat(outcome.output()).contains("[errc:untranslated]");
    assertThat(outcome.status()).isEqualTo(0);
  }

  /** Builds the README's example with a translation, and gives that file. */
  private String buildInGerman() throws Exception {
    String file = "src/main/resources/StorageErrors_de.properties";
    readmeExample()
        .edit(DOMAIN, "\"storage\"", "\"storage\", locales = \"de\"")
        .edit(
            "src/main/java/Main.java", "e.getMessage()", "e.errorMessage(java.util.Locale.GERMAN)")
        .write(file, "objectNotFound = {key} fehlt in {bucket}\ntimedOut = {millis} ms")
        .build(Jdk.CURRENT);
    return file;
  }
}
