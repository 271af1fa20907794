package dev.errc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;

/** Times whole javac runs. Rivals take turns, so that a slow minute slows them all. */
record CompileRatios(Workshop workshop, Report report) {
  private static final int ROUNDS = 7;
  private static final Pattern HEAP_AFTER_COLLECTION = Pattern.compile("->(\\d+)M");

  void measure() throws Exception {
    besideJboss(100);
    besideJboss(1000);
    System.err.println("Compiling 400 and 4,000 errors");
    List<Double> millis = inTurn(List.of(job(Tool.ERRC, 4000), job(Tool.ERRC, 400)));
    report.ratio("Compile 4,000 errors", millis.get(0), "400 errors", millis.get(1), "ms", 10);
    report.ratio("Heap to compile 4,000 errors", heap(4000), "400 errors", heap(400), "MB", 10);
  }

  /** The runs without a processor show what no faster processor could save. */
  private void besideJboss(int size) throws Exception {
    String work = String.format(Locale.ROOT, "Compile %,d errors", size);
    System.err.println(work);
    Workshop.Compiled subtypes = workshop.compile(Tool.ERRC, new Catalogue(size));
    Workshop.Compiled factories = workshop.compile(Tool.ERRC_WITHOUT_SUBTYPES, new Catalogue(size));
    List<Double> millis =
        inTurn(
            List.of(
                job(Tool.JBOSS, size),
                job(Tool.ERRC, size),
                () -> workshop.compileAgain(subtypes, true),
                job(Tool.ERRC_WITHOUT_SUBTYPES, size),
                () -> workshop.compileAgain(factories, true),
                () -> workshop.compileAgain(factories, false)));
    double jboss = millis.get(0);
    String floor = "... its output, with no processor";
    report.ratio(work, millis.get(1), "JBoss", jboss, "ms", 1.2);
    report.ratio(floor, millis.get(2), "JBoss", jboss, "ms", Report.NO_LIMIT);
    report.ratio(work + ", `subtypes = false`", millis.get(3), "JBoss", jboss, "ms", 0.8);
    report.ratio(floor, millis.get(4), "JBoss", jboss, "ms", Report.NO_LIMIT);
    report.ratio("... only the interface", millis.get(5), "JBoss", jboss, "ms", Report.NO_LIMIT);
  }

  private Callable<Double> job(Tool tool, int size) {
    return () -> workshop.compile(tool, new Catalogue(size)).millis();
  }

  private static List<Double> inTurn(List<Callable<Double>> jobs) throws Exception {
    Map<Callable<Double>, List<Double>> samples = new LinkedHashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (Callable<Double> job : jobs) {
        samples.computeIfAbsent(job, first -> new ArrayList<>()).add(job.call());
      }
    }
    return samples.values().stream().map(Report::least).toList();
  }

  /** The most that a collection left on the heap. A small young generation makes them frequent. */
  private double heap(int size) throws IOException, InterruptedException {
    Path log = workshop.folder().resolve("gc" + size + ".log");
    workshop.compile(
        Tool.ERRC, new Catalogue(size), "-J-XX:+UseSerialGC", "-J-Xmn8m", "-J-Xlog:gc:file=" + log);
    return HEAP_AFTER_COLLECTION
        .matcher(Files.readString(log))
        .results()
        .mapToInt(match -> Integer.parseInt(match.group(1)))
        .max()
        .orElseThrow();
  }
}
