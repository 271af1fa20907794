package dev.errc.processor.model;

import com.palantir.javapoet.CodeBlock;
import java.util.HexFormat;

/** Java literals. */
public final class Literal {
  private Literal() {}

  /**
   * A string literal on one line. JavaPoet's {@code $S} is not used for a user's text, because it
   * leaves some rare line separators unescaped, and then breaks the line inside the quotes.
   */
  public static CodeBlock of(String text) {
    return CodeBlock.of("$L", '"' + escaped(text) + '"');
  }

  public static CodeBlock of(char letter) {
    return CodeBlock.of("'$L'", letter == '\'' ? "\\'" : escaped(String.valueOf(letter)));
  }

  private static String escaped(String text) {
    StringBuilder literal = new StringBuilder(text.length());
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
    return literal.toString();
  }
}
