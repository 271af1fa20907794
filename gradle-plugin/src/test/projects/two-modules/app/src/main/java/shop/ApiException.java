package shop;

public class ApiException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public ApiException(String message, Throwable cause) {
    super(message, cause);
  }

  public String summary() {
    return "Failed";
  }
}
