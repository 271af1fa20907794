package dev.errc.spring;

import static java.util.Objects.requireNonNull;

import dev.errc.ErrorRegistry;
import java.util.function.Function;
import org.springframework.web.reactive.function.client.ClientResponse;
import reactor.core.publisher.Mono;

/**
 * Makes a {@code WebClient} fail with the exception that the server threw, checked or not. Any
 * other failure stays Spring's usual {@code WebClientResponseException}.
 *
 * <pre>{@code
 * WebClient client = WebClient.builder()
 *     .defaultStatusHandler(HttpStatusCode::isError, new WebClientProblemHandler(ShopRegistry.INSTANCE))
 *     .build();
 * }</pre>
 */
public final class WebClientProblemHandler
    implements Function<ClientResponse, Mono<? extends Throwable>> {
  private final ErrorRegistry registry;

  /** Takes the categories whose errors the client knows. */
  public WebClientProblemHandler(ErrorRegistry registry) {
    this.registry = requireNonNull(registry, "registry");
  }

  @Override
  public Mono<? extends Throwable> apply(ClientResponse response) {
    return response
        .createException()
        .map(
            failure ->
                ProblemBody.restore(
                        registry,
                        failure,
                        failure.getHeaders(),
                        () -> failure.getResponseBodyAs(ProblemBody.MEMBERS))
                    .orElse(failure));
  }
}
