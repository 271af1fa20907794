package dev.errc.cli;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StagesTest {
  @ParameterizedTest
  @ValueSource(strings = {"model", "read", "decide", "write"})
  void aStageImportsOnlyTheModelAndOnlyRulesSeesErrcsInternals(String stage) throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/main/java/dev/errc/cli", stage))) {
      List<Path> checked = files.filter(file -> !file.endsWith("Rules.java")).toList();

      assertThat(checked).isNotEmpty();
      for (Path file : checked) {
        assertThat(Files.readString(file))
            .doesNotContainMatch(
                "import (static )?dev\\.errc\\.(cli\\.(?!model)|processor|internal)");
      }
    }
  }
}
