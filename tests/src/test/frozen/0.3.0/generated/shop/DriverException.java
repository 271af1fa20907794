package shop;

import dev.errc.CodedError;
import dev.errc.spi.ErrorDetails;
import dev.errc.spi.Generated;
import dev.errc.spi.HasDetails;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;

/**
 * An error of the driver domain. Generated from {@code DriverErrors}.
 */
@Generated(
    value = "errc",
    from = "shop.DriverErrors",
    checksum = "fce1d219"
)
public sealed class DriverException extends IOException implements CodedError, HasDetails {
  /**
   * Fixed for all versions.
   */
  private static final long serialVersionUID = 1L;

  /**
   * The code, arguments, cause and context. Null until the constructor sets it.
   */
  private ErrorDetails details;

  /**
   * Takes over the details.
   * @param details the code and its arguments
   */
  private DriverException(ErrorDetails details) {
    super(details.fullMessage());
    this.details = details;
    details.hideFramesOf(DriverException.class);
  }

  /**
   * Code 101: {host} closed the ports {ports}
   *
   * @param host the error's host
   * @param ports the error's ports
   * @param cause the error's cause
   * @return the exception
   */
  public static DriverException closed(String host, int[] ports, Throwable cause) {
    return new DriverException(ErrorDetails.of(DriverErrc.CLOSED, cause, host, ports, cause));
  }

  /**
   * Code 102: Too busy
   *
   * @return the exception
   */
  public static DriverException busy() {
    return new Untraced(ErrorDetails.of(DriverErrc.BUSY, /* no cause */ null));
  }

  @Override
  public final DriverErrc errorCode() {
    return (DriverErrc) details().code();
  }

  @Override
  public final DriverException addContext(String context) {
    details = details(); // Keeps the bare ones, if no constructor has set any.
    details.addContext(context);
    return this;
  }

  @Override
  public final Map<String, Object> errorArguments() {
    return details().argumentsByName();
  }

  /**
   * For errc's own use.
   */
  @Override
  public final ErrorDetails errorDetails(HasDetails.Key key) {
    return details();
  }

  @Override
  public final String errorMessage() {
    return details().message(Locale.ROOT);
  }

  @Override
  public final String errorMessage(Locale locale) {
    return details().message(locale);
  }

  @Override
  public final String getMessage() {
    return details == null && super.getMessage() != null
        ? super.getMessage()
        : details().fullMessage();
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
   * Gives an argument.
   * @param index its position
   * @return its value
   */
  final Object errorArgument(int index) {
    return details().argument(index);
  }

  /**
   * {@return the details, or those of a bare code if no constructor has set them}
   */
  private ErrorDetails details() {
    return ErrorDetails.orBare(details, this);
  }

  /**
   * Calls the handler's method for this error, with its arguments.
   *
   * @param handler has a method for every error
   */
  public final void dispatch(DriverErrors handler) {
    switch (errorCode().value()) {
      case 101 -> handler.closed((String) errorArgument(0), (int[]) errorArgument(1), (Throwable) errorArgument(2));
      case 102 -> handler.busy();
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
      case 102 /* BUSY */ -> new Untraced(details);
      default -> new DriverException(details);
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
    return ErrorDetails.resolve(this, details().code());
  }

  /**
   * An error that captures no stack trace.
   */
  private static final class Untraced extends DriverException {
    /**
     * Fixed for all versions.
     */
    private static final long serialVersionUID = 1L;

    /**
     * For {@code create}.
     * @param details the code and its arguments
     */
    private Untraced(ErrorDetails details) {
      super(details);
    }

    /**
     * Captures nothing.
     */
    @Override
    public Throwable fillInStackTrace() {
      return this;
    }
  }
}
