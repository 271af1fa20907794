package tour;

import dev.errc.ErrorKind;
import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorAttribute;
import dev.errc.annotation.ErrorDomain;
import dev.errc.annotation.Sensitive;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.Optional;

@ErrorDomain(
    name = "storage",
    idFormat = "STO-%04d",
    language = "en",
    locales = "de",
    docs = "https://example.com/errors/{id}")
@StorageErrors.Severity(1)
public interface StorageErrors {
  @ErrorAttribute
  @interface Severity {
    int value();
  }

  @Error(code = 1, message = "No object {key}", kind = ErrorKind.NOT_FOUND, aliases = "noSuchKey")
  @Severity(3)
  void objectNotFound(String key);

  @Error(code = 2, message = "Too busy", conditions = FaultConditions.Overloaded.class)
  void busy();

  @Error(code = 3, message = "The token {token} of {user} was refused", httpStatus = 403)
  void refused(Object user, @Sensitive String token);

  @Error(code = 4, message = "Cannot copy {keys} at {hours}: {note}", kind = ErrorKind.ABORTED)
  void notCopied(List<String> keys, Map<DayOfWeek, int[]> hours, Optional<String> note);
}
