package dev.errc.internal.text;

/** What {@code String} can do itself from Java 11. */
public final class Strings {
  private Strings() {}

  /** The text without white space at its ends. */
  public static String strip(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && Character.isWhitespace(text.charAt(start))) {
      start++;
    }
    while (start < end && Character.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  public static boolean isBlank(String text) {
    return strip(text).isEmpty();
  }
}
