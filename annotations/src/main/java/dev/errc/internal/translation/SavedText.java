package dev.errc.internal.translation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a text file, however an editor saved it. */
public final class SavedText {
  /** The largest file that is read. */
  public static final int MAX_BYTES = 16 << 20;

  private SavedText() {}

  /**
   * The text, without a byte-order mark. It is UTF-16 if a mark says so. Otherwise each line is
   * UTF-8 if most of it can be and Windows' Latin-1 if not, since a merge can mix the two.
   */
  public static List<String> lines(InputStream in) throws IOException {
    byte[] bytes = bytes(in);
    // One char for each byte, which keeps the bytes and shows the line ends.
    String raw = new String(bytes, StandardCharsets.ISO_8859_1);
    Stream<String> lines =
        raw.startsWith("\u00fe\u00ff") || raw.startsWith("\u00ff\u00fe")
            ? lines(new String(bytes, StandardCharsets.UTF_16))
            : lines(raw.substring(raw.startsWith("\u00ef\u00bb\u00bf") ? 3 : 0))
                .map(SavedText::decode);
    return lines.collect(Collectors.toList());
  }

  private static Stream<String> lines(String text) {
    return new BufferedReader(new StringReader(text)).lines();
  }

  private static byte[] bytes(InputStream in) throws IOException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    byte[] buffer = new byte[8192];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      all.write(buffer, 0, count);
      if (all.size() > MAX_BYTES) {
        throw new IOException("it is larger than 16 MB");
      }
    }
    return all.toByteArray();
  }

  private static String decode(String rawLine) {
    byte[] bytes = rawLine.getBytes(StandardCharsets.ISO_8859_1);
    String text = new String(bytes, UTF_8);
    int stray = 0;
    int wellFormed = 0;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '\ufffd') {
        stray++;
      } else if (text.charAt(i) > 0x7f) {
        wellFormed++;
      }
    }
    // Latin-1 rarely looks like UTF-8, and one stray byte must not garble a line that does.
    return wellFormed > stray || Arrays.equals(bytes, text.getBytes(UTF_8))
        ? text
        : new String(bytes, Charset.forName("windows-1252"));
  }
}
