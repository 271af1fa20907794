package dev.errc.spring;

import dev.errc.CodedError;
import dev.errc.CodedErrors;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.ServerWebInputException;

/**
 * The one rule for an exception that has a coded error among its causes. Going from the outside in,
 * the first link that is Spring Security's, has a status of its own, or is coded decides the
 * answer. Nothing beneath that link is looked at.
 *
 * @param links from the thrown exception down to the one that decides
 */
record Chain(List<Throwable> links, Decider decider) {
  /** Who answers, unless the application has a handler for one of the links. */
  enum Decider {
    SECURITY,
    SPRING,
    ERRC
  }

  // By name, since an application may lack Spring Security, or one of the two web stacks.
  private static final Set<String> OF_SECURITY =
      Set.of(
          "org.springframework.security.core.AuthenticationException",
          "org.springframework.security.access.AccessDeniedException");

  /** What Spring puts around a failure to read or convert a request. */
  private static final Set<String> OF_INPUT =
      Set.of(
          "org.springframework.beans.BeanInstantiationException",
          "org.springframework.beans.PropertyAccessException",
          "org.springframework.core.codec.CodecException",
          "org.springframework.core.convert.ConversionException",
          "org.springframework.http.converter.HttpMessageConversionException",
          "org.springframework.web.server.ServerWebInputException");

  /** Empty if no link is a coded error. errc then has no say. */
  static Optional<Chain> of(Throwable thrown) {
    if (CodedErrors.find(thrown).isEmpty()) {
      return Optional.empty();
    }
    List<Throwable> links = new ArrayList<>();
    // The walk ends at the first coded error at the latest, so it ends even if the causes form a
    // loop.
    for (Throwable link = thrown; link != null; link = link.getCause()) {
      links.add(link);
      Decider decider = deciderOf(link);
      if (decider != null) {
        return Optional.of(new Chain(List.copyOf(links), decider));
      }
    }
    return Optional.empty();
  }

  /** The chain, if errc is the one to answer it. */
  static Optional<Chain> forErrc(Throwable thrown) {
    return of(thrown).filter(chain -> chain.decider == Decider.ERRC);
  }

  private static @Nullable Decider deciderOf(Throwable link) {
    boolean isAnnotated =
        AnnotatedElementUtils.hasAnnotation(link.getClass(), ResponseStatus.class);
    if (link instanceof CodedError) {
      return (isAnnotated || link instanceof ResponseStatusException)
          ? Decider.SPRING
          : Decider.ERRC;
    } else if (isA(link, OF_SECURITY)) {
      return Decider.SECURITY;
    }
    // WebFlux wraps a converter's error in one of these, which is not the application's choice.
    boolean hasStatus = link instanceof ErrorResponse && !(link instanceof ServerWebInputException);
    return (isAnnotated || hasStatus) ? Decider.SPRING : null;
  }

  Throwable thrown() {
    return links.get(0);
  }

  /** The outermost coded error. */
  CodedError error() {
    return CodedErrors.find(thrown()).orElseThrow();
  }

  /**
   * Whether the application wrapped the error in an exception with words of its own, as in {@code
   * new IllegalStateException("the default user is gone", notFound)}. That is a sign of a bug.
   */
  boolean hasOwnWords() {
    for (int i = 0; i < links.size() - 1 && !isA(links.get(i), OF_INPUT); i++) {
      String words = links.get(i).getMessage();
      Throwable cause = links.get(i + 1);
      // MVC puts a ServletException around whatever leaves it, and around an asynchronous failure.
      if (words != null
          && !words.equals(cause.toString())
          && !words.equals(cause.getMessage())
          && !(links.get(i).getClass().getName().equals("jakarta.servlet.ServletException")
              && words.endsWith(cause.toString()))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isA(Throwable link, Set<String> classes) {
    for (Class<?> type = link.getClass(); type != null; type = type.getSuperclass()) {
      if (classes.contains(type.getName())) {
        return true;
      }
    }
    return false;
  }
}
