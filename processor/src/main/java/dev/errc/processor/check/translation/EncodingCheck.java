package dev.errc.processor.check.translation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import dev.errc.processor.model.Translation;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Warns of a translation file whose texts were probably not read as their author wrote them. */
final class EncodingCheck {
  /** The languages that Windows-1252 was the usual code page for. */
  private static final Set<String> WESTERN =
      Set.of(
          "af", "br", "ca", "co", "cy", "da", "de", "en", "es", "et", "eu", "fi", "fil", "fo", "fr",
          "fy", "ga", "gd", "gl", "id", "is", "it", "lb", "ms", "nb", "nl", "nn", "no", "oc", "pt",
          "rm", "sq", "sv", "sw", "tl");

  private EncodingCheck() {}

  /** Takes the file with one char for each byte, which keeps the bytes and shows the line ends. */
  static void check(Translation translation, String raw, Findings findings) {
    if (raw.startsWith("\u00fe\u00ff") || raw.startsWith("\u00ff\u00fe")) {
      return; // UTF-16.
    }
    int firstBadLine = 0;
    boolean hasUtf8 = false;
    List<String> lines = raw.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      String decoded = new String(line.getBytes(ISO_8859_1), UTF_8);
      long stray = decoded.chars().filter(c -> c == '\ufffd').count();
      boolean isWellFormed = Arrays.equals(decoded.getBytes(UTF_8), line.getBytes(ISO_8859_1));
      // Latin-1 can look like UTF-8 in one place by chance, but not in most.
      hasUtf8 |= decoded.chars().filter(c -> c > 0x7f).count() > 2 * stray;
      if (!isWellFormed && firstBadLine == 0 && !line.matches("(?s)\\s*[#!].*")) {
        firstBadLine = i + 1;
      }
    }
    boolean mayBeLatin1 =
        WESTERN.contains(requireNonNull(translation.locale()).getLanguage())
            && (hasUtf8
                || new String(raw.getBytes(ISO_8859_1), Charset.forName("windows-1252"))
                        .indexOf('\ufffd')
                    < 0);
    if (firstBadLine > 0 && !mayBeLatin1) {
      findings.add(Mistake.LEGACY_CODE_PAGE, translation.site(), translation.file(), firstBadLine);
    } else if (firstBadLine > 0 && hasUtf8) {
      findings.add(Mistake.STRAY_BYTE, translation.site(), translation.file(), firstBadLine);
    }
  }
}
