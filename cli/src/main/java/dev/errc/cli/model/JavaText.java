package dev.errc.cli.model;

import java.util.HexFormat;

/** Writes literals. */
public final class JavaText {
  private JavaText() {}

  public static String literal(Object value) {
    if (value instanceof String text) {
      return '"' + escaped(text).replace("\"", "\\\"") + '"';
    } else if (value instanceof Character letter) {
      return "'" + escaped(letter.toString()).replace("'", "\\'") + "'";
    } else if (value instanceof Number number && !Double.isFinite(number.doubleValue())) {
      return (Double.isNaN(number.doubleValue()) ? "0f" : number.doubleValue() > 0 ? "1f" : "-1f")
          + " / 0";
    }
    return value + (value instanceof Long ? "L" : value instanceof Float ? "f" : "");
  }

  /** Letters of any script stay readable. The same escapes serve a properties file. */
  public static String escaped(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              int named = "\\\n\r\t".indexOf(c);
              if (named >= 0) {
                escaped.append('\\').append("\\nrt".charAt(named));
              } else if (Character.isISOControl(c)
                  || Character.getType(c) == Character.SURROGATE
                  || c == 0x2028
                  || c == 0x2029) {
                escaped.append("\\u").append(HexFormat.of().toHexDigits((char) c));
              } else {
                escaped.appendCodePoint(c);
              }
            });
    return escaped.toString();
  }
}
