package shop;

import dev.errc.CodedError;
import dev.errc.CodedException;
import dev.errc.Violation;
import dev.errc.spi.ErrorDetails;
import dev.errc.spi.Generated;
import java.util.List;

/**
 * A domain with a companion, an exact name and violations.
 *
 * <p>An error of the form domain. Generated from {@code FormErrors}.
 */
@Generated(
    value = "errc",
    from = "shop.FormErrors",
    checksum = "f4630cde"
)
public abstract sealed class FormException extends CodedException {
  /**
   * Fixed for all versions.
   */
  private static final long serialVersionUID = 1L;

  /**
   * Takes over the details.
   * @param details the code and its arguments
   */
  private FormException(ErrorDetails details) {
    super(details);
  }

  @Override
  public final FormCode errorCode() {
    return (FormCode) super.errorCode();
  }

  @Override
  public final FormException addContext(String context) {
    super.addContext(context);
    return this;
  }

  /**
   * Calls the handler's method for this error, with its arguments.
   *
   * @param handler has a method for every error
   */
  @SuppressWarnings("unchecked")
  public final void dispatch(FormErrors handler) {
    switch (errorCode().value()) {
      case 5001 -> handler.invalid((List<Violation>) errorArgument(0));
      case 5002 -> handler.tooMany((int) errorArgument(0));
      default -> {}
    }
  }

  /**
   * Creates the exception of a code.
   * @param details the code and its arguments
   * @return the exception
   */
  static CodedError create(ErrorDetails details) {
    return switch (details.code().value()) {
      case 5001 -> new Invalid(details);
      case 5002 -> new TooMany(details);
      default -> throw new AssertionError();
    };
  }

  /**
   * {@return the exception to write, with text for what cannot be serialized}
   */
  final Object writeReplace() {
    return ErrorDetails.writable(this);
  }

  /**
   * {@return this exception, or a plain one if only its writer knew its code}
   */
  final Object readResolve() {
    return ErrorDetails.resolve(this, super.errorCode());
  }

  /**
   * Code 5001: The form is invalid: {violations}
   */
  public static final class Invalid extends FormException {
    /**
     * Fixed for all versions.
     */
    private static final long serialVersionUID = 1L;

    /**
     * Creates the error.
     *
     * @param violations the error's violations
     */
    public Invalid(List<Violation> violations) {
      super(ErrorDetails.of(FormCode.INVALID, /* no cause */ null, violations));
    }

    /**
     * Creates the error with a cause.
     *
     * @param violations the error's violations
     * @param cause what led to this error, or null
     */
    public Invalid(List<Violation> violations, Throwable cause) {
      super(ErrorDetails.of(FormCode.INVALID, cause, violations));
    }

    /**
     * For {@code create}.
     * @param details the code and its arguments
     */
    private Invalid(ErrorDetails details) {
      super(details);
    }

    /**
     * {@return the error's violations}
     */
    @SuppressWarnings("unchecked")
    public List<Violation> violations() {
      return (List<Violation>) errorArgument(0);
    }
  }

  /**
   * Code 5002: At most {max}
   */
  public static final class TooMany extends FormException {
    /**
     * Fixed for all versions.
     */
    private static final long serialVersionUID = 1L;

    /**
     * Creates the error.
     *
     * @param max the error's max
     */
    public TooMany(int max) {
      super(ErrorDetails.of(FormCode.TooMany, /* no cause */ null, max));
    }

    /**
     * Creates the error with a cause.
     *
     * @param max the error's max
     * @param cause what led to this error, or null
     */
    public TooMany(int max, Throwable cause) {
      super(ErrorDetails.of(FormCode.TooMany, cause, max));
    }

    /**
     * For {@code create}.
     * @param details the code and its arguments
     */
    private TooMany(ErrorDetails details) {
      super(details);
    }

    /**
     * {@return the error's max}
     */
    public int max() {
      return (int) errorArgument(0);
    }
  }
}
