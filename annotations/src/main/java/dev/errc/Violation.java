package dev.errc;

import static java.util.Objects.requireNonNull;

import dev.errc.internal.argument.MayHoldException;
import java.io.Serializable;

/**
 * One of several errors in one answer: a field of a request, and what is wrong with it. Declare a
 * parameter for them, and the error's {@link Problem} lists them in its member {@code errors}.
 *
 * <pre>
 * &#64;Error(code = 5, message = "The order is invalid", kind = ErrorKind.INVALID_ARGUMENT)
 * void invalid(List&lt;Violation&gt; violations);
 *
 * throw new ShopException.Invalid(List.of(Violation.of("lines[0].count", new ShopException.TooMany(9))));
 * </pre>
 */
public final class Violation extends MayHoldException implements Serializable {
  // Streams name this class and its fields.
  private static final long serialVersionUID = 1L;

  private final String field;

  @SuppressWarnings("serial") // Only exceptions implement it.
  private final CodedError error;

  private Violation(String field, CodedError error) {
    this.field = requireNonNull(field, "field");
    this.error = requireNonNull(error, "error");
  }

  /** The error of a field. The field's name is any text that your clients understand. */
  public static Violation of(String field, CodedError error) {
    return new Violation(field, error);
  }

  /** Where the error is, such as {@code lines[0].count}. */
  public String field() {
    return field;
  }

  /** What is wrong there. It is an exception, though nobody needs to throw it. */
  public CodedError error() {
    return error;
  }

  @Override
  protected boolean holdsException() {
    return true;
  }

  /** The field and the error's message. */
  @Override
  public String toString() {
    return field + ": " + error.errorMessage();
  }
}
