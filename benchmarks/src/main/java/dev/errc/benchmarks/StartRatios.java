package dev.errc.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Times the first throw of new JVMs, with reading its message. */
record StartRatios(ScratchFolder scratch, Report report) {
  private static final int ROUNDS = 41;
  private static final Catalogue LARGE = new Catalogue(1000);
  private static final Catalogue SMALL = new Catalogue(50);
  private static final String PROGRAM =
      """
      public class FirstThrow {
        public static void main(String[] arguments) {
          long start = System.nanoTime();
          String message = null;
          try {
            Work.fail();
          } catch (RuntimeException e) {
            message = e.getMessage();
          }
          long nanos = System.nanoTime() - start;
          if (!message.contains("Step 2 of the request failed for cat.png for photos")) throw new AssertionError(message);
          System.out.println(nanos);
        }

        // Its own class, so that verifying it is timed too.
        static class Work {
          static void fail() {
            throw %s;
          }
        }
      }
      """;

  void measure() throws IOException, InterruptedException {
    System.err.println("Starting JVMs");
    String errc = build(Tool.ERRC, LARGE, "new made.Dense1000Exception.StepFailed2(%s)");
    String jboss =
        build(
            Tool.JBOSS,
            LARGE,
            "org.jboss.logging.Messages.getBundle(java.lang.invoke.MethodHandles.lookup(), made.Dense1000Errors.class).stepFailed2(%s)");
    compare("First throw from 1,000 errors", errc, "JBoss", jboss, 1);
    compare(
        "First throw from 50 errors",
        build(Tool.ERRC, SMALL, "new made.Dense50Exception.StepFailed2(%s)"),
        "by hand",
        build(
            Tool.BY_HAND,
            SMALL,
            "new made.Dense50Errors.Failure(made.Dense50Errors.stepFailed2, %s)"),
        1.1);
    long subtypes =
        scratch
            .run("java", List.of("-Xlog:class+load", "-cp", errc, "FirstThrow"))
            .lines()
            .filter(line -> line.contains("Exception$StepFailed"))
            .count();
    report.amount("Subtypes that it loads", (double) subtypes, "class", 1);
  }

  private void compare(String work, String errc, String rivalName, String rival, double limit)
      throws IOException, InterruptedException {
    List<Double> ours = new ArrayList<>();
    List<Double> theirs = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      ours.add(millis(errc));
      theirs.add(millis(rival));
    }
    report.ratio(work, Report.least(ours), rivalName, Report.least(theirs), "ms", limit);
  }

  /** Gives the program's class path. The creation is an expression with %s for its arguments. */
  private String build(Tool tool, Catalogue catalogue, String creation)
      throws IOException, InterruptedException {
    Path classes = scratch.compile(tool, catalogue).classes();
    Path source =
        Files.writeString(
            classes.resolveSibling("FirstThrow.java"),
            PROGRAM.formatted(creation.formatted("\"cat.png\", \"photos\"")));
    String classPath = classes + File.pathSeparator + tool.classPath();
    scratch.run("javac", List.of("-cp", classPath, "-d", classes.toString(), source.toString()));
    return classPath;
  }

  private double millis(String classPath) throws IOException, InterruptedException {
    return Long.parseLong(scratch.run("java", List.of("-cp", classPath, "FirstThrow")).strip())
        / 1e6;
  }
}
