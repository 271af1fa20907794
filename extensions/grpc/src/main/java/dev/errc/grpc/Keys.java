package dev.errc.grpc;

/**
 * The keys that errc adds to a status, beside the arguments. A hyphen is legal in a key, and in no
 * parameter's name.
 */
final class Keys {
  // In the metadata of ErrorInfo.
  static final String CODE = "errc-code";
  static final String ID = "errc-id";
  static final String HTTP_STATUS = "errc-status";

  /** The names of the arguments that are null. */
  static final String NULLS = "errc-nulls";

  /** The names of the arguments that are numbers or booleans. */
  static final String LITERALS = "errc-literals";

  /** The message, if the status has it without its outer spaces. */
  static final String MESSAGE = "errc-message";

  /** How many violations were left out. Every error that shows a list of them has it. */
  static final String OMITTED = "errc-omitted";

  /** In the Struct: the rows that {@link ViolationPacker} describes. */
  static final String VIOLATIONS = "errc-violations";

  // In such a row, beside the members of a problem's entry.
  static final String ROW_PARENT = "parent";
  static final String ROW_COUNT = "count";
  static final String ROW_REALS = "reals";

  private Keys() {}

  /** In the Struct: what {@link JsonValues#wholeRealsIn} says of an argument. */
  static String realsOf(String argument) {
    return "errc-reals-" + argument;
  }
}
