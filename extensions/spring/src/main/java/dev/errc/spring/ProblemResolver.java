package dev.errc.spring;

import dev.errc.CodedError;
import dev.errc.Problem;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.ServerHttpObservationFilter;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.annotation.ResponseStatusExceptionResolver;
import org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver;

/**
 * Answers coded errors in MVC. It has no order, so Spring asks it after the application's handlers.
 */
final class ProblemResolver implements HandlerExceptionResolver, WebMvcConfigurer {
  private final Answers answers;

  ProblemResolver(Answers answers) {
    this.answers = answers;
  }

  /**
   * Keeps Spring's fallbacks away from coded errors. They would give a converter's error a bare
   * 400, take one that says "Broken pipe" for a client that has gone, and answer with a cause's
   * status.
   */
  @Override
  public void extendHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
    Set<Class<?>> fallbacks =
        Set.of(DefaultHandlerExceptionResolver.class, ResponseStatusExceptionResolver.class);
    resolvers.replaceAll(
        resolver ->
            !fallbacks.contains(resolver.getClass())
                ? resolver
                : (request, response, handler, thrown) ->
                    answerable(thrown, response).isPresent()
                        ? null
                        : resolver.resolveException(request, response, handler, thrown));
  }

  private static Optional<CodedError> answerable(Exception thrown, HttpServletResponse response) {
    return response.isCommitted() ? Optional.empty() : Answers.errorIn(thrown);
  }

  @Override
  public @Nullable ModelAndView resolveException(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception thrown) {
    CodedError error = answerable(thrown, response).orElse(null);
    if (error == null) {
      return null;
    }
    ServerHttpObservationFilter.findObservationContext(request)
        .ifPresent(observation -> observation.setError((Throwable) error));
    Answers.Answer answer =
        answers.to(
            error,
            thrown,
            request.getMethod() + " " + request.getRequestURI(),
            Collections.list(request.getHeaders(HttpHeaders.ACCEPT_LANGUAGE)),
            response.containsHeader(HttpHeaders.WWW_AUTHENTICATE));
    try {
      write(answer, response);
    } catch (IOException clientHasGone) {
      Answers.LOG.debug("Could not send the problem", clientHasGone);
    }
    return new ModelAndView();
  }

  /** It writes the bytes itself, so that no Accept header or JSON setting can change the format. */
  private static void write(Answers.Answer answer, HttpServletResponse response)
      throws IOException {
    // Only a reset removes a header or takes back a writer, and it also removes the headers to
    // keep.
    Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    response
        .getHeaderNames()
        .forEach(name -> headers.put(name, List.copyOf(response.getHeaders(name))));
    headers.entrySet().removeIf(header -> Answers.isStale(header.getKey(), header.getValue()));
    answer.headers().forEach(headers::put);
    response.reset();
    headers.forEach(
        (name, values) -> {
          values.stream().limit(1).forEach(first -> response.setHeader(name, first));
          values.stream().skip(1).forEach(more -> response.addHeader(name, more));
        });
    byte[] body = answer.body();
    response.setStatus(answer.problem().status());
    response.setContentType(Problem.MEDIA_TYPE);
    response.setContentLength(body.length);
    response.addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT_LANGUAGE);
    response.getOutputStream().write(body);
  }
}
