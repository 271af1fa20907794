package shop;

import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;

@ErrorDomain(name = "storage", locales = "de")
public interface StorageErrors {
  /** The key is unknown. */
  @Error(code = 1, message = "No object {key}")
  void objectNotFound(String key);

  @Error(code = 2, message = "No answer in {millis} ms")
  void timedOut(long millis);
}
