package dev.errc.spring;

import io.micrometer.observation.ObservationRegistry;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.web.filter.ServerHttpObservationFilter;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/** What the shop has only on MVC. */
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
class ServletParts {
  @Bean
  static Filter ownFilter() {
    return (request, response, chain) -> {
      String path = ((HttpServletRequest) request).getRequestURI();
      if (path.equals("/filter")) {
        throw Shop.notFound();
      } else if (path.equals("/fail/writing")) {
        Shop.EARLY_HEADERS.forEach(((HttpServletResponse) response)::setHeader);
        response.getWriter().print("half a page");
      }
      chain.doFilter(request, response);
    };
  }

  @Bean
  static ServerHttpObservationFilter observer() {
    final class First extends ServerHttpObservationFilter implements Ordered {
      First(ObservationRegistry registry) {
        super(registry);
      }

      @Override
      public int getOrder() {
        return HIGHEST_PRECEDENCE + 1; // As Boot's own.
      }
    }
    return new First(Observations.REGISTRY);
  }

  @Bean
  static HandlerExceptionResolver ownResolver() {
    return (request, response, handler, thrown) -> {
      if (!request.getRequestURI().equals("/fail/resolved")) {
        return null;
      }
      response.setStatus(410);
      return new ModelAndView();
    };
  }
}
