package dev.errc.tests.builds;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.errc.tests.Jdk;
import dev.errc.tests.docs.Page;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the tutorial from its first block to its last, with real Maven. */
class TutorialIT {
  @TempDir Path folder;

  @Test
  void eachStepPrintsWhatThePageShows() throws Exception {
    Page page = new Page(Path.of("../docs/tutorial.md"));
    String pom = page.blocks("xml").get(0);
    ConsumerProject project =
        ConsumerProject.fromSnippet(
            folder, pom.substring(pom.indexOf("<properties>"), pom.indexOf("</project>")));

    Jdk.Outcome last = null;
    int checked = 0;
    for (Page.Block block : page.blocks()) {
      List<String> lines = block.text().lines().toList();
      switch (block.info()) {
        case "java file", "properties file" ->
            project.write(lines.get(0).split(" ", 2)[1], block.text());
        case "diff" ->
            project.edit(
                "src/main/java/shop/OrderErrors.java",
                lines.get(0).substring(1),
                lines.get(1).substring(1));
        case "sh" -> last = run(project, lines);
        case "text" -> {
          assertThat(last.output() + "\n")
              .contains(block.text().startsWith("[errc:") ? lines.get(0) : block.text());
          assertWithMessage(last.output())
              .that(last.status())
              .isEqualTo(block.text().startsWith("[errc:") ? 1 : 0);
          checked++;
        }
        default -> assertThat(block.text()).isEqualTo(pom);
      }
    }

    assertThat(checked).isEqualTo(page.blocks("sh").size());
  }

  /** Runs Maven, and then perhaps {@code cat}. */
  private Jdk.Outcome run(ConsumerProject project, List<String> commands) throws Exception {
    String[] words = commands.get(0).split(" ", -1);
    assertThat(words[0]).isEqualTo("mvn");
    Jdk.Outcome outcome = project.maven(Jdk.CURRENT, Arrays.copyOfRange(words, 1, words.length));
    return commands.size() == 1
        ? outcome
        : new Jdk.Outcome(
            outcome.status(),
            Files.readString(folder.resolve(commands.get(1).replaceFirst("^cat ", ""))));
  }
}
