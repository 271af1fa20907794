package shop;

import dev.errc.spi.Generated;
import dev.errc.spi.TypedCode;
import java.util.Optional;

/**
 * The codes of the table domain. Generated from {@code TableErrors}.
 */
@Generated(
    value = "errc",
    from = "shop.TableErrors",
    checksum = "94144911"
)
public enum TableErrc implements TypedCode<TableException> {
  /**
   * Code 1062: {key} is there already
   */
  DUPLICATE_KEY;

  /**
   * Finds a code by its number.
   *
   * @param value any number
   * @return the code, or nothing if none has that number
   */
  public static Optional<TableErrc> find(int value) {
    return TableCategory.INSTANCE.code(value) instanceof TableErrc code
        ? Optional.of(code)
        : Optional.empty();
  }

  @Override
  public TableCategory category() {
    return TableCategory.INSTANCE;
  }

  @Override
  public TableException toException() {
    return (TableException) TypedCode.super.toException();
  }
}
