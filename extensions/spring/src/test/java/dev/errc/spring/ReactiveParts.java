package dev.errc.spring;

import io.micrometer.observation.ObservationRegistry;
import java.time.Duration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.http.client.ReactorResourceFactory;
import org.springframework.web.server.WebExceptionHandler;
import org.springframework.web.server.WebFilter;
import reactor.core.publisher.Mono;

/** What the shop has only on WebFlux. */
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
class ReactiveParts {
  @Bean
  static WebFilter ownFilter() {
    return (exchange, chain) -> {
      String path = exchange.getRequest().getPath().value();
      if (path.equals("/fail/writing")) {
        Shop.EARLY_HEADERS.forEach(exchange.getResponse().getHeaders()::set);
      }
      return path.equals("/filter") ? Mono.error(Shop.notFound()) : chain.filter(exchange);
    };
  }

  /** By default servers share their threads, so closing one would stop the others. */
  @Bean
  static ReactorResourceFactory ownThreads() {
    ReactorResourceFactory resources = new ReactorResourceFactory();
    resources.setUseGlobalResources(false);
    resources.setShutdownQuietPeriod(Duration.ZERO);
    return resources;
  }

  @Bean
  static ObservationRegistry observationRegistry() {
    return Observations.REGISTRY;
  }

  @Bean
  @Order(-2)
  static WebExceptionHandler ownResolver() {
    return (exchange, thrown) -> {
      if (!exchange.getRequest().getPath().value().equals("/fail/resolved")) {
        return Mono.error(thrown);
      }
      exchange.getResponse().setStatusCode(HttpStatus.GONE);
      return exchange.getResponse().setComplete();
    };
  }
}
