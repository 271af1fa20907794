package dev.errc.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Times {@code gradle classes} after an edit that has nothing to do with errors, in a project with
 * errc and in the same project without it. They take turns, in one warm daemon.
 */
record GradleRatios(ScratchFolder scratch, Report report) {
  private static final String HOME = "GRADLE_9_HOME";
  private static final int WARM_UP_ROUNDS = 15;
  private static final int ROUNDS = 21;

  void measure() throws IOException, InterruptedException {
    String home = System.getenv(HOME);
    if (home == null || home.isEmpty()) {
      System.err.println("Skipped the part gradle. Set " + HOME + " to an installation of Gradle.");
      return;
    }
    System.err.println("Building with Gradle");
    GradleProject withErrc = new GradleProject(scratch.folder().resolve("with-errc"));
    GradleProject without = new GradleProject(scratch.folder().resolve("without-errc"));
    withErrc.create();
    withErrc.addErrc();
    without.create();
    List<Double> ours = new ArrayList<>();
    List<Double> theirs = new ArrayList<>();
    try {
      for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
        ours.add(millisAfterAnEdit(home, withErrc, round));
        theirs.add(millisAfterAnEdit(home, without, round));
      }
    } finally {
      gradle(home, "--stop");
    }
    withErrc.requireGeneratedCode();
    report.ratio(
        "Gradle build after an unrelated edit, 1,000 classes",
        Report.least(ours.subList(WARM_UP_ROUNDS, ours.size())),
        "without errc",
        Report.least(theirs.subList(WARM_UP_ROUNDS, theirs.size())),
        "ms",
        1.2);
  }

  private double millisAfterAnEdit(String home, GradleProject project, int round)
      throws IOException, InterruptedException {
    String mark = "Edit number " + round + ".";
    project.edit(mark);
    long start = System.nanoTime();
    gradle(home, "--offline", "--project-dir", project.root().toString(), "classes");
    double millis = (System.nanoTime() - start) / 1e6;
    project.requireCompiled(mark);
    return millis;
  }

  /** With a user home of its own, so that {@code --stop} stops no other daemon. */
  private void gradle(String home, String... arguments) throws IOException, InterruptedException {
    boolean windows = System.getProperty("os.name").startsWith("Windows");
    List<String> all = new ArrayList<>(List.of(arguments));
    all.add("--gradle-user-home=" + scratch.folder().resolve("gradle-home"));
    all.add("-Dorg.gradle.java.home=" + System.getProperty("java.home"));
    scratch.run(Path.of(home, "bin", windows ? "gradle.bat" : "gradle"), all);
  }
}
