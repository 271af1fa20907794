package dev.errc.tests.exports;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the C++ and TypeScript programs that were written against a release, on today's exports. */
class FrozenExportsIT {
  @TempDir Path folder;

  static List<Path> releasesWithExports() throws IOException {
    try (Stream<Path> all = Files.list(Path.of("src/test/frozen").toAbsolutePath())) {
      return all.filter(release -> Files.exists(release.resolve("src/use.cpp"))).sorted().toList();
    }
  }

  private Workspace exportedToday(Path release) throws IOException {
    Path sources = release.resolve("src");
    return new Workspace(folder)
        .with(sources)
        .with(sources.resolve("shop"))
        .javac("-Aerrc.resources=" + sources);
  }

  @ParameterizedTest
  @MethodSource("releasesWithExports")
  void itsCppProgramRunsAlsoWithItsOwnHeaderBesideTodays(Path release) throws Exception {
    Workspace workspace = exportedToday(release);
    assertThat(workspace.runCpp("g++", "-std=c++17", "use.cpp")).isEmpty();

    Path old = release.resolve("generated/shop/ShopCatalog.hpp");
    assertThat(workspace.runCpp("g++", "-std=c++17", "-include", old, "use.cpp")).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("releasesWithExports")
  void itsTypeScriptProgramRuns(Path release) throws Exception {
    assertThat(exportedToday(release).runTypeScript("use.ts")).isEmpty();
  }
}
