package shop;

import dev.errc.CodedException;
import dev.errc.spi.Generated;
import dev.errc.spi.TypedCode;
import java.util.Optional;

/**
 * The codes of the plain domain. Generated from {@code PlainErrors}.
 */
@Generated(
    value = "errc",
    from = "shop.PlainErrors",
    checksum = "100bd5da"
)
public enum PlainErrc implements TypedCode<CodedException> {
  /**
   * Code 2001: Cannot delete {what}
   */
  DELETE;

  /**
   * Finds a code by its number.
   *
   * @param value any number
   * @return the code, or nothing if none has that number
   */
  public static Optional<PlainErrc> find(int value) {
    return PlainCategory.INSTANCE.code(value) instanceof PlainErrc code
        ? Optional.of(code)
        : Optional.empty();
  }

  @Override
  public PlainCategory category() {
    return PlainCategory.INSTANCE;
  }

  @Override
  public CodedException toException() {
    return (CodedException) TypedCode.super.toException();
  }
}
