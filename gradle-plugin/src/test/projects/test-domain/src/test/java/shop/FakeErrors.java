package shop;

import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;

@ErrorDomain(locales = "de")
interface FakeErrors {
  @Error(code = 1, message = "{name} is fake")
  void fake(String name);
}
