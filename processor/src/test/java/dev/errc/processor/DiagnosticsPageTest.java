package dev.errc.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.errc.processor.diagnostic.Mistake;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DiagnosticsPageTest {
  @Test
  void thePageListsExactlyTheTagsThatExistWithTheirSeverity() throws IOException {
    List<String> listed =
        Pattern.compile("(?m)^\\| `(errc:[a-z-]+)` \\| (\\w+) ")
            .matcher(Files.readString(Path.of("../docs/diagnostics.md")))
            .results()
            .map(row -> row.group(1) + " " + row.group(2))
            .toList();

    assertThat(listed)
        .containsExactlyElementsIn(
            Stream.concat(
                    Stream.of(RunningJdk.TAG + " error"),
                    Stream.of(Mistake.values())
                        .map(
                            mistake ->
                                mistake.tag() + (mistake.isWarning() ? " warning" : " error")))
                .distinct()
                .toList());
  }
}
