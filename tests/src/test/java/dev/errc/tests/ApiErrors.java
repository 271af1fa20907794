package dev.errc.tests;

import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;
import dev.errc.annotation.Sensitive;

/** A domain that fits existing code: its base is given the code, the message and the cause. */
@ErrorDomain(
    enumName = "ApiCode",
    implementing = ApiErrors.Numbered.class,
    base = ApiErrors.ApiFailure.class)
interface ApiErrors {
  @Error(code = 1, message = "Bad value {value}")
  void badValue(Object value);

  @Error(code = 2, message = "Too busy", stackTrace = false)
  void busy();

  @Error(code = 3, message = "The token {token} of {user} was refused")
  void refused(String user, @Sensitive String token);

  /** What the code base's callers take. */
  interface Numbered {
    int value();
  }

  /** Its message needs a field, which is null if no constructor ran. */
  class ApiFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String text;
    private final int number;

    ApiFailure(Numbered code, String message, Throwable cause) {
      super(cause);
      this.text = message;
      this.number = code.value();
    }

    @Override
    public String getMessage() {
      return text.strip();
    }

    public int getCode() {
      return number;
    }
  }
}
