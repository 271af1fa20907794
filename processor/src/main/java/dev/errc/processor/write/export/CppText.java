package dev.errc.processor.write.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;

/** Spells a text in C++, as UTF-8. */
final class CppText {
  private CppText() {}

  /** An expression that converts to a {@code std::string_view} of the whole text. */
  static String view(String text) {
    // A literal alone would end at the first NUL.
    return text.indexOf('\0') < 0
        ? literal(text)
        : "std::string_view("
            + literal(text)
            + ", "
            + wellFormed(text).getBytes(UTF_8).length
            + ")";
  }

  static String literal(String text) {
    StringBuilder literal = new StringBuilder("\"");
    int previous = 0;
    for (int point : wellFormed(text).codePoints().toArray()) {
      if (point == '"'
          || point == '\\'
          || (point == '?' && previous == '?')) { // Two start a trigraph.
        literal.append('\\').appendCodePoint(point);
      } else if (point == '\n') {
        literal.append("\\n");
      } else if (Lines.isInvisible(point)) {
        // Octal, because a hexadecimal escape would take in the digits after it.
        for (byte unit : Character.toString(point).getBytes(UTF_8)) {
          literal.append(String.format(Locale.ROOT, "\\%03o", Byte.toUnsignedInt(unit)));
        }
      } else {
        literal.appendCodePoint(point);
      }
      previous = point;
    }
    return literal.append('"').toString();
  }

  /**
   * UTF-8 cannot hold half of a surrogate pair. It becomes a question mark, as when Java prints it.
   */
  private static String wellFormed(String text) {
    return new String(text.getBytes(UTF_8), UTF_8);
  }
}
