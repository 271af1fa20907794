package dev.errc.spring;

import static java.util.Objects.requireNonNull;

import dev.errc.CodedError;
import dev.errc.ErrorRegistry;
import dev.errc.Result;
import io.micrometer.observation.ObservationRegistry;
import java.io.IOException;
import java.util.List;
import org.springframework.http.HttpRequest;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.http.client.SimpleClientHttpRequestFactory;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestClientResponseException;

/**
 * Makes a {@code RestClient} throw the exception that the server threw. Any other failure stays
 * Spring's usual {@code RestClientResponseException}.
 *
 * <pre>{@code
 * RestClient client = RestClient.builder()
 *     .defaultStatusHandler(HttpStatusCode::isError, new ProblemStatusHandler(ShopRegistry.INSTANCE))
 *     .build();
 * }</pre>
 *
 * <p>A client's methods declare no checked exceptions, so a checked error arrives as the cause of a
 * {@link dev.errc.CodedException} with the same code.
 */
public final class ProblemStatusHandler implements RestClient.ResponseSpec.ErrorHandler {
  private static final String RESPONSE = "response";

  private final ErrorRegistry registry;

  /**
   * A handler cannot pass a response on to its client's default one. So this plain client, which
   * sends nothing, is given the response again, and throws just what any other would.
   */
  private final RestClient plain;

  /**
   * Takes the categories whose errors the client knows. Failed responses are read with Spring's
   * default converters.
   */
  public ProblemStatusHandler(ErrorRegistry registry) {
    this(registry, RestClient.builder());
  }

  /**
   * For a client with message converters of its own, which {@code getResponseBodyAs} then uses too.
   *
   * @param client the client's builder, once it has its converters. It is not changed.
   */
  public ProblemStatusHandler(ErrorRegistry registry, RestClient.Builder client) {
    this.registry = requireNonNull(registry, "registry");
    this.plain =
        client
            .clone()
            .observationRegistry(ObservationRegistry.NOOP)
            .requestInitializers(List::clear)
            .requestInterceptors(List::clear)
            .requestFactory(new SimpleClientHttpRequestFactory())
            .requestInterceptor(
                (request, body, neverRun) ->
                    (ClientHttpResponse) requireNonNull(request.getAttributes().get(RESPONSE)))
            .build();
  }

  @Override
  public void handle(HttpRequest request, ClientHttpResponse response) throws IOException {
    RestClientResponseException failure = usualFailure(request, response);
    ProblemBody.restore(
            registry,
            failure,
            failure.getResponseHeaders(),
            () -> failure.getResponseBodyAs(ProblemBody.MEMBERS))
        .ifPresent(error -> Result.failure((CodedError) error).orElseThrow());
    throw failure;
  }

  private RestClientResponseException usualFailure(HttpRequest request, ClientHttpResponse response)
      throws IOException {
    if (response.getStatusCode().isError()) {
      try {
        plain
            .method(request.getMethod())
            .uri(request.getURI())
            .attribute(RESPONSE, response)
            .retrieve()
            .toBodilessEntity();
      } catch (RestClientResponseException failure) {
        return failure;
      }
    }
    // Spring sees no failure in it, but the application does.
    return new RestClientResponseException(
        response.getStatusCode().toString(),
        response.getStatusCode(),
        response.getStatusText(),
        response.getHeaders(),
        response.getBody().readAllBytes(),
        null);
  }
}
