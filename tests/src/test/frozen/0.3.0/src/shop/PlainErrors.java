package shop;

import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;

@ErrorDomain(exceptions = false)
public interface PlainErrors {
  @Error(code = 2001, message = "Cannot delete {what}")
  void delete(String what);
}
