package dev.errc.tests.java8;

import static com.google.common.truth.Truth.assertThat;
import static dev.errc.tests.java8.Programs.GRPC;
import static dev.errc.tests.java8.Programs.RUNTIME;
import static dev.errc.tests.java8.Programs.SOURCES;
import static dev.errc.tests.java8.Programs.SYSTEM;
import static dev.errc.tests.java8.Programs.compile;
import static dev.errc.tests.java8.Programs.files;
import static dev.errc.tests.java8.Programs.java;
import static dev.errc.tests.java8.Programs.libraries;
import static dev.errc.tests.java8.Programs.path;

import dev.errc.system.SystemErrors;
import dev.errc.tests.Jdk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One program behaves the same whichever Java it is compiled for, and whichever runs it. */
class SameBehaviourIT {
  private static final Path DOMAINS = SOURCES.resolve("domains");
  private static final Path CATALOG = SOURCES.resolve("catalog");
  private static final Path PROGRAM = SOURCES.resolve("program");
  private static final String LIBRARIES =
      path(
          RUNTIME,
          SYSTEM,
          GRPC,
          libraries(
              "(grpc|proto|perfmark|guava|failureaccess|objenesis|jsr305|error_prone_annotations).*"));

  @TempDir static Path folder;
  private static String on17;

  @BeforeAll
  static void compileForEachRelease() throws Exception {
    for (int release : List.of(8, 11, 17)) {
      compile(classes(release), release, List.of("-cp", LIBRARIES), DOMAINS, CATALOG, PROGRAM);
    }
    on17 = tour(Jdk.CURRENT, classes(17));
  }

  @Test
  void theProgramPrintsWhatItShould() throws IOException {
    String system = SystemErrors.category().name();

    assertThat(on17)
        .isEqualTo(Files.readString(PROGRAM.resolve("output.txt")).replace("PLATFORM", system));
  }

  @ParameterizedTest
  @CsvSource({"8, 8", "8, 11", "11, 11"})
  void anOlderJvmPrintsTheSame(int release, int jvm) throws Exception {
    assertThat(tour(Jdk.exactly(jvm), classes(release))).isEqualTo(on17);
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 11})
  void codeForAnOlderJavaPrintsTheSameOnThisJvm(int release) throws Exception {
    assertThat(tour(Jdk.CURRENT, classes(release))).isEqualTo(on17);
  }

  @Test
  void domainsForJava8JoinACatalogFor17(@TempDir Path library, @TempDir Path app) throws Exception {
    compile(library, 8, List.of("-cp", RUNTIME), DOMAINS);
    compile(app, 17, List.of("-cp", path(library, LIBRARIES)), CATALOG, PROGRAM);

    assertThat(tour(Jdk.CURRENT, path(app, library))).isEqualTo(on17);
  }

  @Test
  void jdk8CompilesAUserOfTheLibraryWithoutAWarning(@TempDir Path app) throws Exception {
    Jdk jdk = Jdk.exactly(8);
    String classPath = path(classes(8), LIBRARIES);

    assertThat(
            jdk.run(
                app,
                "javac",
                "-Xlint:all",
                "-Werror",
                "-cp",
                classPath,
                "-d",
                app,
                files(".java", PROGRAM)))
        .isEqualTo(new Jdk.Outcome(0, ""));
    assertThat(tour(jdk, path(app, classes(8)))).isEqualTo(on17);
  }

  @Test
  void aModularProgramRunsOn11(@TempDir Path module) throws Exception {
    Jdk jdk = Jdk.exactly(11);
    compile(module, 11, List.of("-p", path(RUNTIME, SYSTEM)), DOMAINS, SOURCES.resolve("module"));

    assertThat(java(jdk, "-p", path(module, RUNTIME, SYSTEM), "-m", "tour/tour.Main"))
        .isEqualTo("module dev.errc.system\nOptional[TIMED_OUT]\nKein Objekt für cat.png\n");
  }

  private static Path classes(int release) {
    return folder.resolve("for" + release);
  }

  private static String tour(Jdk jdk, Object classes) throws Exception {
    return java(jdk, "-cp", path(classes, LIBRARIES), "tour.Tour");
  }
}
