package dev.errc.spring;

import dev.errc.Problem;
import io.micrometer.observation.Observation;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.ServerHttpObservationFilter;

/** Sends an answer on MVC. */
final class ServletResponder {
  /** Where the filter keeps the request's observation. Spring 6 has no method that gives it. */
  private static final String OBSERVATION =
      ServerHttpObservationFilter.class.getName() + ".observation";

  private final Answers answers;

  ServletResponder(Answers answers) {
    this.answers = answers;
  }

  void sendThrown(Chain chain, HttpServletRequest request, HttpServletResponse response) {
    send(answers.toThrown(chain, describe(request, response)), request, response);
  }

  void sendReturned(Problem problem, HttpServletRequest request, HttpServletResponse response) {
    send(
        answers.toReturned(problem, response.getStatus(), describe(request, response)),
        request,
        response);
  }

  private static Answers.Request describe(
      HttpServletRequest request, HttpServletResponse response) {
    return new Answers.Request(
        request.getMethod() + " " + request.getRequestURI(),
        Collections.list(request.getHeaders(HttpHeaders.ACCEPT_LANGUAGE)),
        response.containsHeader(HttpHeaders.WWW_AUTHENTICATE));
  }

  private static void send(
      Answers.Answer answer, HttpServletRequest request, HttpServletResponse response) {
    // The context's error tags the metrics. Only the observation's own method marks the trace.
    ServerHttpObservationFilter.findObservationContext(request)
        .ifPresent(context -> context.setError(answer.error()));
    if (answer.isServerError()
        && request.getAttribute(OBSERVATION) instanceof Observation observation) {
      observation.error(answer.error());
    }
    try {
      if (!response.isCommitted()) { // A stream that has begun has no place for a problem.
        write(answer, response);
      }
    } catch (IOException clientHasGone) {
      Answers.LOG.debug("Could not send the problem", clientHasGone);
    }
  }

  /** It writes the bytes itself, so that no Accept header or JSON setting can change the format. */
  private static void write(Answers.Answer answer, HttpServletResponse response)
      throws IOException {
    // Only a reset removes a header or takes back a writer, and it also removes the headers to
    // keep.
    Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    response
        .getHeaderNames()
        .forEach(name -> headers.put(name, List.copyOf(response.getHeaders(name))));
    headers.entrySet().removeIf(header -> answer.isStale(header.getKey(), header.getValue()));
    answer.headers().forEach(answer.isHandlersOwn() ? headers::putIfAbsent : headers::put);
    response.reset();
    headers.forEach(
        (name, values) -> {
          values.stream().limit(1).forEach(first -> response.setHeader(name, first));
          values.stream().skip(1).forEach(more -> response.addHeader(name, more));
        });
    byte[] body = answer.body();
    response.setStatus(answer.status());
    response.setContentType(Problem.MEDIA_TYPE);
    response.setContentLength(body.length);
    response.addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT_LANGUAGE);
    response.getOutputStream().write(body);
  }
}
