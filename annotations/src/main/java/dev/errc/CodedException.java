package dev.errc;

import dev.errc.spi.ErrorDetails;
import dev.errc.spi.HasDetails;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.NullUnmarked;
import org.jspecify.annotations.Nullable;

/**
 * The default base of generated exceptions, and the exception of codes that have no subtype.
 *
 * <pre>{@code
 * } catch (CodedException e) {
 *   if (e.is(ErrorKind.UNAVAILABLE)) retry(); else throw e.addContext("loading the avatar");
 * }
 * }</pre>
 */
@SuppressWarnings("exports") // JSpecify is optional: users need not have it.
public class CodedException extends RuntimeException implements CodedError, HasDetails {
  private static final long serialVersionUID = 1L;

  /** The code, arguments, cause and context. Null if no constructor has run. */
  private @Nullable ErrorDetails details;

  /** An exception with the code's own message. */
  public CodedException(ErrorCode code) {
    this(ErrorDetails.bare(code, null, null));
  }

  /** An exception with the code's own message, and a cause. */
  public CodedException(ErrorCode code, @Nullable Throwable cause) {
    this(ErrorDetails.bare(code, null, cause));
  }

  /** An exception whose message is known only at run time. The message is not a template. */
  public CodedException(ErrorCode code, String message, @Nullable Throwable cause) {
    this(ErrorDetails.bare(code, message, cause));
  }

  /** For generated subclasses, and for a {@code base} that passes the details on. */
  @SuppressWarnings("this-escape") // Throwable's constructor makes the same call.
  protected CodedException(ErrorDetails details) {
    this.details = details;
    fillInStackTrace();
  }

  /**
   * Captures the stack trace. The call from {@code Throwable}'s constructor does nothing, and this
   * class's constructor calls again, where the JVM has three frames fewer to walk.
   */
  @Override
  @SuppressWarnings("UnsynchronizedOverridesSynchronized") // The superclass's method locks.
  public Throwable fillInStackTrace() {
    return details == null ? this : super.fillInStackTrace();
  }

  /** For the accessors of generated subclasses: the argument at this position. */
  protected final Object errorArgument(int index) {
    return details().argument(index);
  }

  @Override
  public ErrorCode errorCode() {
    return details().code();
  }

  @Override
  public final Map<String, @Nullable Object> errorArguments() {
    return details().argumentsByName();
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
  public CodedException addContext(String context) {
    details = details();
    details.addContext(context);
    return this;
  }

  /** The context, the declared message with its arguments, and the id in brackets. */
  @Override
  public String getMessage() {
    return details().fullMessage();
  }

  @Override
  public synchronized @Nullable Throwable getCause() {
    return ErrorDetails.causeOf(details, super.getCause());
  }

  @Override
  @NullUnmarked // As in Throwable. Generated code overrides it, and has no nullness marks.
  public synchronized CodedException initCause(Throwable cause) {
    details = details();
    details.initCause(this, cause);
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

  /** For errc's own use. */
  @Override
  public final ErrorDetails errorDetails(HasDetails.Key key) {
    return details();
  }

  private ErrorDetails details() {
    return ErrorDetails.orBare(details, this);
  }

  /**
   * Leaves the text of a suppressed exception that cannot be serialized.
   *
   * @return the exception to write
   */
  private Object writeReplace() {
    return ErrorDetails.writable(this);
  }
}
