package dev.errc.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errc.Problem;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.http.server.ServletServerHttpResponse;

/** Writes a {@link Problem} that an MVC handler returns, whatever the client accepts. */
final class ProblemConverter implements HttpMessageConverter<Problem> {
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
    // The handler returned the problem alone, and so chose no status.
    if (message instanceof ServletServerHttpResponse response
        && response.getServletResponse().getStatus() == HttpStatus.OK.value()) {
      response.getServletResponse().setStatus(problem.status());
    }
    message.getHeaders().setContentType(MediaType.APPLICATION_PROBLEM_JSON);
    message.getBody().write(problem.toJson().getBytes(UTF_8));
  }
}
