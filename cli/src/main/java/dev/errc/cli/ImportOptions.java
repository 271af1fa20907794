package dev.errc.cli;

import dev.errc.cli.model.Choices;
import dev.errc.cli.model.Placeholders;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the user can say about a catalogue, where the importer's own guess would be wrong. */
final class ImportOptions {
  @Option(
      names = "--type",
      paramLabel = "NAME",
      description = "The enum or class to import, if the file has several.")
  @Nullable String type;

  @Option(
      names = "--code",
      paramLabel = "COLUMN",
      description =
          "The column of the codes: a field's name, or a position from 1. With none, the rows are counted.")
  @Nullable String code;

  @Option(names = "--message", paramLabel = "COLUMN", description = "The column of the messages.")
  @Nullable String message;

  @Option(
      names = "--http-status",
      paramLabel = "COLUMN",
      description = "The column of the HTTP statuses.")
  @Nullable String httpStatus;

  @Option(
      names = "--translation",
      paramLabel = "COLUMN=TAG",
      description = "A column of messages in another language.")
  Map<String, String> translations = new LinkedHashMap<>();

  @Option(
      names = "--bundle",
      paramLabel = "FILE",
      description = "A .properties file of messages. Its other languages are found beside it.")
  List<Path> bundles = new ArrayList<>();

  @Option(
      names = "--placeholders",
      paramLabel = "STYLE",
      description = "How messages mark an argument: ${COMPLETION-CANDIDATES}.")
  @Nullable Placeholders placeholders;

  @Option(
      names = "--prefix",
      paramLabel = "NAME",
      description = "The start of the new types' names.")
  @Nullable String prefix;

  @Option(
      names = "--encoding",
      paramLabel = "CHARSET",
      description = "The code page of files that are not UTF-8, such as GBK.")
  @Nullable Charset encoding;

  Choices choices() {
    return new Choices(code, message, httpStatus, translations, placeholders, prefix);
  }
}
