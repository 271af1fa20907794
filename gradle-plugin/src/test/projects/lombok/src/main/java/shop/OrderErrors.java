package shop;

import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;

@ErrorDomain(base = ApiException.class)
public interface OrderErrors {
  @Error(code = 1, message = "{order} is paid")
  void paid(Order order);
}
