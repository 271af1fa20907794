package dev.errc.internal.text;

import org.jspecify.annotations.Nullable;

/** Asks an object for its text without ever throwing, and keeps texts within their limit. */
public final class ArgumentText {
  /** What stands in place of a hidden argument. */
  public static final String REDACTED = "<redacted>";

  /** The length of the longest text that errc builds for an argument. */
  public static final int MAX_CHARS = 65_536;

  /** What ends a text that had more. */
  public static final String CUT = "... <cut>";

  private ArgumentText() {}

  /** What {@code toString()} gives, or a note that it threw. */
  public static String of(@Nullable Object value) {
    if (value == null) {
      return "null";
    }
    try {
      return String.valueOf(value.toString());
    } catch (Throwable failure) { // Two objects that print each other overflow the stack.
      return failed(value, failure);
    }
  }

  public static String failed(Object value, Throwable failure) {
    return "<"
        + value.getClass().getName()
        + ".toString() threw "
        + failure.getClass().getName()
        + ">";
  }

  /** The text if it is within the limit, or else its start and a mark. */
  public static String bounded(String text) {
    return text.length() <= MAX_CHARS ? text : cut(text);
  }

  /** As much of the text as fits within the limit, and a mark that there was more. */
  public static String cut(CharSequence text) {
    int end = Math.min(text.length(), MAX_CHARS - CUT.length());
    boolean splitsPair = end > 0 && Character.isHighSurrogate(text.charAt(end - 1));
    return text.subSequence(0, splitsPair ? end - 1 : end) + CUT;
  }
}
