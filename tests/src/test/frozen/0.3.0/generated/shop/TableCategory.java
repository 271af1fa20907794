package shop;

import dev.errc.CodedError;
import dev.errc.spi.DeclaredCategory;
import dev.errc.spi.DomainRow;
import dev.errc.spi.ErrorDetails;
import dev.errc.spi.ErrorRow;
import dev.errc.spi.Generated;

/**
 * The category of the table domain. Generated from {@code TableErrors}.
 */
@Generated(
    value = "errc",
    from = "shop.TableErrors",
    checksum = "94144911"
)
public final class TableCategory extends DeclaredCategory<TableErrc> {
  /**
   * The only instance.
   */
  public static final TableCategory INSTANCE = new TableCategory();

  /**
   * Fixed for all versions.
   */
  private static final long serialVersionUID = 1L;

  /**
   * Pairs the constants with their numbers.
   */
  private TableCategory() {
    super(
        new DomainRow("table"),
        TableErrc.values(),
        new int[] {
          1062, // DUPLICATE_KEY
        });
  }

  @Override
  protected String template(int value) {
    return switch (value) {
      case 1062 /* DUPLICATE_KEY */ -> "{key} is there already";
      default -> throw new AssertionError();
    };
  }

  @Override
  protected void describe(int value, ErrorRow row) {
    switch (value) {
      case 1062 /* DUPLICATE_KEY */ -> row
          .parameter("key", String.class)
          .id("23505");
      default -> {}
    }
  }

  @Override
  protected CodedError newException(ErrorDetails details) {
    return TableException.create(details);
  }

  /**
   * {@return the only instance, in place of a deserialized one}
   */
  private Object readResolve() {
    return INSTANCE;
  }
}
