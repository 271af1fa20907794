package shop;

import dev.errc.ErrorKind;
import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;

/** What can go wrong with stored objects. */
@ErrorDomain(name = "storage")
public interface StorageErrors {
  /**
   * The bucket exists, and the object does not. Compare {@link #timedOut(long)}.
   *
   * @param bucket where it was looked for
   * @param key what was looked for
   * @see <a href="https://example.org/keys">How keys are made</a>
   * @see ErrorKind#NOT_FOUND its {@code "kind"}
   * @since 1.2
   */
  @Error(code = 1, message = "No object {key} in bucket {bucket}", kind = ErrorKind.NOT_FOUND, help = "Check the key.", aliases = "noSuchKey")
  void objectNotFound(String bucket, String key);

  /**
   * The server was too slow.
   *
   * @param millis how long the call waited
   * @deprecated Calls no longer time out.
   */
  @Deprecated(since = "2.0")
  @Error(code = 2, message = "No answer in {millis} ms", conditions = FaultConditions.Overloaded.class, stackTrace = false)
  void timedOut(long millis);
}
