package dev.errc.linted;

import dev.errc.annotation.Codes;
import dev.errc.annotation.Condition;
import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorAttribute;
import dev.errc.annotation.ErrorCatalog;
import dev.errc.annotation.ErrorConditions;
import dev.errc.annotation.ErrorDomain;
import dev.errc.annotation.Sensitive;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Each shape of generated code. As main code, it fails the build if Error Prone or NullAway
 * objects.
 */
final class Declarations {
  private Declarations() {}

  @ErrorDomain
  interface PlainErrors {
    @Error(
        code = 1,
        message = "No {key}",
        stackTrace = false,
        conditions = FaultConditions.Transient.class)
    void missing(@Nullable String key, List<String> tried, @Nullable IOException cause);
  }

  @ErrorDomain(base = IOException.class)
  interface CheckedErrors {
    @Error(code = 1, message = "No {key}", aliases = "absent")
    void missing(@Nullable String key, long... sizes);
  }

  @ErrorDomain(base = IllegalStateException.class, subtypes = false)
  interface CompactErrors {
    @Error(code = 1, message = "No {key}")
    void missing(@Sensitive @Nullable String key);

    @Error(code = 2, message = "Busy", stackTrace = false)
    void busy();
  }

  @ErrorAttribute
  @interface SqlState {
    String value() default "HY000";
  }

  interface Described {
    String message();

    String sqlState();
  }

  static class Failure extends Exception {
    private static final long serialVersionUID = 1L;

    Failure(Described code, String message, Throwable cause) {
      super(code.sqlState() + message, cause);
    }
  }

  @ErrorDomain(implementing = Described.class, base = Failure.class)
  interface FittedErrors {
    @Error(code = 1, message = "No {key}")
    @SqlState("02000")
    void missing(String key);
  }

  @ErrorDomain(base = java.sql.SQLException.class)
  @SqlState
  interface QueryErrors {
    @Error(code = 1, message = "No {key}")
    void missing(String key);
  }

  @ErrorConditions
  interface FaultConditions {
    @Condition(message = "Please try again", includes = @Codes(domain = CompactErrors.class))
    interface Transient {}
  }

  @ErrorCatalog(domains = {PlainErrors.class, CheckedErrors.class, CompactErrors.class})
  interface LintedCatalog {}
}
