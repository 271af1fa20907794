package mall;

import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

@RestControllerAdvice
public class GlobalHandler {
  @ExceptionHandler
  public Envelope handle(ApiException e) {
    return new Envelope(e.getErrorCode().getCode(), e.getMessage(), null);
  }
}
