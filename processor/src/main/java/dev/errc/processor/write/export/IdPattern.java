package dev.errc.processor.write.export;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A domain's {@code idFormat} in parts, from which another language spells the id of a number that
 * it does not know.
 *
 * @param width how many characters the number has at least, with leading zeros
 * @param conversion d, x or X
 */
record IdPattern(String before, int width, String conversion, String after) {
  private static final Pattern FORMAT = Pattern.compile("(?s)((?:[^%]++|%%)*+)%(\\d*)([dxX])(.*)");

  static IdPattern of(String idFormat) {
    Matcher parts = FORMAT.matcher(idFormat);
    if (!parts.matches()) {
      throw new IllegalArgumentException("Not an idFormat: " + idFormat);
    }
    return new IdPattern(
        parts.group(1).replace("%%", "%"),
        parts.group(2).isEmpty() ? 1 : Integer.parseInt(parts.group(2)),
        parts.group(3),
        parts.group(4).replace("%%", "%"));
  }
}
