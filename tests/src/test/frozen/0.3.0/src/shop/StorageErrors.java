package shop;

import dev.errc.ErrorKind;
import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;
import dev.errc.annotation.Sensitive;

@ErrorDomain(name = "storage", idFormat = "STO-%04d", min = 1, max = 99, retired = 7, language = "en", locales = "de", docs = "https://example.com/errors/{id}")
public interface StorageErrors {
  @Error(code = 1, message = "No object {key} in bucket {bucket}", kind = ErrorKind.NOT_FOUND, help = "Check the key.", aliases = "noSuchKey")
  void objectNotFound(String bucket, String key);

  /** @deprecated Calls no longer time out. */
  @Deprecated(since = "2.0")
  @Error(code = 2, message = "No answer in {millis} ms", conditions = FaultConditions.Overloaded.class, stackTrace = false)
  void timedOut(long millis);

  @Error(code = 3, message = "The token {token} of {user} was refused", id = "28P01", httpStatus = 403)
  void refused(Object user, @Sensitive String token);
}
