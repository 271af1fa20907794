package dev.errc.internal.text;

import java.util.Locale;

/** Spells a number as an id. */
public final class IdFormat {
  private IdFormat() {}

  /** Applies a format that the processor has checked. */
  public static String apply(String format, int value) {
    int number = format.length() - 2;
    if (format.endsWith("%d") && format.indexOf('%') == number) {
      // The default shape. Loading Formatter would be most of the cost of a JVM's first error.
      return format.substring(0, number).concat(Integer.toString(value));
    }
    return String.format(Locale.ROOT, format, value);
  }
}
