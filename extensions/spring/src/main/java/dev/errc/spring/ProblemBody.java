package dev.errc.spring;

import dev.errc.ErrorRegistry;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;

/** Restores the error in a failed response, for both kinds of client. */
final class ProblemBody {
  static final ParameterizedTypeReference<Map<String, Object>> MEMBERS =
      new ParameterizedTypeReference<>() {};

  private ProblemBody() {}

  /**
   * The error, with Spring's exception as its cause.
   *
   * @param members parses the body with the client's own JSON library
   */
  static Optional<Exception> restore(
      ErrorRegistry registry,
      Exception failure,
      @Nullable HttpHeaders headers,
      Supplier<@Nullable Map<String, Object>> members) {
    Map<String, Object> problem;
    try {
      MediaType type = headers == null ? null : headers.getContentType();
      problem =
          MediaType.APPLICATION_PROBLEM_JSON.equalsTypeAndSubtype(type) ? members.get() : null;
    } catch (RuntimeException notAProblem) { // Each library has its own exception for bad JSON.
      return Optional.empty();
    }
    Optional<Exception> error = Optional.ofNullable(problem).flatMap(registry::restore);
    error.ifPresent(
        restored -> {
          try {
            restored.initCause(failure);
          } catch (IllegalStateException itsBaseSetOne) {
            restored.addSuppressed(failure);
          }
        });
    return error;
  }
}
