package dev.errc.tests.java8;

import static com.google.common.truth.Truth.assertThat;
import static dev.errc.tests.java8.Programs.RUNTIME;
import static dev.errc.tests.java8.Programs.SOURCES;
import static dev.errc.tests.java8.Programs.SYSTEM;
import static dev.errc.tests.java8.Programs.compile;
import static dev.errc.tests.java8.Programs.files;
import static dev.errc.tests.java8.Programs.java;
import static dev.errc.tests.java8.Programs.path;

import dev.errc.tests.Jdk;
import dev.errc.tests.docs.Page;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Serialized exceptions cross JVMs and releases. See {@code src/test/streams/Streams.java}. */
class StreamsIT {
  private static final Path STREAMS = Path.of("src/test/streams").toAbsolutePath();
  private static final Path FROZEN = Path.of("src/test/frozen").toAbsolutePath();

  @TempDir static Path folder;
  private static String classPath;

  /**
   * The domains of 0.3.0, which include those of earlier releases, are compiled again for Java 8.
   */
  @BeforeAll
  static void compileTheReaders() throws IOException {
    Path shop = Files.createDirectories(folder.resolve("src/shop"));
    for (Path file : files("", FROZEN.resolve("0.3.0/src/shop"))) {
      if (Files.isRegularFile(file) && !file.endsWith("Main.java")) {
        // Java 8's @Deprecated has no members.
        Files.writeString(
            shop.resolve(file.getFileName()),
            Files.readString(file).replace("(since = \"2.0\")", ""));
      }
    }
    Path classes = folder.resolve("classes");
    compile(
        classes,
        8,
        // A companion there has an annotation of its own, which no processor claims.
        List.of("-cp", path(RUNTIME, SYSTEM), "-Xlint:-processing"),
        shop,
        STREAMS,
        SOURCES.resolve("frozen"));
    classPath = path(classes, RUNTIME, SYSTEM);
  }

  static List<Path> releasedStreams() throws IOException {
    return files(".ser", STREAMS);
  }

  @ParameterizedTest
  @MethodSource("releasedStreams")
  void thisJvmReadsWhatAReleaseWrote(Path stream) throws Exception {
    assertThat(read(Jdk.CURRENT, stream)).isEqualTo(printedByItsRelease(stream));
  }

  @ParameterizedTest
  @MethodSource("releasedStreams")
  void jvm8ReadsWhatAReleaseWrote(Path stream) throws Exception {
    assertThat(read(Jdk.exactly(8), stream)).isEqualTo(printedByItsRelease(stream));
  }

  @ParameterizedTest
  @MethodSource("dev.errc.tests.promises.FrozenReleaseIT#releases")
  void jvm8ReadsTheExceptionsOfAFrozenProgram(Path release) throws Exception {
    String frozen = Files.readString(release.resolve("output.txt"));
    // The lines that start with a bar are those that CollSer does not print.
    List<String> described =
        frozen
            .substring(frozen.indexOf("Stored:"))
            .lines()
            .skip(1)
            .filter(line -> !line.startsWith(" |"))
            .toList();

    assertThat(
            java(Jdk.exactly(8), "-cp", classPath, "CollSer", release.resolve("exceptions.ser"))
                .lines()
                .toList())
        .isEqualTo(described);
  }

  @Test
  void jvm8AndThisOneReadEachOthersStreams() throws Exception {
    Jdk jdk8 = Jdk.exactly(8);
    Path fromThis = write(Jdk.CURRENT);
    String expected = read(Jdk.CURRENT, fromThis);

    assertThat(expected).contains("Moved to tape");
    assertThat(read(jdk8, fromThis)).isEqualTo(expected);
    assertThat(read(Jdk.CURRENT, write(jdk8))).isEqualTo(expected);
  }

  @Test
  void theArchitecturePageListsTheClassesThatStreamsName() throws Exception {
    String page = new Page(Path.of("../docs/architecture.md")).text();
    List<String> listed =
        Pattern.compile("(?m)^- `(dev\\.errc\\.[\\w.$]+)`$")
            .matcher(page)
            .results()
            .map(name -> name.group(1))
            .toList();

    assertThat(classesIn(write(Jdk.CURRENT))).containsExactlyElementsIn(listed);
    Set<String> released = new TreeSet<>();
    for (Path stream : releasedStreams()) {
      released.addAll(classesIn(stream));
    }
    assertThat(listed).containsAtLeastElementsIn(released);
  }

  /** A class's descriptor is the byte 0x72, the length of its name in two bytes, and the name. */
  private static List<String> classesIn(Path stream) throws IOException {
    return Pattern.compile("(?s)r\\x00(.)(?=dev\\.errc\\.(.{0,255}))")
        .matcher(Files.readString(stream, StandardCharsets.ISO_8859_1))
        .results()
        .map(found -> ("dev.errc." + found.group(2)).substring(0, found.group(1).charAt(0)))
        .toList();
  }

  private static String printedByItsRelease(Path stream) throws IOException {
    return Files.readString(stream.resolveSibling("output.txt"));
  }

  private static Path write(Jdk jdk) throws Exception {
    Path stream = Files.createTempFile(folder, "exceptions", ".ser");
    java(jdk, "-cp", classPath, "Streams", "write", stream);
    return stream;
  }

  private static String read(Jdk jdk, Path stream) throws Exception {
    return java(jdk, "-cp", classPath, "Streams", "read", stream);
  }
}
