package mall;

import dev.errc.ErrorCode;

public interface MallCode extends ErrorCode, IErrorCode {
  @Override
  default long getCode() {
    return value();
  }

  @Override
  default String getMessage() {
    return format("%s", "%s", "%s");
  }
}
