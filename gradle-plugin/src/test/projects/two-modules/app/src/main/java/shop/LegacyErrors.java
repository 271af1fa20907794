package shop;

import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;

@ErrorDomain
public interface LegacyErrors {
  @Error(code = 401, message = "It failed")
  void failed();
}
