package mall;

public class ApiException extends RuntimeException {
  private final IErrorCode errorCode;

  public ApiException(IErrorCode errorCode) {
    this(errorCode, errorCode.getMessage());
  }

  public ApiException(IErrorCode errorCode, String message) {
    super(message);
    this.errorCode = errorCode;
  }

  public IErrorCode getErrorCode() {
    return errorCode;
  }
}
