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
record CompileRatios(ScratchFolder scratch, Report report) {
  private static final int ROUNDS = 7;
  private static final Pattern HEAP_AFTER_COLLECTION = Pattern.compile("->(\\d+)M");

  void measure() throws Exception {
    besideTheFloor(1000);
    System.err.println("Compiling 400 and 4,000 errors");
    List<Double> millis = inTurn(List.of(job(Tool.ERRC, 4000), job(Tool.ERRC, 400)));
    report.ratio("Compile 4,000 errors", millis.get(0), "400 errors", millis.get(1), "ms", 10);
    report.ratio("Heap to compile 4,000 errors", heap(4000), "400 errors", heap(400), "MB", 10);
  }

  /** The floor shows what no faster processor could save. */
  private void besideTheFloor(int size) throws Exception {
    String work = String.format(Locale.ROOT, "Compile %,d errors", size);
    System.err.println(work);
    ScratchFolder.Compiled subtypes = scratch.compile(Tool.ERRC, new Catalogue(size));
    ScratchFolder.Compiled factories =
        scratch.compile(Tool.ERRC_WITHOUT_SUBTYPES, new Catalogue(size));
    List<Double> millis =
        inTurn(
            List.of(
                job(Tool.JBOSS, size),
                job(Tool.ERRC, size),
                () -> scratch.compileByCopying(subtypes),
                job(Tool.ERRC_WITHOUT_SUBTYPES, size),
                () -> scratch.compileByCopying(factories),
                job(Tool.ERRC_WITHOUT_EXCEPTIONS, size)));
    double jboss = millis.get(0);
    String without = work + ", `subtypes = false`";
    report.ratio(work, millis.get(1), "the floor", millis.get(2), "ms", 1.25);
    report.ratio(work, millis.get(1), "JBoss", jboss, "ms", Report.NO_LIMIT);
    report.ratio(without, millis.get(3), "the floor", millis.get(4), "ms", 1.25);
    report.ratio(without, millis.get(3), "JBoss", jboss, "ms", Report.NO_LIMIT);
    report.ratio(work + ", `exceptions = false`", millis.get(5), "JBoss", jboss, "ms", 0.8);
  }

  private Callable<Double> job(Tool tool, int size) {
    return () -> scratch.compile(tool, new Catalogue(size)).millis();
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
    Path log = scratch.folder().resolve("gc" + size + ".log");
    scratch.compile(
        Tool.ERRC, new Catalogue(size), "-J-XX:+UseSerialGC", "-J-Xmn8m", "-J-Xlog:gc:file=" + log);
    return HEAP_AFTER_COLLECTION
        .matcher(Files.readString(log))
        .results()
        .mapToInt(match -> Integer.parseInt(match.group(1)))
        .max()
        .orElseThrow();
  }
}
