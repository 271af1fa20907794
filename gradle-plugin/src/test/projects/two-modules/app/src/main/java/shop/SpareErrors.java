package shop;

import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;

@ErrorDomain
public interface SpareErrors {
  @Error(code = 601, message = "It failed")
  void failed();
}
