package storage;

import dev.errc.ErrorKind;
import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;
import dev.errc.annotation.Sensitive;
import dev.errc.system.PosixConditions;
import java.io.IOException;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

@ErrorDomain(name = "storage", idFormat = "STO-%04d")
public interface StorageErrors {
  @Error(code = 1, message = "No object {key} in bucket {bucket}", kind = ErrorKind.NOT_FOUND, help = "Check the key.", aliases = "noSuchKey")
  void objectNotFound(String bucket, String key);

  @Error(code = 2, message = "No answer in {millis} ms", kind = ErrorKind.DEADLINE_EXCEEDED,
      conditions = {FaultConditions.Transient.class, PosixConditions.TimedOut.class})
  void timedOut(long millis);

  @Error(code = 3, message = "The token {token} of {user} was refused", kind = ErrorKind.UNAUTHENTICATED)
  void refused(@Sensitive String token, String user, IOException cause);

  @Error(code = 4, message = "Rejected", kind = ErrorKind.INVALID_ARGUMENT)
  void rejected(long id, int[] sizes, Map<DayOfWeek, List<Long>> byDay, Optional<String> note, Set<? extends Character> marks,
      Map<Integer, String> byNumber, Object any, double ratio, Boolean flag, Map<String, Integer> __proto__, String constructor);

  /** @deprecated Quotas are gone. */
  @Deprecated(since = "2.0")
  @Error(code = 5, message = "Over quota", kind = ErrorKind.RESOURCE_EXHAUSTED)
  void overQuota();
}
