package shop;

import dev.errc.CodedError;
import dev.errc.CodedException;
import dev.errc.spi.ErrorDetails;
import dev.errc.spi.Generated;

/**
 * An error of the storage domain. Generated from {@code StorageErrors}.
 */
@Generated(
    value = "errc",
    from = "shop.StorageErrors",
    checksum = "d01d96b9"
)
@SuppressWarnings("deprecation")
public abstract sealed class StorageException extends CodedException {
  /**
   * Fixed for all versions.
   */
  private static final long serialVersionUID = 1L;

  /**
   * Takes over the details.
   * @param details the code and its arguments
   */
  private StorageException(ErrorDetails details) {
    super(details);
  }

  @Override
  public final StorageErrc errorCode() {
    return (StorageErrc) super.errorCode();
  }

  @Override
  public final StorageException addContext(String context) {
    super.addContext(context);
    return this;
  }

  /**
   * Calls the handler's method for this error, with its arguments.
   *
   * @param handler has a method for every error
   */
  public final void dispatch(StorageErrors handler) {
    switch (errorCode().value()) {
      case 1 -> handler.objectNotFound((String) errorArgument(0), (String) errorArgument(1));
      case 2 -> handler.timedOut((long) errorArgument(0));
      case 3 -> handler.refused(errorArgument(0), (String) errorArgument(1));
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
      case 1 -> new ObjectNotFound(details);
      case 2 -> new TimedOut(details);
      case 3 -> new Refused(details);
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
   * Code 1: No object {key} in bucket {bucket}
   */
  public static final class ObjectNotFound extends StorageException {
    /**
     * Fixed for all versions.
     */
    private static final long serialVersionUID = 1L;

    /**
     * Creates the error.
     *
     * @param bucket the error's bucket
     * @param key the error's key
     */
    public ObjectNotFound(String bucket, String key) {
      super(ErrorDetails.of(StorageErrc.OBJECT_NOT_FOUND, /* no cause */ null, bucket, key));
    }

    /**
     * Creates the error with a cause.
     *
     * @param bucket the error's bucket
     * @param key the error's key
     * @param cause what led to this error, or null
     */
    public ObjectNotFound(String bucket, String key, Throwable cause) {
      super(ErrorDetails.of(StorageErrc.OBJECT_NOT_FOUND, cause, bucket, key));
    }

    /**
     * For {@code create}.
     * @param details the code and its arguments
     */
    private ObjectNotFound(ErrorDetails details) {
      super(details);
    }

    /**
     * {@return the error's bucket}
     */
    public String bucket() {
      return (String) errorArgument(0);
    }

    /**
     * {@return the error's key}
     */
    public String key() {
      return (String) errorArgument(1);
    }
  }

  /**
   * Code 2: No answer in {millis} ms
   *
   * @deprecated Calls no longer time out.
   */
  @Deprecated(
      since = "2.0"
  )
  public static final class TimedOut extends StorageException {
    /**
     * Fixed for all versions.
     */
    private static final long serialVersionUID = 1L;

    /**
     * Creates the error.
     *
     * @param millis the error's millis
     */
    public TimedOut(long millis) {
      super(ErrorDetails.of(StorageErrc.TIMED_OUT, /* no cause */ null, millis));
    }

    /**
     * Creates the error with a cause.
     *
     * @param millis the error's millis
     * @param cause what led to this error, or null
     */
    public TimedOut(long millis, Throwable cause) {
      super(ErrorDetails.of(StorageErrc.TIMED_OUT, cause, millis));
    }

    /**
     * For {@code create}.
     * @param details the code and its arguments
     */
    private TimedOut(ErrorDetails details) {
      super(details);
    }

    /**
     * {@return the error's millis}
     */
    public long millis() {
      return (long) errorArgument(0);
    }

    /**
     * Captures nothing.
     */
    @Override
    public Throwable fillInStackTrace() {
      return this;
    }
  }

  /**
   * Code 3: The token {token} of {user} was refused
   */
  public static final class Refused extends StorageException {
    /**
     * Fixed for all versions.
     */
    private static final long serialVersionUID = 1L;

    /**
     * Creates the error.
     *
     * @param user the error's user
     * @param token the error's token
     */
    public Refused(Object user, String token) {
      super(ErrorDetails.of(StorageErrc.REFUSED, /* no cause */ null, user, token));
    }

    /**
     * Creates the error with a cause.
     *
     * @param user the error's user
     * @param token the error's token
     * @param cause what led to this error, or null
     */
    public Refused(Object user, String token, Throwable cause) {
      super(ErrorDetails.of(StorageErrc.REFUSED, cause, user, token));
    }

    /**
     * For {@code create}.
     * @param details the code and its arguments
     */
    private Refused(ErrorDetails details) {
      super(details);
    }

    /**
     * {@return the error's user}
     */
    public Object user() {
      return errorArgument(0);
    }

    /**
     * {@return the error's token}
     */
    public String token() {
      return (String) errorArgument(1);
    }
  }
}
