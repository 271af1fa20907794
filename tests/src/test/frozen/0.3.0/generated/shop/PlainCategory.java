package shop;

import dev.errc.CodedError;
import dev.errc.spi.DeclaredCategory;
import dev.errc.spi.DomainRow;
import dev.errc.spi.ErrorDetails;
import dev.errc.spi.ErrorRow;
import dev.errc.spi.Generated;

/**
 * The category of the plain domain. Generated from {@code PlainErrors}.
 */
@Generated(
    value = "errc",
    from = "shop.PlainErrors",
    checksum = "100bd5da"
)
public final class PlainCategory extends DeclaredCategory<PlainErrc> {
  /**
   * The only instance.
   */
  public static final PlainCategory INSTANCE = new PlainCategory();

  /**
   * Fixed for all versions.
   */
  private static final long serialVersionUID = 1L;

  /**
   * Pairs the constants with their numbers.
   */
  private PlainCategory() {
    super(
        new DomainRow("plain"),
        PlainErrc.values(),
        new int[] {
          2001, // DELETE
        });
  }

  @Override
  protected String template(int value) {
    return switch (value) {
      case 2001 /* DELETE */ -> "Cannot delete {what}";
      default -> throw new AssertionError();
    };
  }

  @Override
  protected void describe(int value, ErrorRow row) {
    switch (value) {
      case 2001 /* DELETE */ -> row.parameter("what", String.class);
      default -> {}
    }
  }

  @Override
  protected CodedError newException(ErrorDetails details) {
    return details.plainException();
  }

  /**
   * {@return the only instance, in place of a deserialized one}
   */
  private Object readResolve() {
    return INSTANCE;
  }
}
