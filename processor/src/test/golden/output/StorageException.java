package shop;

import dev.errc.CodedError;
import dev.errc.CodedException;
import dev.errc.spi.ErrorDetails;
import dev.errc.spi.Generated;

/**
 * What can go wrong with stored objects.
 *
 * <p>An error of the storage domain. Generated from {@code StorageErrors}.
 */
@Generated(
    value = "errc",
    from = "shop.StorageErrors",
    checksum = "10e77e4d"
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
   * The bucket exists, and the object does not. Compare {@code timedOut(long)}.
   *
   * <p>Code 1: No object {key} in bucket {bucket}
   *
   * @see <a href="https://example.org/keys">How keys are made</a>
   * @see "ErrorKind#NOT_FOUND its &#34;kind&#34;"
   * @since 1.2
   */
  public static final class ObjectNotFound extends StorageException {
    /**
     * Fixed for all versions.
     */
    private static final long serialVersionUID = 1L;

    /**
     * Creates the error.
     *
     * @param bucket where it was looked for
     * @param key what was looked for
     */
    public ObjectNotFound(String bucket, String key) {
      super(ErrorDetails.of(StorageErrc.OBJECT_NOT_FOUND, /* no cause */ null, bucket, key));
    }

    /**
     * Creates the error with a cause.
     *
     * @param bucket where it was looked for
     * @param key what was looked for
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
     * {@return where it was looked for}
     */
    public String bucket() {
      return (String) errorArgument(0);
    }

    /**
     * {@return what was looked for}
     */
    public String key() {
      return (String) errorArgument(1);
    }
  }

  /**
   * The server was too slow.
   *
   * <p>Code 2: No answer in {millis} ms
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
     * @param millis how long the call waited
     */
    public TimedOut(long millis) {
      super(ErrorDetails.of(StorageErrc.TIMED_OUT, /* no cause */ null, millis));
    }

    /**
     * Creates the error with a cause.
     *
     * @param millis how long the call waited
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
     * {@return how long the call waited}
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
}
