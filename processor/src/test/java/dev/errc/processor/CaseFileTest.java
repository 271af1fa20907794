package dev.errc.processor;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles each file of {@code src/test/cases} with each compiler. A line of {@code //---} starts
 * another source. A comment that starts with {@code //^} is a diagnostic expected on the line
 * above, and no other may appear. If there is a line {@code //= text}, {@code Main.run()} must give
 * that. Such a case is compiled for Java 8 and 11 as well, or only 11 if it says {@code // needs
 * Java 9}.
 */
class CaseFileTest {
  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> eachCaseGivesExactlyWhatItExpects() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/test/cases"))) {
      return files.filter(Files::isRegularFile).sorted().toList().stream().flatMap(this::testsOf);
    }
  }

  private Stream<DynamicTest> testsOf(Path file) {
    String text;
    try {
      text = Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    int oldest = !text.contains("\n//= ") ? 17 : text.contains("// needs Java 9") ? 9 : 8;
    return Stream.of(8, 11, 17)
        .filter(release -> release >= oldest)
        .map(
            release -> {
              String name = file.getFileName() + " for " + release;
              return DynamicTest.dynamicTest(name, () -> check(name, text, release));
            });
  }

  private void check(String file, String text, int release) throws Exception {
    List<SortedMap<String, String>> outputs = new ArrayList<>();
    for (Tool tool :
        text.contains("// javac only") ? List.of(Tool.JAVAC) : List.of(Tool.values())) {
      Project project = new Project(folder.resolve(tool + "-" + file));
      if (tool == Tool.JAVAC && text.contains("// no processor claims")) {
        project.options("-Xlint:-processing");
      }
      if (release < 17) {
        project.release(release);
      }

      List<String> expected = new ArrayList<>();
      for (String source : text.split("//---\n", -1)) {
        project.source(source);
        expected.addAll(expectations(source));
      }
      List<String> found =
          project.compile(tool).stream()
              .map(message -> message.line() + ": " + message.text())
              .toList();
      assertWithMessage("%s under %s", file, tool).that(found).containsExactlyElementsIn(expected);

      String result =
          text.lines()
              .filter(line -> line.startsWith("//= "))
              .map(line -> line.substring(4))
              .collect(joining("\n"));
      if (!result.isEmpty()) {
        assertWithMessage("%s under %s", file, tool)
            .that(project.run(text.startsWith("package p;") ? "p.Main" : "Main"))
            .isEqualTo(result);
        outputs.add(project.files("generated"));
      }
    }
    for (SortedMap<String, String> output : outputs) {
      output.forEach(
          (name, content) ->
              assertWithMessage("%s: %s", file, name)
                  .that(content)
                  .isEqualTo(outputs.get(0).get(name)));
    }
  }

  private static List<String> expectations(String source) {
    List<String> expected = new ArrayList<>();
    List<String> lines = source.lines().map(String::strip).toList();
    int subject = 0;
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).startsWith("//^ ")) {
        expected.add(subject + ": " + lines.get(i).substring(4));
      } else {
        subject = i + 1;
      }
    }
    return expected;
  }
}
