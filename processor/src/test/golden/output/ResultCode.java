package shop;

import dev.errc.CodedException;
import dev.errc.spi.Generated;
import dev.errc.spi.TypedCode;
import java.util.Optional;

/**
 * What can go wrong with an order.
 *
 * <p>The codes of the order domain. Generated from {@code OrderErrors}.
 */
@Generated(
    value = "errc",
    from = "shop.OrderErrors",
    checksum = "e674cb6f"
)
public enum ResultCode implements TypedCode<CodedException> {
  /**
   * The customer may try another card.
   *
   * <p>Code 1001: The card was declined
   */
  DECLINED,

  /**
   * Nothing is left in stock.
   *
   * <p>Code 1002: Sold out
   */
  SOLD_OUT;

  /**
   * Finds a code by its number.
   *
   * @param value any number
   * @return the code, or nothing if none has that number
   */
  public static Optional<ResultCode> find(int value) {
    return OrderCategory.INSTANCE.code(value) instanceof ResultCode code
        ? Optional.of(code)
        : Optional.empty();
  }

  @Override
  public OrderCategory category() {
    return OrderCategory.INSTANCE;
  }

  @Override
  public CodedException toException() {
    return (CodedException) TypedCode.super.toException();
  }

  /**
   * {@return the error's team}
   */
  public String team() {
    return switch (value()) {
      case 1001 /* DECLINED */ -> "payments";
      default -> "orders";
    };
  }
}
