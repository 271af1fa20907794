package dev.errc.spring;

import static java.util.Objects.requireNonNullElse;

import dev.errc.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ReactiveHttpOutputMessage;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.http.server.reactive.observation.ServerRequestObservationContext;
import org.springframework.web.server.handler.ExceptionHandlingWebHandler;
import reactor.core.publisher.Mono;

/** Sends an answer on WebFlux. */
final class ReactiveResponder {
  private final Answers answers;

  ReactiveResponder(Answers answers) {
    this.answers = answers;
  }

  Mono<Void> sendThrown(Chain chain, ServerHttpRequest request, ServerHttpResponse response) {
    return send(answers.toThrown(chain, describe(request, response)), request, response);
  }

  Mono<Void> sendReturned(Problem problem, ServerHttpRequest request, ServerHttpResponse response) {
    int status = requireNonNullElse(response.getStatusCode(), HttpStatus.OK).value();
    return send(
        answers.toReturned(problem, status, describe(request, response)), request, response);
  }

  static Mono<Void> writeBody(byte[] body, MediaType type, ReactiveHttpOutputMessage message) {
    message.getHeaders().setContentType(type);
    message.getHeaders().setContentLength(body.length);
    return message.writeWith(Mono.just(message.bufferFactory().wrap(body)));
  }

  private static Answers.Request describe(ServerHttpRequest request, ServerHttpResponse response) {
    return new Answers.Request(
        request.getMethod() + " " + request.getPath(),
        request.getHeaders().getValuesAsList(HttpHeaders.ACCEPT_LANGUAGE),
        response.getHeaders().getFirst(HttpHeaders.WWW_AUTHENTICATE) != null);
  }

  private static Mono<Void> send(
      Answers.Answer answer, ServerHttpRequest request, ServerHttpResponse response) {
    observe(answer, request.getAttributes());
    HttpHeaders headers = response.getHeaders();
    removeStale(answer, headers);
    answer
        .headers()
        .forEach(
            (name, values) -> {
              if (!answer.isHandlersOwn() || headers.getFirst(name) == null) {
                values.stream().limit(1).forEach(first -> headers.set(name, first));
                values.stream().skip(1).forEach(more -> headers.add(name, more));
              }
            });
    headers.add(HttpHeaders.VARY, HttpHeaders.ACCEPT_LANGUAGE);
    response.setStatusCode(HttpStatusCode.valueOf(answer.status()));
    return writeBody(answer.body(), MediaType.APPLICATION_PROBLEM_JSON, response);
  }

  /** The context's error tags the metrics. Spring marks the trace with the handled exception. */
  private static void observe(Answers.Answer answer, Map<String, Object> attributes) {
    ServerRequestObservationContext.findCurrent(attributes)
        .ifPresent(
            context -> {
              context.setError(answer.error());
              if (answer.isServerError()) {
                attributes.put(ExceptionHandlingWebHandler.HANDLED_WEB_EXCEPTION, answer.error());
              } else {
                attributes.remove(ExceptionHandlingWebHandler.HANDLED_WEB_EXCEPTION);
              }
            });
  }

  private static void removeStale(Answers.Answer answer, HttpHeaders headers) {
    List<String> stale = new ArrayList<>();
    headers.forEach(
        (name, values) -> {
          if (answer.isStale(name, values)) {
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
