package dev.errc.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.errc.CodedError;
import dev.errc.Problem;
import dev.errc.spi.ErrorTransfer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;

/** Makes the response for an error, and logs it. MVC and WebFlux only send what it gives. */
final class Answers {
  /** Applications have this name in their logging settings, whichever stack they run on. */
  static final Log LOG = LogFactory.getLog("dev.errc.spring.ProblemResolver");

  private static final String INSTANCE = "instance";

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

  /**
   * What the answer depends on, besides the error.
   *
   * @param line the request's method and path
   * @param hasChallenge whether the response has a {@code WWW-Authenticate} header already
   */
  record Request(String line, List<String> acceptLanguage, boolean hasChallenge) {}

  /**
   * A response.
   *
   * @param headers those to set, beside the ones that it has already
   * @param isHandlersOwn whether a handler built the response for this problem, so that its headers
   *     win
   */
  record Answer(Problem problem, int status, HttpHeaders headers, boolean isHandlersOwn) {
    byte[] body() {
      return problem.toJson().getBytes(UTF_8);
    }

    /** Whether a header must go. A ban on caching holds for the problem too. */
    boolean isStale(String name, Collection<String> values) {
      String known = name.toLowerCase(Locale.ROOT);
      if (isHandlersOwn && known.matches("cache-control|expires|content-language")) {
        return false;
      }
      return known.equals("cache-control")
          ? values.stream().noneMatch(value -> value.contains("no-store"))
          : OF_THE_OTHER_BODY.contains(known);
    }

    /** Whether the request's trace has failed. A client's mistake is no failure of the server. */
    boolean isServerError() {
      return status >= 500;
    }

    Throwable error() {
      return (Throwable) problem.error();
    }
  }

  private final boolean revealsServerErrors;
  private final String challenge;
  private final ObjectProvider<ProblemHeaders> moreHeaders;
  private final ObjectProvider<ProblemCustomizer> customizers;

  Answers(
      boolean revealsServerErrors,
      String challenge,
      ObjectProvider<ProblemHeaders> moreHeaders,
      ObjectProvider<ProblemCustomizer> customizers) {
    this.revealsServerErrors = revealsServerErrors;
    this.challenge = challenge;
    this.moreHeaders = moreHeaders;
    this.customizers = customizers;
  }

  /**
   * Whether a thrown error is the server's fault, and so belongs in the log and in an error
   * tracker.
   */
  static boolean isWorthReporting(Chain chain) {
    return ErrorTransfer.httpStatus(chain.error().errorCode()) >= 500 || chain.hasOwnWords();
  }

  Problem problemOf(CodedError error, Locale locale) {
    return revealsServerErrors ? Problem.revealing(error, locale) : Problem.of(error, locale);
  }

  /** The answer to an error that was thrown. */
  Answer toThrown(Chain chain, Request request) {
    CodedError error = chain.error();
    Locale locale = Problem.bestLocale(error.errorCode(), String.join(",", request.acceptLanguage));
    Problem problem = customized(problemOf(error, locale), false);
    if (isWorthReporting(chain) || problem.status() >= 500) {
      log(problem, request, chain.thrown());
    }
    return new Answer(
        problem, problem.status(), headers(problem, problem.status(), request), false);
  }

  /**
   * The answer to a problem that a handler returned.
   *
   * @param statusSoFar the response's. One that says success is left from the method that failed,
   *     or is the default.
   */
  Answer toReturned(Problem returned, int statusSoFar, Request request) {
    boolean isChosen = statusSoFar >= 300;
    Problem problem = customized(returned, statusSoFar >= 500);
    int status = isChosen ? statusSoFar : problem.status();
    if (status >= 500 || problem.status() >= 500) {
      log(problem, request, (Throwable) returned.error());
    }
    return new Answer(problem, status, headers(problem, status, request), isChosen);
  }

  private Problem customized(Problem plain, boolean needsAnId) {
    Problem problem = identified(plain, needsAnId);
    for (ProblemCustomizer customizer : customizers.orderedStream().toList()) {
      try {
        problem = requireNonNull(customizer.customize(problem, plain.error()), "It returned null");
      } catch (Exception | Error failure) { // The client should still get its error.
        LOG.error("A ProblemCustomizer bean failed on " + plain.error().errorCode().id(), failure);
      }
    }
    return identified(problem, needsAnId); // A customizer may have made a new problem.
  }

  /** The client sees no detail of a server error, so this id is what a user quotes to support. */
  private static Problem identified(Problem problem, boolean needsAnId) {
    return ((needsAnId || problem.status() >= 500) && !problem.members().containsKey(INSTANCE))
        ? problem.with(INSTANCE, "urn:uuid:" + UUID.randomUUID())
        : problem;
  }

  private static void log(Problem problem, Request request, Throwable thrown) {
    Object instance = problem.members().get(INSTANCE);
    // An application's own instance may come from the request, and must not start a line of the
    // log.
    String id =
        instance == null ? "" : " (" + instance.toString().replaceAll("\\R|\\p{Cntrl}", " ") + ")";
    LOG.error(request.line + " failed with " + problem.error().errorCode().id() + id, thrown);
  }

  private HttpHeaders headers(Problem problem, int status, Request request) {
    HttpHeaders headers = new HttpHeaders();
    Locale language = problem.language().orElse(null);
    if (language != null) {
      headers.set(HttpHeaders.CONTENT_LANGUAGE, language.toLanguageTag());
    }
    if (status == HttpStatus.UNAUTHORIZED.value()
        && !request.hasChallenge
        && !challenge.isBlank()) {
      headers.set(HttpHeaders.WWW_AUTHENTICATE, challenge);
    }
    for (ProblemHeaders more : moreHeaders.orderedStream().toList()) {
      try {
        // A bean gets a copy, so that one that fails leaves nothing half done.
        HttpHeaders draft = new HttpHeaders();
        headers.forEach((name, values) -> draft.put(name, new ArrayList<>(values)));
        more.addTo(problem.error(), draft);
        headers = draft;
      } catch (Exception | Error failure) { // The client should still get its error.
        LOG.error("A ProblemHeaders bean failed on " + problem.error().errorCode().id(), failure);
      }
    }
    return headers;
  }
}
