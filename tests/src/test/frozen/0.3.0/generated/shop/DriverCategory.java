package shop;

import dev.errc.CodedError;
import dev.errc.ErrorKind;
import dev.errc.spi.DeclaredCategory;
import dev.errc.spi.DomainRow;
import dev.errc.spi.ErrorDetails;
import dev.errc.spi.ErrorRow;
import dev.errc.spi.Generated;

/**
 * The category of the driver domain. Generated from {@code DriverErrors}.
 */
@Generated(
    value = "errc",
    from = "shop.DriverErrors",
    checksum = "fce1d219"
)
public final class DriverCategory extends DeclaredCategory<DriverErrc> {
  /**
   * The only instance.
   */
  public static final DriverCategory INSTANCE = new DriverCategory();

  /**
   * Fixed for all versions.
   */
  private static final long serialVersionUID = 1L;

  /**
   * Pairs the constants with their numbers.
   */
  private DriverCategory() {
    super(
        new DomainRow("driver"),
        DriverErrc.values(),
        new int[] {
          101, // CLOSED
          102, // BUSY
        });
  }

  @Override
  protected String template(int value) {
    return switch (value) {
      case 101 /* CLOSED */ -> "{host} closed the ports {ports}";
      case 102 /* BUSY */ -> "Too busy";
      default -> throw new AssertionError();
    };
  }

  @Override
  protected void equivalences(int value, ErrorRow row) {
    switch (value) {
      case 101 /* CLOSED */ -> row.kind(ErrorKind.UNAVAILABLE);
      default -> {}
    }
  }

  @Override
  protected void describe(int value, ErrorRow row) {
    switch (value) {
      case 101 /* CLOSED */ -> row
          .parameter("host", String.class)
          .parameter("ports", int[].class)
          .parameter("cause", Throwable.class);
      default -> {}
    }
  }

  @Override
  protected CodedError newException(ErrorDetails details) {
    return DriverException.create(details);
  }

  /**
   * {@return the only instance, in place of a deserialized one}
   */
  private Object readResolve() {
    return INSTANCE;
  }
}
