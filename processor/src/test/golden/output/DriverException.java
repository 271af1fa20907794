package shop;

import dev.errc.CodedError;
import dev.errc.spi.ErrorDetails;
import dev.errc.spi.Generated;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;

/**
 * What can go wrong with a connection.
 *
 * <p>An error of the driver domain. Generated from {@code DriverErrors}.
 */
@Generated("errc")
public final class DriverException extends IOException implements CodedError {
  /**
   * Fixed for all versions.
   */
  private static final long serialVersionUID = 1L;

  /**
   * The code, arguments, cause and context. Null until the constructor sets it.
   */
  private ErrorDetails details;

  /**
   * Creates the exception.
   *
   * @param details its code and arguments
   */
  private DriverException(ErrorDetails details) {
    super(details.fullMessage());
    this.details = details;
    details.hideFramesOf(DriverException.class);
  }

  /**
   * Creates the exception of a code.
   *
   * @param details the code and its arguments
   * @return the exception
   */
  static CodedError create(ErrorDetails details) {
    return new DriverException(details);
  }

  @Override
  public final DriverErrc errorCode() {
    return (DriverErrc) ErrorDetails.orBare(details, this).code();
  }

  @Override
  public final DriverException addContext(String context) {
    details = ErrorDetails.orBare(details, this);
    details.addContext(context);
    return this;
  }

  @Override
  public final Map<String, Object> errorArguments() {
    return ErrorDetails.orBare(details, this).arguments();
  }

  @Override
  public final String errorMessage() {
    return ErrorDetails.orBare(details, this).message(Locale.ROOT);
  }

  @Override
  public final String errorMessage(Locale locale) {
    return ErrorDetails.orBare(details, this).message(locale);
  }

  @Override
  public final String getMessage() {
    return details == null && super.getMessage() != null
        ? super.getMessage()
        : ErrorDetails.orBare(details, this).fullMessage();
  }

  @Override
  public final synchronized Throwable getCause() {
    return ErrorDetails.causeOf(details, super.getCause());
  }

  @Override
  public final synchronized DriverException initCause(Throwable cause) {
    if (details == null) {
      super.initCause(cause);
    } else {
      details.initCause(this, cause);
    }
    return this;
  }

  /**
   * Gives an argument.
   *
   * @param index its position
   * @return its value
   */
  final Object errorArgument(int index) {
    return ErrorDetails.orBare(details, this).argument(index);
  }

  /**
   * Calls the handler's method for this error, with its arguments.
   *
   * @param handler has a method for every error
   */
  public final void dispatch(DriverErrors handler) {
    int value = errorCode().value();
    switch (value) {
      case 1 -> handler.refused((String) errorArgument(0));
      default -> {}
    }
  }

  /**
   * Replaces an error whose code only its writer knew.
   *
   * @return the exception to use
   */
  final Object readResolve() {
    return ErrorDetails.resolve(this, ErrorDetails.orBare(details, this).code());
  }

  /**
   * Leaves the text of what cannot be serialized.
   *
   * @return the exception to write
   */
  final Object writeReplace() {
    return ErrorDetails.writable(this);
  }

  @Override
  public StackTraceElement[] getStackTrace() {
    ErrorDetails.beforeTraceIsRead(details, this);
    return super.getStackTrace();
  }

  @Override
  public void printStackTrace(PrintStream out) {
    ErrorDetails.beforeTraceIsRead(details, this);
    super.printStackTrace(out);
  }

  @Override
  public void printStackTrace(PrintWriter out) {
    ErrorDetails.beforeTraceIsRead(details, this);
    super.printStackTrace(out);
  }

  /**
   * The server did not accept the login.
   *
   * <p>Code 1: The password {password} was refused
   *
   * @param password what was sent
   * @return the exception
   */
  public static DriverException refused(String password) {
    return new DriverException(ErrorDetails.of(DriverErrc.REFUSED, null, password));
  }
}
