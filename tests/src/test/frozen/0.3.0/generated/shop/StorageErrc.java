package shop;

import dev.errc.spi.Generated;
import dev.errc.spi.TypedCode;
import java.util.Optional;

/**
 * The codes of the storage domain. Generated from {@code StorageErrors}.
 */
@Generated(
    value = "errc",
    from = "shop.StorageErrors",
    checksum = "d01d96b9"
)
@SuppressWarnings("deprecation")
public enum StorageErrc implements TypedCode<StorageException> {
  /**
   * Code 1: No object {key} in bucket {bucket}
   */
  OBJECT_NOT_FOUND,

  /**
   * Code 2: No answer in {millis} ms
   *
   * @deprecated Calls no longer time out.
   */
  @Deprecated(
      since = "2.0"
  )
  TIMED_OUT,

  /**
   * Code 3: The token {token} of {user} was refused
   */
  REFUSED;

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
