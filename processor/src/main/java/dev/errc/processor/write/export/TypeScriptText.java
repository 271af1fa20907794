package dev.errc.processor.write.export;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Locale;

/** Spells texts and names in TypeScript. */
final class TypeScriptText {
  private TypeScriptText() {}

  static String literal(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int point : text.codePoints().toArray()) {
      if (point == '"' || point == '\\') {
        literal.append('\\').appendCodePoint(point);
      } else if (point == '\n') {
        literal.append("\\n");
      } else if (Lines.isInvisible(point)) {
        literal.append(String.format(Locale.ROOT, "\\u%04x", point));
      } else {
        literal.appendCodePoint(point);
      }
    }
    return literal.append('"').toString();
  }

  static String array(Collection<String> texts) {
    return texts.stream().map(TypeScriptText::literal).collect(joining(", ", "[", "]"));
  }

  /**
   * The name of a member. Java allows more characters in one than TypeScript does without quotes.
   */
  static String member(String name) {
    return name.matches("[\\w$]+") ? name : literal(name);
  }
}
