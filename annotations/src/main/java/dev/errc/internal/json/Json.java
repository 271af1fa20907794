package dev.errc.internal.json;

import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists, text, finite numbers, booleans and null as JSON. */
public final class Json {
  private final StringBuilder out = new StringBuilder(256);
  private final String indent;

  private Json(String indent) {
    this.indent = indent;
  }

  /** A file's text. */
  public static String indented(Object value) {
    Json json = new Json("  ");
    json.write(value, "\n");
    return json.out.append('\n').toString();
  }

  /** One line. */
  public static String compact(Object value) {
    Json json = new Json("");
    json.write(value, "");
    return json.out.toString();
  }

  private void write(@Nullable Object value, String newline) {
    // Text comes first, because testing for a class is much cheaper than testing for an interface.
    if (value instanceof String) {
      writeText((String) value);
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      out.append(value);
    } else if (value instanceof Map.Entry) {
      Map.Entry<?, ?> member = (Map.Entry<?, ?>) value;
      write(member.getKey(), newline);
      out.append(indent.isEmpty() ? ":" : ": ");
      write(member.getValue(), newline);
    } else if (value instanceof Map) {
      writeAll('{', ((Map<?, ?>) value).entrySet(), '}', newline);
    } else if (value instanceof Collection) {
      writeAll('[', (Collection<?>) value, ']', newline);
    } else {
      writeText(value.toString());
    }
  }

  private void writeAll(char open, Collection<?> items, char close, String newline) {
    String inner = newline + indent;
    out.append(open);
    boolean first = true;
    for (Object item : items) {
      out.append(first ? "" : ",").append(inner);
      write(item, inner);
      first = false;
    }
    out.append(first ? "" : newline).append(close);
  }

  /** It also escapes what would be unsafe inside a script element, and what UTF-8 may not hold. */
  private void writeText(String text) {
    out.append('"');
    int written = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\' || c == '\n') {
        out.append(text, written, i).append('\\').append(c == '\n' ? 'n' : c);
        written = i + 1;
      } else if (c < ' '
          || c == '<'
          || c == '\u2028'
          || c == '\u2029'
          || Character.isSurrogate(c)) {
        out.append(text, written, i)
            .append("\\u")
            .append(Integer.toHexString(0x10000 | c), 1, 5); // Four digits.
        written = i + 1;
      }
    }
    out.append(text.substring(written)).append('"');
  }
}
