package dev.errc.benchmarks;

import dev.errc.ErrorKind;
import dev.errc.ErrorRegistry;
import dev.errc.Problem;
import dev.errc.Violation;
import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.json.JsonMapper;

/**
 * Makes an error of many violations, writes its problem and restores it. Ten times as many should
 * take ten times as long.
 */
@State(Scope.Thread)
public class ViolationBenchmark {
  @ErrorDomain
  interface FormErrors {
    @Error(code = 1, message = "The form is invalid", kind = ErrorKind.INVALID_ARGUMENT)
    void invalid(List<Violation> violations);

    @Error(code = 2, message = "At most {max}", kind = ErrorKind.OUT_OF_RANGE)
    void tooMany(int max);
  }

  private static final ErrorRegistry ERRORS = ErrorRegistry.of(FormCategory.INSTANCE);
  private static final ObjectReader AS_MAP =
      JsonMapper.shared().readerFor(new TypeReference<Map<String, Object>>() {});

  @Param({"50", "500"})
  public int count;

  private List<Violation> violations = List.of();

  @Setup
  public void makeViolations() {
    violations =
        IntStream.range(0, count)
            .mapToObj(
                line -> Violation.of("lines[" + line + "].count", new FormException.TooMany(line)))
            .toList();
  }

  @Benchmark
  public Exception errc() {
    Map<String, Object> members =
        AS_MAP.readValue(Problem.of(new FormException.Invalid(violations), Locale.ROOT).toJson());
    return ERRORS.restore(members).orElseThrow();
  }
}
