package dev.errc.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs the chosen parts, and prints one table of ratios. */
public final class Benchmarks {
  private static final List<String> PARTS =
      List.of("create", "problem", "lookup", "query", "compile", "start", "gradle");

  private Benchmarks() {}

  /** Takes a folder to work in, and the parts' names with commas between them. */
  public static void main(String[] arguments) throws Exception {
    List<String> parts = List.of(arguments[1].split(",", -1));
    if (!PARTS.containsAll(parts)) {
      System.err.println("Unknown part in " + parts + ". Choose from " + PARTS);
      System.exit(2);
    }
    ScratchFolder scratch =
        new ScratchFolder(Files.createTempDirectory(Path.of(arguments[0]), "run"));
    Report report = new Report();
    CallRatios calls = new CallRatios(scratch, report);
    if (parts.contains("create")) {
      calls.create();
    }
    if (parts.contains("problem")) {
      calls.problem();
    }
    if (parts.contains("lookup")) {
      calls.lookup();
    }
    if (parts.contains("query")) {
      calls.query();
    }
    if (parts.contains("compile")) {
      new CompileRatios(scratch, report).measure();
    }
    if (parts.contains("start")) {
      new StartRatios(scratch, report).measure();
    }
    if (parts.contains("gradle")) {
      new GradleRatios(scratch, report).measure();
    }
    scratch.delete();
    System.out.println(report);
  }
}
