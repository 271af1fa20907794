package shop;

import dev.errc.CodedError;
import dev.errc.ErrorKind;
import dev.errc.spi.DeclaredCategory;
import dev.errc.spi.DomainRow;
import dev.errc.spi.ErrorDetails;
import dev.errc.spi.ErrorRow;
import dev.errc.spi.Generated;
import dev.errc.spi.Translations;

/**
 * The category of the storage domain. Generated from {@code StorageErrors}.
 */
@Generated(
    value = "errc",
    from = "shop.StorageErrors",
    checksum = "d01d96b9"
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
        new DomainRow("storage")
            .idFormat("STO-%04d")
            .docs("https://example.com/errors/{id}")
            .language("en")
            .translations(new Translations(
                "StorageErrors",
                file -> StorageCategory.class.getResourceAsStream(file),
                "de")),
        StorageErrc.values(),
        new int[] {
          1, // OBJECT_NOT_FOUND
          2, // TIMED_OUT
          3, // REFUSED
        });
  }

  @Override
  protected String template(int value) {
    return switch (value) {
      case 1 /* OBJECT_NOT_FOUND */ -> "No object {key} in bucket {bucket}";
      case 2 /* TIMED_OUT */ -> "No answer in {millis} ms";
      case 3 /* REFUSED */ -> "The token {token} of {user} was refused";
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
      case 3 /* REFUSED */ -> row
          .parameter("user", Object.class)
          .sensitive("token", String.class)
          .id("28P01")
          .httpStatus(403);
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
