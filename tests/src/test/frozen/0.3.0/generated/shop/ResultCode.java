package shop;

import dev.errc.spi.Generated;
import dev.errc.spi.TypedCode;
import java.util.Optional;

/**
 * A domain that fits an existing code base.
 *
 * <p>The codes of the order domain. Generated from {@code OrderErrors}.
 */
@Generated(
    value = "errc",
    from = "shop.OrderErrors",
    checksum = "c98f2c42"
)
public enum ResultCode implements TypedCode<OrderException>, OrderErrors.ShopCode {
  /**
   * The order was never placed.
   *
   * <p>Code 1001: No order {id}
   */
  ORDER_NOT_FOUND,

  /**
   * Code 1002: Cannot deliver {items} on {days}: {note}
   */
  UNDELIVERABLE;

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
  public OrderException toException() {
    return (OrderException) TypedCode.super.toException();
  }

  /**
   * {@return the error's severity}
   */
  @Override
  public int severity() {
    return switch (value()) {
      case 1001 /* ORDER_NOT_FOUND */ -> 3;
      default -> 1;
    };
  }
}
