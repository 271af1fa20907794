package dev.errc.benchmarks;

import dev.errc.ErrorRegistry;
import dev.errc.Problem;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.web.ErrorResponseException;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.json.JsonMapper;

/** Turns an exception into a problem's JSON, and that into a new exception. Jackson parses both. */
@State(Scope.Thread)
public class ProblemBenchmark {
  private static final ErrorRegistry ERRORS = ErrorRegistry.of(StorageCategory.INSTANCE);
  private static final JsonMapper JSON = new JacksonJsonHttpMessageConverter().getMapper();
  private static final ObjectReader AS_MAP =
      JSON.readerFor(new TypeReference<Map<String, Object>>() {});
  private static final ObjectReader AS_DETAIL = JSON.readerFor(ProblemDetail.class);
  private static final ObjectWriter FROM_DETAIL = JSON.writerFor(ProblemDetail.class);

  private final StorageException coded = new StorageException.ObjectNotFound("photos", "cat.png");
  private final HandWrittenException byHand = new HandWrittenException("photos", "cat.png", true);

  @Benchmark
  public Exception errc() {
    Map<String, Object> members = AS_MAP.readValue(Problem.of(coded, Locale.ROOT).toJson());
    return ERRORS.restore(members).orElseThrow();
  }

  /** The same members, in Spring's own types. */
  @Benchmark
  public Exception spring() {
    ProblemDetail problem =
        ProblemDetail.forStatusAndDetail(HttpStatus.NOT_FOUND, byHand.getMessage());
    Map<String, Object> arguments = new LinkedHashMap<>();
    arguments.put("bucket", byHand.bucket);
    arguments.put("key", byHand.key);
    problem.setProperty("domain", "storage");
    problem.setProperty("code", 1);
    problem.setProperty("id", "storage:1");
    problem.setProperty("name", "OBJECT_NOT_FOUND");
    problem.setProperty("kind", "NOT_FOUND");
    problem.setProperty("arguments", arguments);
    ProblemDetail received = AS_DETAIL.readValue(FROM_DETAIL.writeValueAsString(problem));
    return new ErrorResponseException(HttpStatus.valueOf(received.getStatus()), received, null);
  }
}
