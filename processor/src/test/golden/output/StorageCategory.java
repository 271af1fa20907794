package shop;

import dev.errc.CodedError;
import dev.errc.ErrorKind;
import dev.errc.spi.DeclaredCategory;
import dev.errc.spi.DomainRow;
import dev.errc.spi.ErrorDetails;
import dev.errc.spi.ErrorRow;
import dev.errc.spi.Generated;

/**
 * What can go wrong with stored objects.
 *
 * <p>The category of the storage domain. Generated from {@code StorageErrors}.
 */
@Generated(
    value = "errc",
    from = "shop.StorageErrors",
    checksum = "10e77e4d"
)
@SuppressWarnings("deprecation")
public final class StorageCategory extends DeclaredCategory<StorageErrc> {
  /**
   * The only instance.
   */
  public static final StorageCategory INSTANCE = new StorageCategory();

  /**
   * Fixed for all versions.
   */
  private static final long serialVersionUID = 1L;

  /**
   * Pairs the constants with their numbers.
   */
  private StorageCategory() {
    super(
        new DomainRow("storage"),
        StorageErrc.values(),
        new int[] {
          1, // OBJECT_NOT_FOUND
          2, // TIMED_OUT
        });
  }

  @Override
  protected String template(int value) {
    return switch (value) {
      case 1 /* OBJECT_NOT_FOUND */ -> "No object {key} in bucket {bucket}";
      case 2 /* TIMED_OUT */ -> "No answer in {millis} ms";
      default -> throw new AssertionError();
    };
  }

  @Override
  protected void equivalences(int value, ErrorRow row) {
    switch (value) {
      case 1 /* OBJECT_NOT_FOUND */ -> row.kind(ErrorKind.NOT_FOUND);
      case 2 /* TIMED_OUT */ -> row
          .is(FaultCondition.OVERLOADED)
          .is(FaultCondition.TRANSIENT);
      default -> {}
    }
  }

  @Override
  protected void describe(int value, ErrorRow row) {
    switch (value) {
      case 1 /* OBJECT_NOT_FOUND */ -> row
          .parameter("bucket", String.class)
          .parameter("key", String.class)
          .alias("NO_SUCH_KEY")
          .help("Check the key.");
      case 2 /* TIMED_OUT */ -> row.parameter("millis", long.class);
      default -> {}
    }
  }

  @Override
  protected CodedError newException(ErrorDetails details) {
    return StorageException.create(details);
  }

  /**
   * {@return the only instance, in place of a deserialized one}
   */
  private Object readResolve() {
    return INSTANCE;
  }
}
