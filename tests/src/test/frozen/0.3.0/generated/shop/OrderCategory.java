package shop;

import dev.errc.CodedError;
import dev.errc.ErrorKind;
import dev.errc.spi.DeclaredCategory;
import dev.errc.spi.DomainRow;
import dev.errc.spi.ErrorDetails;
import dev.errc.spi.ErrorRow;
import dev.errc.spi.Generated;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A domain that fits an existing code base.
 *
 * <p>The category of the order domain. Generated from {@code OrderErrors}.
 */
@Generated(
    value = "errc",
    from = "shop.OrderErrors",
    checksum = "c98f2c42"
)
public final class OrderCategory extends DeclaredCategory<ResultCode> {
  /**
   * The only instance.
   */
  public static final OrderCategory INSTANCE = new OrderCategory();

  /**
   * Fixed for all versions.
   */
  private static final long serialVersionUID = 1L;

  /**
   * Pairs the constants with their numbers.
   */
  private OrderCategory() {
    super(
        new DomainRow("order")
            .messageFormat("{name}/{code}: {message}"),
        ResultCode.values(),
        new int[] {
          1001, // ORDER_NOT_FOUND
          1002, // UNDELIVERABLE
        });
  }

  @Override
  protected String template(int value) {
    return switch (value) {
      case 1001 /* ORDER_NOT_FOUND */ -> "No order {id}";
      case 1002 /* UNDELIVERABLE */ -> "Cannot deliver {items} on {days}: {note}";
      default -> throw new AssertionError();
    };
  }

  @Override
  protected void equivalences(int value, ErrorRow row) {
    switch (value) {
      case 1001 /* ORDER_NOT_FOUND */ -> row.kind(ErrorKind.NOT_FOUND);
      case 1002 /* UNDELIVERABLE */ -> row.kind(ErrorKind.FAILED_PRECONDITION);
      default -> {}
    }
  }

  @Override
  protected void describe(int value, ErrorRow row) {
    switch (value) {
      case 1001 /* ORDER_NOT_FOUND */ -> row.parameter("id", long.class);
      case 1002 /* UNDELIVERABLE */ -> row
          .parameter("items", List.class, String.class)
          .parameter("days", Map.class, DayOfWeek.class, int[].class)
          .parameter("note", Optional.class, String.class);
      default -> {}
    }
  }

  @Override
  protected CodedError newException(ErrorDetails details) {
    return OrderException.create(details);
  }

  /**
   * {@return the only instance, in place of a deserialized one}
   */
  private Object readResolve() {
    return INSTANCE;
  }
}
