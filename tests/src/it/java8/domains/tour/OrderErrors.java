package tour;

import dev.errc.ErrorCode;
import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;

@ErrorDomain(enumName = "ResultCode", base = OrderErrors.ApiException.class)
public interface OrderErrors {
  @Error(code = 1001, message = "No order {id}", httpStatus = 404, stackTrace = false)
  void orderNotFound(long id);

  class ApiException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    public final int number;

    public ApiException(ErrorCode code, String message, Throwable cause) {
      super(message, cause);
      number = code.value();
    }
  }
}
