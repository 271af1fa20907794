package dev.errc.sample;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ReadmeIT {
  @Test
  void theReadmesCommandPrintsWhatTheReadmeShows() throws Exception {
    Matcher blocks =
        Pattern.compile("(?s)```sh\nmvn [^\n]*sample-app[^\n]*\n(.*?)```\\s*```text\n(.*?)```")
            .matcher(Files.readString(Path.of("../README.md")));
    assertThat(blocks.find()).isTrue();

    StringBuilder output = new StringBuilder();
    for (String line : blocks.group(1).lines().toList()) {
      List<String> command =
          new ArrayList<>(List.of(line.replace("'", "").replace(" &&", "").split(" ", -1)));
      command.set(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
      command.add(1, "-Duser.language=en"); // The command's own setting comes later, and wins.
      Process process =
          new ProcessBuilder(command).directory(new File("..")).redirectErrorStream(true).start();
      output.append(new String(process.getInputStream().readAllBytes(), UTF_8));
      assertThat(process.waitFor()).isEqualTo(0);
    }

    assertThat(output.toString().replace("\r\n", "\n")).isEqualTo(blocks.group(2));
  }
}
