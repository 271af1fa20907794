package dev.errc.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errc.Problem;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.http.server.ServletServerHttpResponse;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/**
 * Writes a {@link Problem} that an MVC handler returns as its body, whatever the client accepts.
 */
final class ProblemConverter implements HttpMessageConverter<Problem> {
  private final ServletResponder responder;

  ProblemConverter(ServletResponder responder) {
    this.responder = responder;
  }

  @Override
  public boolean canRead(Class<?> type, @Nullable MediaType mediaType) {
    return false;
  }

  @Override
  public boolean canWrite(Class<?> type, @Nullable MediaType mediaType) {
    return type == Problem.class;
  }

  @Override
  public List<MediaType> getSupportedMediaTypes() {
    return List.of(MediaType.APPLICATION_PROBLEM_JSON);
  }

  @Override
  public List<MediaType> getSupportedMediaTypes(Class<?> type) {
    return type == Problem.class
        ? List.of(MediaType.APPLICATION_PROBLEM_JSON, MediaType.ALL)
        : List.of();
  }

  @Override
  public Problem read(Class<? extends Problem> type, HttpInputMessage message) {
    throw new HttpMessageNotReadableException(
        "A Problem cannot be read. Use ErrorRegistry.restore", message);
  }

  @Override
  public void write(Problem problem, @Nullable MediaType mediaType, HttpOutputMessage message)
      throws IOException {
    message.getHeaders().setContentType(MediaType.APPLICATION_PROBLEM_JSON);
    if (message instanceof ServletServerHttpResponse response
        && RequestContextHolder.getRequestAttributes()
            instanceof ServletRequestAttributes current) {
      // Closing only copies the headers of a ResponseEntity to the servlet's response.
      response.close();
      responder.sendReturned(problem, current.getRequest(), response.getServletResponse());
      return;
    }
    // It is one event of a stream, or the body of a request.
    message.getBody().write(problem.toJson().getBytes(UTF_8));
  }
}
