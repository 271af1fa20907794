package dev.errc.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errc.Problem;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ReactiveHttpOutputMessage;
import org.springframework.http.codec.HttpMessageWriter;
import org.springframework.http.server.reactive.ServerHttpResponse;
import reactor.core.publisher.Mono;

/** Writes a {@link Problem} that a WebFlux handler returns, whatever the client accepts. */
final class ReactiveProblemWriter implements HttpMessageWriter<Problem> {
  static Mono<Void> write(Problem problem, ReactiveHttpOutputMessage message) {
    byte[] body = problem.toJson().getBytes(UTF_8);
    message.getHeaders().setContentType(MediaType.APPLICATION_PROBLEM_JSON);
    message.getHeaders().setContentLength(body.length);
    return message.writeWith(Mono.just(message.bufferFactory().wrap(body)));
  }

  @Override
  public Mono<Void> write(
      Publisher<? extends Problem> problems,
      ResolvableType type,
      @Nullable MediaType mediaType,
      ReactiveHttpOutputMessage message,
      Map<String, Object> hints) {
    return Mono.from(problems)
        .flatMap(
            problem -> {
              // The handler returned the problem alone, and so chose no status.
              if (message instanceof ServerHttpResponse response
                  && (response.getStatusCode() == null
                      || HttpStatus.OK.equals(response.getStatusCode()))) {
                response.setStatusCode(HttpStatusCode.valueOf(problem.status()));
              }
              return write(problem, message);
            });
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
