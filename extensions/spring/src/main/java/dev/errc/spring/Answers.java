package dev.errc.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errc.CodedError;
import dev.errc.CodedErrors;
import dev.errc.Problem;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.ServerWebInputException;

/** Decides whether and how an exception is answered. MVC and WebFlux only send what it gives. */
final class Answers {
  /** Applications have this name in their logging settings, whichever stack they run on. */
  static final Log LOG = LogFactory.getLog("dev.errc.spring.ProblemResolver");

  /** What describes the body that the request would have had. */
  private static final Set<String> OF_THE_OTHER_BODY =
      Set.of(
          "content-disposition",
          "content-encoding",
          "content-language",
          "content-length",
          "content-location",
          "content-range",
          "content-type",
          "etag",
          "expires",
          "last-modified");

  /** A response, less the headers that it has already. */
  record Answer(Problem problem, HttpHeaders headers) {
    byte[] body() {
      return problem.toJson().getBytes(UTF_8);
    }
  }

  private final boolean revealsServerErrors;
  private final String challenge;
  private final ObjectProvider<ProblemHeaders> moreHeaders;

  Answers(
      boolean revealsServerErrors, String challenge, ObjectProvider<ProblemHeaders> moreHeaders) {
    this.revealsServerErrors = revealsServerErrors;
    this.challenge = challenge;
    this.moreHeaders = moreHeaders;
  }

  /** The coded error to answer, unless the application has chosen a status of its own for it. */
  static Optional<CodedError> errorIn(Throwable thrown) {
    Optional<CodedError> found = CodedErrors.find(thrown);
    // The walk ends at the first coded error, so it ends even if the causes form a loop.
    for (Throwable link = thrown; found.isPresent() && link != null; link = link.getCause()) {
      // WebFlux wraps a converter's error in one of these, which is not the application's choice.
      boolean hasStatus =
          link instanceof CodedError
              ? link instanceof ResponseStatusException
              : link instanceof ErrorResponse && !(link instanceof ServerWebInputException);
      if (hasStatus || AnnotatedElementUtils.hasAnnotation(link.getClass(), ResponseStatus.class)) {
        return Optional.empty();
      } else if (link instanceof CodedError) {
        break;
      }
    }
    return found;
  }

  /** Whether a header must go. A ban on caching holds for the problem too. */
  static boolean isStale(String name, Collection<String> values) {
    return name.equalsIgnoreCase(HttpHeaders.CACHE_CONTROL)
        ? values.stream().noneMatch(value -> value.contains("no-store"))
        : OF_THE_OTHER_BODY.contains(name.toLowerCase(Locale.ROOT));
  }

  Problem problemOf(CodedError error, Locale locale) {
    return revealsServerErrors ? Problem.revealing(error, locale) : Problem.of(error, locale);
  }

  /**
   * The answer to an error. A server error is logged here.
   *
   * @param request its method and path
   * @param hasChallenge whether the response has a {@code WWW-Authenticate} header already
   */
  Answer to(
      CodedError error,
      Throwable thrown,
      String request,
      List<String> acceptLanguage,
      boolean hasChallenge) {
    Problem problem =
        problemOf(error, Problem.bestLocale(error.errorCode(), String.join(",", acceptLanguage)));
    if (problem.status() >= 500) {
      LOG.error(request + " failed with " + error.errorCode().id(), thrown);
    }
    HttpHeaders headers = new HttpHeaders();
    problem
        .language()
        .ifPresent(language -> headers.set(HttpHeaders.CONTENT_LANGUAGE, language.toLanguageTag()));
    if (problem.status() == HttpStatus.UNAUTHORIZED.value()
        && !hasChallenge
        && !challenge.isBlank()) {
      headers.set(HttpHeaders.WWW_AUTHENTICATE, challenge);
    }
    for (ProblemHeaders more : moreHeaders.orderedStream().toList()) {
      try {
        more.addTo(error, headers);
      } catch (RuntimeException failure) { // The client should still get its error.
        LOG.error("A ProblemHeaders bean failed on " + error.errorCode().id(), failure);
      }
    }
    return new Answer(problem, headers);
  }
}
