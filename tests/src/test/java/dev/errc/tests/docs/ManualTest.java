package dev.errc.tests.docs;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.errc.ErrorKind;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles the manual's Java examples. A block that declares a type is a source file, and any other
 * is the body of a method in a subclass of {@code Surroundings}. A page sees the README's types,
 * and those of {@code src/test/docs}, unless it declares its own.
 */
class ManualTest {
  private static final Pattern TYPE =
      Pattern.compile("(?m)^(?:public |final |abstract )*(?:class|@?interface|enum|record) (\\w+)");
  private static final Pattern IMPORT = Pattern.compile("(?m)^import .*\n");
  private static final Pattern PRINTED =
      Pattern.compile("System\\.out\\.println\\(.*\\); +// (.*)");
  private static final String IMPORTS =
      """
      import dev.errc.*; import dev.errc.annotation.*; import dev.errc.annotation.Error;
      import java.io.*; import java.nio.file.*; import java.util.*;
      import static org.junit.jupiter.api.Assertions.*;
      """;

  @TempDir Path folder;

  static List<Page> pages() throws IOException {
    return Page.all();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyJavaExampleCompilesAndPrintsWhatItsCommentsSay(Page page) throws Exception {
    Map<String, String> sources = new TreeMap<>();
    Map<String, String> firstSteps = new TreeMap<>();
    List<String> blocks = new ArrayList<>();
    try (Stream<Path> shared = Files.list(Path.of("src/test/docs"))) {
      for (Path file : shared.toList()) {
        blocks.add(Files.readString(file));
      }
    }
    blocks.add(Page.README.blocks("java").get(0));
    blocks.addAll(page.blocks("java"));
    for (String block : blocks) {
      Matcher type = TYPE.matcher(block);
      if (type.find()) {
        String earlier = sources.put(type.group(1), IMPORTS + block);
        if (earlier != null && page.blocks("java").contains(earlier.substring(IMPORTS.length()))) {
          // The page shows a second step. The first must compile too, with the page's other types.
          firstSteps.put(type.group(1), earlier);
        }
      } else {
        String name = "Example" + sources.size();
        sources.put(name, asClass(name, block));
      }
    }

    for (String translation : page.blocks("properties")) {
      Files.writeString(
          Files.createDirectories(folder.resolve("classes")).resolve("StorageErrors_de.properties"),
          translation);
    }

    assertThat(compile(sources)).isEmpty();
    for (String name : sources.keySet()) {
      assertPrintsItsComments(name, sources.get(name));
    }
    if (!firstSteps.isEmpty()) {
      sources.keySet().removeIf(name -> name.startsWith("Example"));
      sources.putAll(firstSteps);
      assertThat(compile(sources)).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLocalLinkLeadsToAFileOrAHeading(Page page) {
    List<String> broken =
        Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)")
            .matcher(page.text())
            .results()
            .filter(
                link -> {
                  Path file =
                      link.group(1).isEmpty()
                          ? page.file()
                          : page.file().resolveSibling(link.group(1));
                  return !Files.exists(file)
                      || (!link.group(2).isEmpty()
                          && !new Page(file).anchors().contains(link.group(2)));
                })
            .map(MatchResult::group)
            .toList();

    assertThat(broken).isEmpty();
  }

  @Test
  void theKindsAreListedWithTheirStatuses() {
    assertThat(
            new Page(Path.of("../docs/concepts.md"))
                .text()
                .lines()
                .filter(line -> line.matches("\\| `[A-Z_]+` .*\\d \\|"))
                .map(line -> line.replaceFirst("\\| `(\\w+)` .* (\\d+) \\| (\\d+) \\|", "$1 $2 $3"))
                .toList())
        .isEqualTo(
            Stream.of(ErrorKind.values())
                .map(kind -> kind + " " + kind.httpStatus() + " " + kind.value())
                .toList());
  }

  @Test
  void theReadmeShowsLinesThatAreReallyGenerated() throws IOException {
    assertThat(compile(Map.of("StorageErrors", Page.README.blocks("java").get(0)))).isEmpty();
    List<String> generated = new ArrayList<>();
    for (String type : List.of("Errc", "Category", "Exception")) {
      Files.readAllLines(folder.resolve("classes/Storage" + type + ".java"))
          .forEach(line -> generated.add(line.strip()));
    }

    assertThat(generated)
        .containsAtLeastElementsIn(
            Page.README
                .blocks("java generated")
                .get(0)
                .lines()
                .map(line -> line.replace("... }", "").replace("...", "").strip())
                .filter(line -> !line.isEmpty())
                .toList())
        .inOrder();
  }

  @Test
  void theReadmeShowsTheDuplicateCodeErrorAsItPrints() throws IOException {
    String broken = Page.README.blocks("java").get(0).replace("code = 2", "code = 1");

    assertThat(compile(Map.of("StorageErrors", broken)))
        .isEqualTo(Page.README.blocks("text").get(0) + "1 error\n");
  }

  /** Runs an example in which a comment behind each {@code println} says what it prints. */
  private void assertPrintsItsComments(String name, String source) throws Exception {
    List<String> comments = PRINTED.matcher(source).results().map(line -> line.group(1)).toList();
    if (comments.isEmpty()) {
      return;
    }
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream usual = System.out;
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {folder.resolve("classes").toUri().toURL()}, getClass().getClassLoader())) {
      Method run = loader.loadClass(name).getMethod("run");
      run.setAccessible(true);
      System.setOut(new PrintStream(printed, true, UTF_8));
      run.invoke(null);
    } finally {
      System.setOut(usual);
    }
    assertThat(printed.toString(UTF_8).lines().toList()).isEqualTo(comments);
  }

  private static String asClass(String name, String statements) {
    String imports =
        IMPORT.matcher(statements).results().map(MatchResult::group).collect(joining());
    return "%s%sabstract class %s extends Surroundings { %s void run() throws Throwable {\n%s}}"
        .formatted(
            IMPORTS,
            imports,
            name,
            PRINTED.matcher(statements).find() ? "public static" : "",
            IMPORT.matcher(statements).replaceAll(""));
  }

  /** What javac prints. */
  private String compile(Map<String, String> sources) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of("-encoding", "UTF-8", "-processor", "dev.errc.processor.ErrcProcessor"));
    arguments.addAll(List.of("-cp", System.getProperty("java.class.path")));
    arguments.addAll(List.of("-d", folder.resolve("classes").toString()));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      arguments.add(
          Files.writeString(folder.resolve(source.getKey() + ".java"), source.getValue())
              .toString());
    }
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    ToolProvider.getSystemJavaCompiler()
        .run(null, output, output, arguments.toArray(new String[0]));
    return output.toString(UTF_8).replace(folder + File.separator, "").replace("\r\n", "\n");
  }
}
