package dev.errc.spring;

import dev.errc.Problem;
import org.springframework.core.Ordered;
import org.springframework.core.ResolvableType;
import org.springframework.web.reactive.HandlerResult;
import org.springframework.web.reactive.HandlerResultHandler;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/**
 * Sends a {@link Problem} from a WebFlux method without {@code @ResponseBody}, which Spring would
 * give to a view.
 */
record ReactiveProblemResultHandler(ReactiveResponder responder)
    implements HandlerResultHandler, Ordered {
  /** Just after the handler for {@code @ResponseBody}. */
  @Override
  public int getOrder() {
    return 101;
  }

  @Override
  public boolean supports(HandlerResult result) {
    ResolvableType type = result.getReturnType();
    return (type.toClass() == Mono.class ? type.getGeneric() : type).toClass() == Problem.class;
  }

  @Override
  public Mono<Void> handleResult(ServerWebExchange exchange, HandlerResult result) {
    Object value = result.getReturnValue();
    Mono<?> later = value instanceof Mono<?> mono ? mono : Mono.justOrEmpty(value);
    return later.flatMap(
        problem ->
            responder.sendReturned(
                (Problem) problem, exchange.getRequest(), exchange.getResponse()));
  }
}
