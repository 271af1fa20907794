package shop;

import dev.errc.CodedError;
import dev.errc.spi.ErrorDetails;
import dev.errc.spi.Generated;
import dev.errc.spi.HasDetails;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.sql.SQLException;
import java.util.Locale;
import java.util.Map;

/**
 * An error of the table domain. Generated from {@code TableErrors}.
 */
@Generated(
    value = "errc",
    from = "shop.TableErrors",
    checksum = "94144911"
)
public final class TableException extends SQLException implements CodedError, HasDetails {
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
  private TableException(ErrorDetails details) {
    super(details.fullMessage());
    this.details = details;
    details.hideFramesOf(TableException.class);
  }

  /**
   * Code 1062: {key} is there already
   *
   * @param key the error's key
   * @return the exception
   */
  public static TableException duplicateKey(String key) {
    return new TableException(ErrorDetails.of(TableErrc.DUPLICATE_KEY, /* no cause */ null, key));
  }

  @Override
  public final TableErrc errorCode() {
    return (TableErrc) details().code();
  }

  @Override
  public final TableException addContext(String context) {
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
  public final synchronized TableException initCause(Throwable cause) {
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

  @Override
  public int getErrorCode() {
    return errorCode().value();
  }

  @Override
  public String getSQLState() {
    String id = errorCode().id();
    return id.matches("[0-9A-Z]{5}") ? id : super.getSQLState();
  }

  /**
   * Calls the handler's method for this error, with its arguments.
   *
   * @param handler has a method for every error
   */
  public final void dispatch(TableErrors handler) {
    switch (errorCode().value()) {
      case 1062 -> handler.duplicateKey((String) errorArgument(0));
      default -> {}
    }
  }

  /**
   * Creates the exception of a code.
   * @param details the code and its arguments
   * @return the exception
   */
  static CodedError create(ErrorDetails details) {
    return new TableException(details);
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
}
