package shop;

import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;

@ErrorDomain
public interface LooseErrors {
  @Error(code = 701, message = "It failed")
  void failed();
}
