package dev.errc.processor.model;

/**
 * How much fits in the generated classes. {@code docs/limits.md} explains each figure.
 *
 * @param errors the most errors in a domain
 * @param bytesPerConstant what the compiler spends on one constant in an enum's initializer
 * @param note says which compiler has a lower limit than usual
 */
public record Limits(int errors, int bytesPerConstant, String note) {
  public static final Limits JAVAC = new Limits(4000, 16, "");
  public static final Limits ECLIPSE =
      new Limits(2700, 24, " under the Eclipse compiler (4,000 under javac)");

  public static final int TEXT_BYTES = 65_535;
  public static final int FILE_NAME_BYTES = 255;
  public static final int PARAMETERS = 100;
  public static final int ALIASES_OR_CONDITIONS = 200;
  public static final int DISTINCT_NAMES = 8000;
  public static final int ATTRIBUTES = 50;
  public static final int ATTRIBUTE_VALUES = 13_000;
  public static final int DOMAINS = 1000;
  public static final int CONDITIONS = 500;
  public static final int CONDITION_LINKS = 4000;

  private static final int INITIALIZER_BYTES = 65_500;
  private static final int BYTES_PER_ALIAS = 6;

  /** How many aliases fit in an enum's initializer beside this many constants. */
  public int aliases(int errorCount) {
    return Math.min(4000, (INITIALIZER_BYTES - errorCount * bytesPerConstant) / BYTES_PER_ALIAS);
  }

  /** The size of a string in a class file, whose UTF-8 spends more on NUL and on surrogates. */
  public static int bytesOf(String text) {
    int bytes = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      bytes += c >= 0x800 ? 3 : c >= 0x80 || c == 0 ? 2 : 1;
    }
    return bytes;
  }
}
