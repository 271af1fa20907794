package shop;

import dev.errc.spi.Generated;
import dev.errc.spi.TypedCode;
import java.util.Optional;

/**
 * The codes of the driver domain. Generated from {@code DriverErrors}.
 */
@Generated(
    value = "errc",
    from = "shop.DriverErrors",
    checksum = "fce1d219"
)
public enum DriverErrc implements TypedCode<DriverException> {
  /**
   * Code 101: {host} closed the ports {ports}
   */
  CLOSED,

  /**
   * Code 102: Too busy
   */
  BUSY;

  /**
   * Finds a code by its number.
   *
   * @param value any number
   * @return the code, or nothing if none has that number
   */
  public static Optional<DriverErrc> find(int value) {
    return DriverCategory.INSTANCE.code(value) instanceof DriverErrc code
        ? Optional.of(code)
        : Optional.empty();
  }

  @Override
  public DriverCategory category() {
    return DriverCategory.INSTANCE;
  }

  @Override
  public DriverException toException() {
    return (DriverException) TypedCode.super.toException();
  }
}
