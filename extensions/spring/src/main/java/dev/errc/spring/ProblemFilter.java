package dev.errc.spring;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.core.Ordered;
import org.springframework.web.filter.OncePerRequestFilter;

/** Answers the coded errors of servlet filters, which never reach Spring MVC. */
final class ProblemFilter extends OncePerRequestFilter implements Ordered {
  private final ProblemResolver resolver;

  ProblemFilter(ProblemResolver resolver) {
    this.resolver = resolver;
  }

  /** Just inside Boot's filter for observations, so that it records the status that is sent. */
  @Override
  public int getOrder() {
    return Ordered.HIGHEST_PRECEDENCE + 2;
  }

  @Override
  protected boolean shouldNotFilterAsyncDispatch() {
    return false;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    try {
      chain.doFilter(request, response);
    } catch (ServletException | IOException | RuntimeException thrown) {
      if (resolver.resolveException(request, response, null, thrown) == null) {
        throw thrown;
      }
    }
  }
}
