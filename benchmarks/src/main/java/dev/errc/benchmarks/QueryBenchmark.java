package dev.errc.benchmarks;

import dev.errc.ErrorCode;
import dev.errc.ErrorCondition;
import dev.errc.ErrorKind;
import dev.errc.Result;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Asks about the last code of a small and of a large domain. */
@State(Scope.Thread)
public class QueryBenchmark {
  @Param({"10", "4000"})
  public int size;

  private ErrorCode code = StorageErrc.OBJECT_NOT_FOUND;
  private ErrorCondition condition = FaultCondition.TRANSIENT;

  @Setup
  public void load() throws ReflectiveOperationException {
    code =
        CallRatios.categoryOf(new Catalogue(size, Catalogue.Spacing.SPARSE)).codes().get(size - 1);
  }

  /** The slowest answer: no, after both sides and a narrower condition were asked. */
  @Benchmark
  public boolean is() {
    return code.is(condition);
  }

  @Benchmark
  public int value() {
    return code.value();
  }

  @Benchmark
  public ErrorKind kind() {
    return code.kind();
  }

  /** The result is returned, so that escape analysis cannot hide an allocation. */
  @Benchmark
  public Result<Integer> failure() {
    return Result.<String>failure(code).map(String::length);
  }
}
