package dev.errc.spring;

import java.util.Optional;
import org.springframework.core.Ordered;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebExceptionHandler;
import reactor.core.publisher.Mono;

/** Answers coded errors in WebFlux, from controllers, routes and filters alike. */
final class ReactiveProblemResolver implements WebExceptionHandler, Ordered {
  private final ReactiveResponder responder;

  ReactiveProblemResolver(ReactiveResponder responder) {
    this.responder = responder;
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
  public Mono<Void> handle(ServerWebExchange exchange, Throwable thrown) {
    Optional<Chain> chain =
        exchange.getResponse().isCommitted() ? Optional.empty() : Chain.forErrc(thrown);
    return chain
        .map(ours -> responder.sendThrown(ours, exchange.getRequest(), exchange.getResponse()))
        .orElseGet(() -> Mono.error(thrown));
  }
}
