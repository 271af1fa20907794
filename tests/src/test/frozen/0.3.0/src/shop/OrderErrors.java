package shop;

import dev.errc.ErrorCode;
import dev.errc.ErrorKind;
import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorAttribute;
import dev.errc.annotation.ErrorDomain;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A domain that fits an existing code base. */
@ErrorDomain(enumName = "ResultCode", implementing = OrderErrors.ShopCode.class, base = OrderErrors.ApiException.class,
    messageFormat = "{name}/{code}: {message}")
@OrderErrors.Severity(1)
public interface OrderErrors {
  @ErrorAttribute
  @interface Severity {
    int value();
  }

  interface ShopCode extends ErrorCode {
    default long getCode() {
      return value();
    }

    int severity();
  }

  class ApiException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final long number;

    public ApiException(ShopCode code, String message, Throwable cause) {
      super(message, cause);
      number = code.getCode();
    }

    public long getNumber() {
      return number;
    }
  }

  /**
   * The order was never placed.
   *
   * @param id the order's number
   */
  @Error(code = 1001, message = "No order {id}", kind = ErrorKind.NOT_FOUND)
  @Severity(3)
  void orderNotFound(long id);

  @Error(code = 1002, message = "Cannot deliver {items} on {days}: {note}", kind = ErrorKind.FAILED_PRECONDITION)
  void undeliverable(List<String> items, Map<DayOfWeek, int[]> days, Optional<String> note);
}
