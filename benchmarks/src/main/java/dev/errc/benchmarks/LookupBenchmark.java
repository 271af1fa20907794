package dev.errc.benchmarks;

import dev.errc.ErrorCategory;
import dev.errc.ErrorCode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Looks up declared numbers in a random order. */
@State(Scope.Thread)
@OperationsPerInvocation(LookupBenchmark.CALLS)
public class LookupBenchmark {
  static final int CALLS = 4096;

  @Param({"10", "500", "4000"})
  public int size;

  @Param({"DENSE", "SPARSE", "STRIDED"})
  public String spacing = "DENSE";

  private final Map<Integer, ErrorCode> map = new HashMap<>();
  private final int[] values = new int[CALLS];
  private ErrorCategory category = StorageCategory.INSTANCE;

  @Setup
  public void load() throws ReflectiveOperationException {
    category = CallRatios.categoryOf(new Catalogue(size, Catalogue.Spacing.valueOf(spacing)));
    category.codes().forEach(code -> map.put(code.value(), code));
    Random random = new Random(1);
    Arrays.setAll(values, i -> category.codes().get(random.nextInt(size)).value());
  }

  @Benchmark
  public void code(Blackhole sink) {
    for (int value : values) {
      sink.consume(category.code(value));
    }
  }

  @Benchmark
  public void message(Blackhole sink) {
    for (int value : values) {
      sink.consume(category.message(value));
    }
  }

  /** The rival of both, since a map does not look at its values. */
  @Benchmark
  public void hashMap(Blackhole sink) {
    for (int value : values) {
      sink.consume(map.get(value));
    }
  }
}
