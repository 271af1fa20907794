package dev.errc.tests.docs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual, or the README. */
public record Page(Path file) {
  public static final Page README = new Page(Path.of("../README.md"));

  static List<Page> all() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../docs"))) {
      return Stream.concat(
              Stream.of(
                  README,
                  new Page(Path.of("../CHANGELOG.md")),
                  new Page(Path.of("../CONTRIBUTING.md"))),
              files.filter(file -> file.toString().endsWith(".md")).sorted().map(Page::new))
          .toList();
    }
  }

  public String text() {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A fenced block, and what stands behind its opening fence. */
  public record Block(String info, String text) {}

  public List<Block> blocks() {
    return Pattern.compile("(?ms)^```([^\n]+)\n(.*?)^```$")
        .matcher(text())
        .results()
        .map(block -> new Block(block.group(1), block.group(2)))
        .toList();
  }

  /** The fenced blocks with this info string. */
  public List<String> blocks(String info) {
    return blocks().stream().filter(block -> block.info.equals(info)).map(Block::text).toList();
  }

  /** The anchor of each heading, as GitHub makes it. */
  List<String> anchors() {
    return text()
        .replaceAll("(?ms)^```.*?^```$", "")
        .lines()
        .filter(line -> line.matches("#+ .*"))
        .map(
            line ->
                line.replaceAll("\\]\\([^)]*\\)|^#+ ", "")
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\w -]", "")
                    .replace(' ', '-'))
        .toList();
  }

  @Override
  public String toString() {
    return file.getFileName().toString();
  }
}
