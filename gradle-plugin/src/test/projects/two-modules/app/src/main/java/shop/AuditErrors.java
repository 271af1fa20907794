package shop;

import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;

@ErrorDomain
public interface AuditErrors {
  @Error(code = 501, message = "It failed")
  void failed();
}
