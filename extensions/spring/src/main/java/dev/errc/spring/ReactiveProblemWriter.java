package dev.errc.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.errc.Problem;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.ResolvableType;
import org.springframework.http.MediaType;
import org.springframework.http.ReactiveHttpOutputMessage;
import org.springframework.http.codec.HttpMessageWriter;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Writes a {@link Problem} that a WebFlux handler returns as its body, whatever the client accepts.
 */
final class ReactiveProblemWriter implements HttpMessageWriter<Problem> {
  private final ReactiveResponder responder;

  ReactiveProblemWriter(ReactiveResponder responder) {
    this.responder = responder;
  }

  @Override
  public Mono<Void> write(
      Publisher<? extends Problem> problems,
      ResolvableType declared,
      ResolvableType type,
      @Nullable MediaType mediaType,
      ServerHttpRequest request,
      ServerHttpResponse response,
      Map<String, Object> hints) {
    if (problems instanceof Flux<? extends Problem> several) {
      // These are data, as a list of problems is, and say nothing of this request.
      return several
          .map(Problem::toJson)
          .collect(joining(",", "[", "]"))
          .flatMap(
              all ->
                  ReactiveResponder.writeBody(
                      all.getBytes(UTF_8), MediaType.APPLICATION_JSON, response));
    }
    return Mono.from(problems)
        .flatMap(problem -> responder.sendReturned(problem, request, response));
  }

  /** For a part of a multipart body, which has no status. */
  @Override
  public Mono<Void> write(
      Publisher<? extends Problem> problems,
      ResolvableType type,
      @Nullable MediaType mediaType,
      ReactiveHttpOutputMessage message,
      Map<String, Object> hints) {
    return Mono.from(problems)
        .flatMap(
            problem ->
                ReactiveResponder.writeBody(
                    problem.toJson().getBytes(UTF_8), MediaType.APPLICATION_PROBLEM_JSON, message));
  }

  @Override
  public List<MediaType> getWritableMediaTypes() {
    return List.of(MediaType.APPLICATION_PROBLEM_JSON);
  }

  @Override
  public List<MediaType> getWritableMediaTypes(ResolvableType type) {
    return canWrite(type, null)
        ? List.of(MediaType.APPLICATION_PROBLEM_JSON, MediaType.ALL)
        : List.of();
  }

  @Override
  public boolean canWrite(ResolvableType type, @Nullable MediaType mediaType) {
    return type.toClass() == Problem.class;
  }
}
