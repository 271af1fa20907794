package dev.errc.grpc;

import dev.errc.CodedError;
import dev.errc.CodedErrors;
import io.grpc.StatusException;
import io.grpc.StatusRuntimeException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The rule for an exception that has a coded error among its causes. From the outside in, the first
 * link that is coded, has a status of its own or is Spring Security's decides the answer.
 */
final class Causes {
  // By name, since most applications do not have Spring Security.
  private static final List<String> OF_SECURITY =
      Arrays.asList(
          "org.springframework.security.core.AuthenticationException",
          "org.springframework.security.access.AccessDeniedException");

  private Causes() {}

  /** The coded error to answer with. Empty if there is none, or a link around it decides. */
  static Optional<CodedError> errorIn(@Nullable Throwable thrown) {
    Optional<CodedError> found = CodedErrors.find(thrown);
    // The walk ends at that error, even if the causes form a loop.
    for (Throwable link = thrown;
        found.isPresent() && link != null && !(link instanceof CodedError);
        link = link.getCause()) {
      if (link instanceof StatusException
          || link instanceof StatusRuntimeException
          || isOfSecurity(link)) {
        return Optional.empty();
      }
    }
    return found;
  }

  /**
   * Whether a wrapper says more than its cause, as {@code new IllegalStateException("the default
   * user is gone", notFound)} does. That is a sign of a bug, which the answer would not show.
   *
   * @param thrown has a coded error among its causes
   */
  static boolean hasOwnWords(Throwable thrown) {
    Throwable link = thrown;
    for (Throwable cause = link.getCause();
        cause != null && !(link instanceof CodedError);
        link = cause, cause = link.getCause()) {
      String words = link.getMessage();
      if (words != null && !words.equals(cause.toString()) && !words.equals(cause.getMessage())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isOfSecurity(Throwable link) {
    for (Class<?> type = link.getClass(); type != null; type = type.getSuperclass()) {
      if (OF_SECURITY.contains(type.getName())) {
        return true;
      }
    }
    return false;
  }
}
