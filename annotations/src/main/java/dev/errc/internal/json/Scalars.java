package dev.errc.internal.json;

import org.jspecify.annotations.Nullable;

/** The Java values that are a text, a number or a boolean in JSON. */
public final class Scalars {
  /** From here on, several whole numbers share one double, which is all that some parsers have. */
  static final long INEXACT_AS_DOUBLE = 1L << 53;

  private Scalars() {}

  /**
   * Whether the value is null, text or a boxed primitive. Those cannot change, or fail to print.
   */
  public static boolean isPlain(@Nullable Object value) {
    return value == null
        || value instanceof String
        || value instanceof Integer
        || value instanceof Long
        || value instanceof Boolean
        || value instanceof Double
        || value instanceof Float
        || value instanceof Short
        || value instanceof Byte
        || value instanceof Character;
  }

  /** What JSON has a type for stays as it is. An enum gives its name, and the rest its text. */
  public static @Nullable Object of(@Nullable Object value, String text) {
    boolean isJson =
        (value instanceof Double || value instanceof Float)
            ? Double.isFinite(((Number) value).doubleValue())
            : isPlain(value) && !(value instanceof Character);
    return isJson ? value : value instanceof Enum ? ((Enum<?>) value).name() : text;
  }

  /** Whether it is a {@code long} that a parser with only doubles would round. */
  public static boolean isLargeLong(@Nullable Object value) {
    return value instanceof Long
        && ((Long) value >= INEXACT_AS_DOUBLE || (Long) value <= -INEXACT_AS_DOUBLE);
  }
}
