package dev.errc.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The results of one class of JMH benchmarks, whose forks take turns. */
final class JmhRun {
  /** Keyed by the method's name and its parameters' values, in the order of their names. */
  private final Map<String, List<IterationResult>> iterations = new HashMap<>();

  JmhRun(Class<?> benchmarks, int rounds) throws RunnerException {
    this(benchmarks, rounds, 4);
  }

  JmhRun(Class<?> benchmarks, int rounds, int warmups) throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include(Pattern.quote(benchmarks.getName()))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+UseSerialGC")
            .warmupIterations(warmups)
            .warmupTime(TimeValue.milliseconds(300))
            .measurementIterations(5)
            .measurementTime(TimeValue.milliseconds(200))
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    for (int round = 1; round <= rounds; round++) {
      System.err.println(
          "Running " + benchmarks.getSimpleName() + ", round " + round + " of " + rounds);
      for (RunResult result : new Runner(options).run()) {
        StringJoiner key = new StringJoiner(" ").add(result.getPrimaryResult().getLabel());
        result.getParams().getParamsKeys().stream()
            .sorted()
            .forEach(name -> key.add(result.getParams().getParam(name)));
        iterations
            .computeIfAbsent(key.toString(), first -> new ArrayList<>())
            .addAll(result.getAggregatedResult().getIterationResults());
      }
    }
  }

  double nanos(String key) {
    return least(key, iteration -> iteration.getPrimaryResult().getScore());
  }

  /** Bytes allocated for each call. JMH's own add up to a small fraction of one. */
  double bytes(String key) {
    double bytes =
        least(
            key,
            iteration ->
                requireNonNull(iteration.getSecondaryResults().get("gc.alloc.rate.norm"))
                    .getScore());
    return Math.rint(10 * bytes) / 10;
  }

  private double least(String key, Function<IterationResult, Double> score) {
    return Report.least(requireNonNull(iterations.get(key), key).stream().map(score).toList());
  }
}
