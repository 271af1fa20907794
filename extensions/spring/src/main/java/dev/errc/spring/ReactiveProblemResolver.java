package dev.errc.spring;

import dev.errc.CodedError;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.http.server.reactive.observation.ServerRequestObservationContext;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebExceptionHandler;
import reactor.core.publisher.Mono;

/** Answers coded errors in WebFlux, from controllers, routes and filters alike. */
final class ReactiveProblemResolver implements WebExceptionHandler, WebFluxConfigurer, Ordered {
  private final Answers answers;

  ReactiveProblemResolver(Answers answers) {
    this.answers = answers;
  }

  /**
   * The order of Boot's own handler, which comes after this one because it is declared later. An
   * application's handlers have this order or a lower one, and so come first.
   */
  @Override
  public int getOrder() {
    return -1;
  }

  @Override
  public void configureHttpMessageCodecs(ServerCodecConfigurer codecs) {
    codecs.customCodecs().register(new ReactiveProblemWriter());
  }

  @Override
  public Mono<Void> handle(ServerWebExchange exchange, Throwable thrown) {
    ServerHttpRequest request = exchange.getRequest();
    ServerHttpResponse response = exchange.getResponse();
    CodedError error = response.isCommitted() ? null : Answers.errorIn(thrown).orElse(null);
    if (error == null) {
      return Mono.error(thrown);
    }
    ServerRequestObservationContext.findCurrent(exchange.getAttributes())
        .ifPresent(observation -> observation.setError((Throwable) error));
    HttpHeaders headers = response.getHeaders();
    Answers.Answer answer =
        answers.to(
            error,
            thrown,
            request.getMethod() + " " + request.getPath(),
            request.getHeaders().getValuesAsList(HttpHeaders.ACCEPT_LANGUAGE),
            headers.getFirst(HttpHeaders.WWW_AUTHENTICATE) != null);
    removeStale(headers);
    answer
        .headers()
        .forEach(
            (name, values) -> {
              values.stream().limit(1).forEach(first -> headers.set(name, first));
              values.stream().skip(1).forEach(more -> headers.add(name, more));
            });
    headers.add(HttpHeaders.VARY, HttpHeaders.ACCEPT_LANGUAGE);
    response.setStatusCode(HttpStatusCode.valueOf(answer.problem().status()));
    return ReactiveProblemWriter.write(answer.problem(), response);
  }

  private static void removeStale(HttpHeaders headers) {
    List<String> stale = new ArrayList<>();
    headers.forEach(
        (name, values) -> {
          if (Answers.isStale(name, values)) {
            stale.add(name);
          }
        });
    for (String name : stale) {
      // In Spring 6 the headers are a map, and only Spring 7 has remove(String).
      if ((Object) headers instanceof Map<?, ?> map) {
        map.remove(name);
      } else {
        headers.remove(name);
      }
    }
  }
}
