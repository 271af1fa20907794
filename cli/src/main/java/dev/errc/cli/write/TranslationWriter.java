package dev.errc.cli.write;

import static java.util.stream.Collectors.joining;

import dev.errc.cli.model.Entry;
import dev.errc.cli.model.JavaText;
import dev.errc.cli.model.Plan;
import dev.errc.cli.model.Rules;
import dev.errc.cli.model.Source;
import java.util.Map;
import java.util.TreeMap;

/** Writes a domain's translation files. */
final class TranslationWriter {
  private TranslationWriter() {}

  /** The text of each file, by its name. */
  static Map<String, String> write(Plan.Part part, Source source) {
    Map<String, String> files = new TreeMap<>();
    for (String tag : part.languages()) {
      StringBuilder text = new StringBuilder(header(source));
      for (Entry entry : part.entries()) {
        String template = entry.translations().get(tag);
        if (template != null) {
          text.append(entry.method())
              .append(template.startsWith(" ") ? " = \\" : " = ")
              .append(JavaText.escaped(template))
              .append('\n');
        }
      }
      files.put(Rules.translationFile(part.declaration(), tag), text.toString());
    }
    return files;
  }

  /** The source's header, with the marks that a properties file has for comments. */
  private static String header(Source source) {
    String words =
        source.header().replaceAll("(?m)[ \t]*\\*+/|^[ \t]*(/\\*+|\\*+|//+) ?", "").strip();
    return words.isEmpty()
        ? ""
        : words
            .lines()
            .map(line -> ("# " + line).stripTrailing() + "\n")
            .collect(joining("", "", "\n"));
  }
}
