package dev.errc.benchmarks;

import dev.errc.ErrorKind;
import dev.errc.annotation.Codes;
import dev.errc.annotation.Condition;
import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorConditions;
import dev.errc.annotation.ErrorDomain;
import java.io.IOException;

/** The error for errc, in each shape that a domain can have. */
final class Declarations {
  private static final String MESSAGE = "No object {key} in bucket {bucket}";

  private Declarations() {}

  @ErrorDomain
  interface StorageErrors {
    @Error(code = 1, message = MESSAGE, kind = ErrorKind.NOT_FOUND)
    void objectNotFound(String bucket, String key);

    @Error(code = 2, message = MESSAGE, stackTrace = false)
    void cacheMiss(String bucket, String key);
  }

  @ErrorDomain(base = IOException.class)
  interface DriverErrors {
    @Error(code = 1, message = MESSAGE)
    void objectNotFound(String bucket, String key);
  }

  @ErrorDomain(subtypes = false)
  interface CompactErrors {
    @Error(code = 1, message = MESSAGE)
    void objectNotFound(String bucket, String key);
  }

  @ErrorConditions
  interface FaultConditions {
    @Condition(
        message = "Please try again",
        includes = @Codes(domain = StorageErrors.class, errors = "cacheMiss"))
    interface Transient {}

    @Condition(message = "The service is busy", kinds = ErrorKind.RESOURCE_EXHAUSTED)
    interface Overloaded extends Transient {}
  }
}
