package shop;

import dev.errc.CodedError;
import dev.errc.spi.ErrorDetails;
import dev.errc.spi.Generated;
import dev.errc.spi.HasDetails;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A domain that fits an existing code base.
 *
 * <p>An error of the order domain. Generated from {@code OrderErrors}.
 */
@Generated(
    value = "errc",
    from = "shop.OrderErrors",
    checksum = "c98f2c42"
)
public abstract sealed class OrderException extends OrderErrors.ApiException implements CodedError, HasDetails {
  /**
   * Fixed for all versions.
   */
  private static final long serialVersionUID = 1L;

  /**
   * The code, arguments, cause and context. Null until the constructor sets it.
   */
  private ErrorDetails details;

  /**
   * Takes over the details.
   * @param details the code and its arguments
   */
  private OrderException(ErrorDetails details) {
    super((OrderErrors.ShopCode) details.code(), details.formattedMessage(), details.causeForBase());
    this.details = details;
  }

  @Override
  public final ResultCode errorCode() {
    return (ResultCode) details().code();
  }

  @Override
  public final OrderException addContext(String context) {
    details = details(); // Keeps the bare ones, if no constructor has set any.
    details.addContext(context);
    return this;
  }

  @Override
  public final Map<String, Object> errorArguments() {
    return details().argumentsByName();
  }

  /**
   * For errc's own use.
   */
  @Override
  public final ErrorDetails errorDetails(HasDetails.Key key) {
    return details();
  }

  @Override
  public final String errorMessage() {
    return details().message(Locale.ROOT);
  }

  @Override
  public final String errorMessage(Locale locale) {
    return details().message(locale);
  }

  @Override
  public final String getMessage() {
    return ErrorDetails.messageOf(details, this, super::getMessage);
  }

  @Override
  public final synchronized Throwable getCause() {
    return ErrorDetails.causeOf(details, super.getCause());
  }

  @Override
  public final synchronized OrderException initCause(Throwable cause) {
    if (details == null) {
      super.initCause(cause);
    } else {
      details.initCause(this, cause);
    }
    return this;
  }

  /**
   * Gives an argument.
   * @param index its position
   * @return its value
   */
  final Object errorArgument(int index) {
    return details().argument(index);
  }

  /**
   * {@return the details, or those of a bare code if no constructor has set them}
   */
  private ErrorDetails details() {
    return ErrorDetails.orBare(details, this);
  }

  /**
   * Calls the handler's method for this error, with its arguments.
   *
   * @param handler has a method for every error
   */
  @SuppressWarnings("unchecked")
  public final void dispatch(OrderErrors handler) {
    switch (errorCode().value()) {
      case 1001 -> handler.orderNotFound((long) errorArgument(0));
      case 1002 -> handler.undeliverable((List<String>) errorArgument(0), (Map<DayOfWeek, int[]>) errorArgument(1), (Optional<String>) errorArgument(2));
      default -> {}
    }
  }

  /**
   * Creates the exception of a code.
   * @param details the code and its arguments
   * @return the exception
   */
  static CodedError create(ErrorDetails details) {
    return switch (details.code().value()) {
      case 1001 -> new OrderNotFound(details);
      case 1002 -> new Undeliverable(details);
      default -> throw new AssertionError();
    };
  }

  /**
   * {@return the exception to write, with text for what cannot be serialized}
   */
  final Object writeReplace() {
    return ErrorDetails.writable(this);
  }

  /**
   * {@return this exception, or a plain one if only its writer knew its code}
   */
  final Object readResolve() {
    return ErrorDetails.resolve(this, details().code());
  }

  /**
   * The order was never placed.
   *
   * <p>Code 1001: No order {id}
   */
  public static final class OrderNotFound extends OrderException {
    /**
     * Fixed for all versions.
     */
    private static final long serialVersionUID = 1L;

    /**
     * Creates the error.
     *
     * @param id the order's number
     */
    public OrderNotFound(long id) {
      super(ErrorDetails.of(ResultCode.ORDER_NOT_FOUND, /* no cause */ null, id));
    }

    /**
     * Creates the error with a cause.
     *
     * @param id the order's number
     * @param cause what led to this error, or null
     */
    public OrderNotFound(long id, Throwable cause) {
      super(ErrorDetails.of(ResultCode.ORDER_NOT_FOUND, cause, id));
    }

    /**
     * For {@code create}.
     * @param details the code and its arguments
     */
    private OrderNotFound(ErrorDetails details) {
      super(details);
    }

    /**
     * {@return the order's number}
     */
    public long id() {
      return (long) errorArgument(0);
    }
  }

  /**
   * Code 1002: Cannot deliver {items} on {days}: {note}
   */
  public static final class Undeliverable extends OrderException {
    /**
     * Fixed for all versions.
     */
    private static final long serialVersionUID = 1L;

    /**
     * Creates the error.
     *
     * @param items the error's items
     * @param days the error's days
     * @param note the error's note
     */
    public Undeliverable(List<String> items, Map<DayOfWeek, int[]> days, Optional<String> note) {
      super(ErrorDetails.of(ResultCode.UNDELIVERABLE, /* no cause */ null, items, days, note));
    }

    /**
     * Creates the error with a cause.
     *
     * @param items the error's items
     * @param days the error's days
     * @param note the error's note
     * @param cause what led to this error, or null
     */
    public Undeliverable(List<String> items, Map<DayOfWeek, int[]> days, Optional<String> note,
        Throwable cause) {
      super(ErrorDetails.of(ResultCode.UNDELIVERABLE, cause, items, days, note));
    }

    /**
     * For {@code create}.
     * @param details the code and its arguments
     */
    private Undeliverable(ErrorDetails details) {
      super(details);
    }

    /**
     * {@return the error's items}
     */
    @SuppressWarnings("unchecked")
    public List<String> items() {
      return (List<String>) errorArgument(0);
    }

    /**
     * {@return the error's days}
     */
    @SuppressWarnings("unchecked")
    public Map<DayOfWeek, int[]> days() {
      return (Map<DayOfWeek, int[]>) errorArgument(1);
    }

    /**
     * {@return the error's note}
     */
    @SuppressWarnings("unchecked")
    public Optional<String> note() {
      return (Optional<String>) errorArgument(2);
    }
  }
}
