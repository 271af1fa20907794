package shop;

import dev.errc.spi.Generated;
import dev.errc.spi.TypedCode;
import java.util.Optional;

/**
 * What can go wrong with stored objects.
 *
 * <p>The codes of the storage domain. Generated from {@code StorageErrors}.
 */
@Generated(
    value = "errc",
    from = "shop.StorageErrors",
    checksum = "10e77e4d"
)
@SuppressWarnings("deprecation")
public enum StorageErrc implements TypedCode<StorageException> {
  /**
   * The bucket exists, and the object does not. Compare {@code timedOut(long)}.
   *
   * <p>Code 1: No object {key} in bucket {bucket}
   *
   * @see <a href="https://example.org/keys">How keys are made</a>
   * @see "ErrorKind#NOT_FOUND its &#34;kind&#34;"
   * @since 1.2
   */
  OBJECT_NOT_FOUND,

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
  TIMED_OUT;

  /**
   * Another name for {@link #OBJECT_NOT_FOUND}.
   */
  public static final StorageErrc NO_SUCH_KEY = OBJECT_NOT_FOUND;

  /**
   * Finds a code by its number.
   *
   * @param value any number
   * @return the code, or nothing if none has that number
   */
  public static Optional<StorageErrc> find(int value) {
    return StorageCategory.INSTANCE.code(value) instanceof StorageErrc code
        ? Optional.of(code)
        : Optional.empty();
  }

  @Override
  public StorageCategory category() {
    return StorageCategory.INSTANCE;
  }

  @Override
  public StorageException toException() {
    return (StorageException) TypedCode.super.toException();
  }
}
