package dev.errc.spring;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/**
 * Answers coded errors in MVC. It has no order, so Spring asks it after the application's handlers.
 */
final class ProblemResolver implements HandlerExceptionResolver {
  private final ServletResponder responder;

  ProblemResolver(ServletResponder responder) {
    this.responder = responder;
  }

  @Override
  public @Nullable ModelAndView resolveException(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception thrown) {
    Optional<Chain> chain = response.isCommitted() ? Optional.empty() : Chain.forErrc(thrown);
    chain.ifPresent(ours -> responder.sendThrown(ours, request, response));
    return chain.isPresent() ? new ModelAndView() : null;
  }
}
