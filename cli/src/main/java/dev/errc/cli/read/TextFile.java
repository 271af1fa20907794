package dev.errc.cli.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errc.cli.model.FileTrouble;
import dev.errc.cli.model.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a file as an editor saved it, without guessing at a code page. */
final class TextFile {
  static final int MAX_BYTES = 8 << 20;

  private TextFile() {}

  /** A text with line feeds, and what it was saved in. */
  record Decoded(String text, Charset charset, String lineEnd) {}

  /** Nothing if the file is neither Unicode nor in the given code page. */
  static Optional<Decoded> read(Path file, @Nullable Charset codePage) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (IOException failure) {
      throw FileTrouble.cannotRead(file, failure);
    }
    if (bytes.length > MAX_BYTES) {
      throw new Refusal(
          file + " is larger than 8 MB, which is the most that the importer reads. Split it.");
    }
    String start = new String(bytes, 0, Math.min(3, bytes.length), ISO_8859_1);
    if (start.equals("\u00ca\u00fe\u00ba") || start.equals("PK\u0003")) {
      throw new Refusal(file + " is a class file or a jar. Give the .java source.");
    }
    List<Charset> charsets =
        (start.startsWith("\u00fe\u00ff") || start.startsWith("\u00ff\u00fe"))
            ? List.of(StandardCharsets.UTF_16)
            // UTF-8 comes first, since a project's files may differ and few others are valid in it.
            : (codePage == null || start.equals("\u00ef\u00bb\u00bf"))
                ? List.of(UTF_8)
                : List.of(UTF_8, codePage);
    return charsets.stream()
        .flatMap(
            charset ->
                decode(bytes, charset)
                    .map(
                        text ->
                            new Decoded(
                                withLineFeeds(text),
                                charset,
                                text.contains("\r\n") ? "\r\n" : "\n"))
                    .stream())
        .findFirst();
  }

  private static String withLineFeeds(String text) {
    return text.replaceFirst("^\ufeff", "").replace("\r\n", "\n").replace('\r', '\n');
  }

  private static Optional<String> decode(byte[] bytes, Charset charset) {
    try {
      // UTF-16 without a mark is valid UTF-8, but full of zeros.
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString())
          .filter(text -> text.indexOf(0) < 0);
    } catch (CharacterCodingException notThisOne) {
      return Optional.empty();
    }
  }

  static Refusal unreadable(Path file) {
    return new Refusal(
        file
            + " is not in UTF-8. Name its code page with --encoding, such as --encoding GBK or --encoding windows-1252.");
  }
}
