package dev.errc.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.errc.ErrorCategory;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the JMH benchmarks, and pairs their results. */
final class CallRatios {
  private static final int[] SIZES = {10, 500, 4000};

  private final ScratchFolder scratch;
  private final Report report;
  private boolean hasDomains;

  CallRatios(ScratchFolder scratch, Report report) {
    this.scratch = scratch;
    this.report = report;
  }

  void create() throws RunnerException {
    JmhRun run = new JmhRun(CreateBenchmark.class, 7);
    double byHand = run.nanos("byHand");
    double jboss = run.nanos("jboss");
    report.ratio("Create an exception", run.nanos("errc"), "by hand", byHand, "ns", 1);
    report.ratio("Create an exception", run.nanos("errc"), "JBoss", jboss, "ns", 0.25);
    double byHandRead = run.nanos("byHandRead");
    report.ratio(
        "Create one and read its message",
        run.nanos("errcRead"),
        "by hand",
        byHandRead,
        "ns",
        1.05);
    report.ratio(
        "Create one with a `base`", run.nanos("errcWithBase"), "by hand", byHand, "ns", 1.15);
    report.ratio(
        "Create one, `subtypes = false`", run.nanos("errcFactory"), "by hand", byHand, "ns", 1.15);
    report.ratio(
        "Create one, `stackTrace = false`",
        run.nanos("errcStackless"),
        "by hand",
        run.nanos("byHandStackless"),
        "ns",
        0.6);
  }

  void problem() throws RunnerException {
    // The JIT needs far longer for all of Jackson than for the other benchmarks.
    JmhRun run = new JmhRun(ProblemBenchmark.class, 3, 30);
    report.ratio(
        "Write a problem's JSON, and restore it",
        run.nanos("errc"),
        "Spring",
        run.nanos("spring"),
        "ns",
        1);
    JmhRun many = new JmhRun(ViolationBenchmark.class, 3, 15);
    report.ratio(
        "The same with 500 violations",
        many.nanos("errc 500") / 1000,
        "50 violations",
        many.nanos("errc 50") / 1000,
        "us",
        12);
  }

  /** Reports the worst ratio of each spacing, among the sizes. */
  void lookup() throws IOException, InterruptedException, RunnerException {
    compileDomains();
    JmhRun run = new JmhRun(LookupBenchmark.class, 3);
    for (String method : List.of("code", "message")) {
      double bytes = 0;
      for (Catalogue.Spacing spacing : Catalogue.Spacing.values()) {
        int worst = 0;
        double worstRatio = 0;
        for (int size : SIZES) {
          String parameters = " " + size + " " + spacing;
          double ratio = run.nanos(method + parameters) / run.nanos("hashMap" + parameters);
          worst = ratio > worstRatio ? size : worst;
          worstRatio = Math.max(ratio, worstRatio);
          bytes = Math.max(bytes, run.bytes(method + parameters));
        }
        String parameters = " " + worst + " " + spacing;
        report.ratio(
            String.format(
                Locale.ROOT,
                "`%s(int)`, %s codes (worst: %,d)",
                method,
                spacing.name().toLowerCase(Locale.ROOT),
                worst),
            run.nanos(method + parameters),
            "`HashMap`",
            run.nanos("hashMap" + parameters),
            "ns",
            method.equals("code") ? 0.7 : 3);
      }
      report.amount("Allocation of `" + method + "(int)`", bytes, "B", 0);
    }
  }

  void query() throws IOException, InterruptedException, RunnerException {
    compileDomains();
    JmhRun run = new JmhRun(QueryBenchmark.class, 3);
    double bytes = 0;
    for (String method : List.of("is", "value", "kind", "failure")) {
      String work =
          method.equals("failure") ? "A bare failure through a `Result`" : "`" + method + "()`";
      report.ratio(
          work + ", 4,000 codes",
          run.nanos(method + " 4000"),
          "10 codes",
          run.nanos(method + " 10"),
          "ns",
          Report.NO_LIMIT);
      bytes = Math.max(bytes, Math.max(run.bytes(method + " 10"), run.bytes(method + " 4000")));
    }
    report.amount("Allocation of these four", bytes, "B", 0);
  }

  /** JMH gives its forks the class path in this property. */
  private void compileDomains() throws IOException, InterruptedException {
    if (hasDomains) {
      return;
    }
    StringJoiner classPath =
        new StringJoiner(File.pathSeparator).add(System.getProperty("java.class.path"));
    for (int size : SIZES) {
      for (Catalogue.Spacing spacing : Catalogue.Spacing.values()) {
        classPath.add(
            scratch.compile(Tool.ERRC, new Catalogue(size, spacing)).classes().toString());
      }
    }
    System.setProperty("java.class.path", classPath.toString());
    hasDomains = true;
  }

  /** In a fork, the category that was compiled for a catalogue. */
  static ErrorCategory categoryOf(Catalogue catalogue) throws ReflectiveOperationException {
    return (ErrorCategory)
        requireNonNull(
            Class.forName("made." + catalogue.prefix() + "Category")
                .getField("INSTANCE")
                .get(null));
  }
}
