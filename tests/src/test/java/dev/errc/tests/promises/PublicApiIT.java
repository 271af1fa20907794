package dev.errc.tests.promises;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.errc.ErrorCode;
import dev.errc.grpc.GrpcErrors;
import dev.errc.processor.ErrcProcessor;
import dev.errc.spring.ProblemStatusHandler;
import dev.errc.system.SystemErrors;
import dev.errc.tests.Jdk;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares the packaged jars with those of each release, which are kept in {@code api}. */
class PublicApiIT {
  private static final Path RELEASES = Path.of("../api");

  /** A class of each jar, by which today's is found. */
  private static final Map<String, Class<?>> JARS =
      Map.of(
          "errc-annotations.jar", ErrorCode.class,
          "errc-system.jar", SystemErrors.class,
          "errc-spring.jar", ProblemStatusHandler.class,
          "errc-grpc.jar", GrpcErrors.class);

  static List<Path> releasedJars() throws IOException {
    try (Stream<Path> files = Files.walk(RELEASES)) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releasedJars")
  void aJarBreaksNoProgramOfARelease(Path released) throws Exception {
    Path today = Path.of(Jdk.locationOf(JARS.get(released.getFileName().toString())));

    assertWithMessage("Code that uses %s must keep working, so undo these changes", released)
        .that(ApiBreaks.between(released, today))
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("dev.errc.tests.promises.FrozenReleaseIT#releases")
  void theProcessorHasTheOptionsOfARelease(Path frozen) throws IOException {
    Path options = RELEASES.resolve(frozen.getFileName()).resolve("processor-options.txt");

    assertThat(new ErrcProcessor().getSupportedOptions())
        .containsAtLeastElementsIn(Files.readAllLines(options));
  }

  @Test
  void theRuntimeJarIsUnder200Kb() {
    assertThat(new File(Jdk.locationOf(ErrorCode.class)).length()).isLessThan(200_000L);
  }
}
