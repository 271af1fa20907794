package dev.errc.processor.write.java;

import java.util.HexFormat;

/** Java literals. */
final class Literal {
  private Literal() {}

  /**
   * A string literal on one line. JavaPoet's {@code $S} is not used for a user's text, because it
   * leaves some rare line separators unescaped, and then breaks the line inside the quotes.
   */
  static String of(String text) {
    StringBuilder literal = new StringBuilder(text.length() + 2).append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '"', '\\' -> literal.append('\\').append(c);
        case '\n' -> literal.append("\\n");
        case '\r' -> literal.append("\\r");
        case '\t' -> literal.append("\\t");
        default -> {
          if (c < ' ' || c > '~') {
            literal.append("\\u").append(HexFormat.of().toHexDigits(c));
          } else {
            literal.append(c);
          }
        }
      }
    }
    return literal.append('"').toString();
  }
}
