package dev.errc.tests.promises;

import static com.google.common.truth.Truth.assertThat;

import dev.errc.ErrorCode;
import dev.errc.processor.ErrcProcessor;
import dev.errc.tests.Jdk;
import dev.errc.tests.Jdk.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each release's program for Java 8 on JVM 8, with today's jars. */
class FrozenJava8IT {
  private static final String RUNTIME = Jdk.locationOf(ErrorCode.class);

  @TempDir Path folder;

  static List<Path> programs() throws IOException {
    return FrozenReleaseIT.releases().stream()
        .map(release -> release.resolve("java-8"))
        .filter(Files::exists)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("programs")
  void itsCompiledCodeRunsAndReadsItsSerializedExceptions(Path program) throws Exception {
    assertRunsAsItDid(program, program.resolve("till.jar"));
  }

  @ParameterizedTest
  @MethodSource("programs")
  void itsSourceStillBuildsAndDoesTheSame(Path program) throws Exception {
    String processor = Jdk.locationOf(ErrcProcessor.class) + File.pathSeparator + RUNTIME;
    try (Stream<Path> sources = Files.list(program.resolve("src/till"))) {
      assertThat(
              Jdk.CURRENT.run(
                  folder,
                  "javac",
                  "--release",
                  8,
                  "-Xlint:-options",
                  "-cp",
                  RUNTIME,
                  "-processorpath",
                  processor,
                  "-d",
                  folder,
                  sources.toList()))
          .isEqualTo(new Outcome(0, ""));
    }

    assertRunsAsItDid(program, folder);
  }

  private void assertRunsAsItDid(Path program, Path classes) throws Exception {
    assertThat(
            Jdk.exactly(8)
                .run(
                    folder,
                    "java",
                    "-cp",
                    classes + File.pathSeparator + RUNTIME,
                    "till.Main",
                    "read",
                    program.resolve("exceptions.ser")))
        .isEqualTo(
            new Outcome(0, Files.readString(program.resolve("output.txt")).replace("\r\n", "\n")));
  }
}
