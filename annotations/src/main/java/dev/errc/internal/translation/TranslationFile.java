package dev.errc.internal.translation;

import dev.errc.internal.text.Strings;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * Names and parses the {@code .properties} files of translations, for the compiler and the runtime.
 */
public final class TranslationFile {
  /** What ends the key of a help text. */
  public static final String HELP = ".help";

  /** One key and its text. */
  public static final class Entry {
    private final int line;
    private final String key;
    private final @Nullable String text;

    private Entry(int line, String key, @Nullable String text) {
      this.line = line;
      this.key = key;
      this.text = text;
    }

    /** Where it starts, from 1. */
    public int line() {
      return line;
    }

    public String key() {
      return key;
    }

    /** Null if it has a malformed Unicode escape. */
    public @Nullable String text() {
      return text;
    }
  }

  private TranslationFile() {}

  /** Such as {@code StorageErrors_pt_BR.properties}. */
  public static String name(String declaration, Locale locale) {
    return declaration + "_" + locale.toLanguageTag().replace('-', '_') + ".properties";
  }

  /** The entries in order, with any repeats. */
  public static List<Entry> parse(InputStream in) throws IOException {
    List<String> lines = SavedText.lines(in);
    List<Entry> entries = new ArrayList<>();
    for (int end = 0; end < lines.size(); end++) {
      int start = end;
      String first = Strings.strip(lines.get(start));
      if (!first.isEmpty() && first.charAt(0) != '#' && first.charAt(0) != '!') {
        while (end + 1 < lines.size() && continues(lines.get(end))) {
          end++;
        }
        // Properties knows the syntax, but not lines or repeats, so it gets one entry at a time.
        Properties one = new Properties();
        try {
          one.load(new StringReader(String.join("\n", lines.subList(start, end + 1))));
          one.forEach(
              (key, text) -> entries.add(new Entry(start + 1, (String) key, (String) text)));
        } catch (IllegalArgumentException malformedEscape) {
          entries.add(new Entry(start + 1, first.split("[\\s=:]", 2)[0], null));
        }
      }
    }
    return entries;
  }

  private static boolean continues(String line) {
    int backslashes = 0;
    while (backslashes < line.length() && line.charAt(line.length() - 1 - backslashes) == '\\') {
      backslashes++;
    }
    return backslashes % 2 == 1;
  }
}
