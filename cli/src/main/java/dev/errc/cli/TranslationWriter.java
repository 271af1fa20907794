package dev.errc.cli;

import dev.errc.internal.translation.TranslationFile;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes a domain's translation files. */
final class TranslationWriter {
  private TranslationWriter() {}

  /** The text of each file, by its name. */
  static Map<String, String> write(Conversion conversion) {
    Map<String, StringBuilder> files = new TreeMap<>();
    for (Conversion.Part part : conversion.parts()) {
      for (Entry entry : part.entries()) {
        entry
            .translations()
            .forEach(
                (tag, template) ->
                    files
                        .computeIfAbsent(
                            TranslationFile.name(part.declaration(), Locale.forLanguageTag(tag)),
                            first -> new StringBuilder())
                        .append(entry.method())
                        .append(template.startsWith(" ") ? " = \\" : " = ")
                        .append(JavaText.escaped(template))
                        .append('\n'));
      }
    }
    return files.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, file -> file.getValue().toString()));
  }
}
