package dev.errc.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A folder in which the JDK's tools run, each time as a new process. */
record ScratchFolder(Path folder) {
  /** A folder of compiled classes, and how long javac ran for it. */
  record Compiled(Path classes, Path source, double millis) {}

  /** Compiles a catalogue into a new folder. */
  Compiled compile(Tool tool, Catalogue catalogue, String... options)
      throws IOException, InterruptedException {
    Path project = Files.createTempDirectory(folder, catalogue.prefix());
    Path source =
        Files.writeString(
            project.resolve(catalogue.prefix() + "Errors.java"), tool.source(catalogue));
    Path classes = Files.createDirectory(project.resolve("classes"));
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(
        List.of(
            "-cp",
            tool.classPath(),
            "-processorpath",
            tool.processorPath(),
            "-d",
            classes.toString(),
            source.toString()));
    return new Compiled(classes, source, javacMillis(arguments));
  }

  /** How long javac takes with a processor that only copies the sources of an earlier compile. */
  double compileByCopying(Compiled earlier) throws IOException, InterruptedException {
    URI benchmarks =
        URI.create(
            CopyingProcessor.class.getProtectionDomain().getCodeSource().getLocation().toString());
    return javacMillis(
        List.of(
            "-cp",
            Tool.ERRC.classPath(),
            "-processorpath",
            Path.of(benchmarks).toString(),
            "-processor",
            CopyingProcessor.class.getName(),
            "-A" + CopyingProcessor.FROM + "=" + earlier.classes(),
            "-d",
            Files.createTempDirectory(folder, "again").toString(),
            earlier.source().toString()));
  }

  private double javacMillis(List<String> arguments) throws IOException, InterruptedException {
    long start = System.nanoTime();
    run("javac", arguments);
    return (System.nanoTime() - start) / 1e6;
  }

  /** What the tool printed. It throws if the tool failed. */
  String run(String tool, List<String> arguments) throws IOException, InterruptedException {
    return run(Path.of(System.getProperty("java.home"), "bin", tool), arguments);
  }

  /** The same, for a program that is not the JDK's. */
  String run(Path program, List<String> arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(arguments);
    command.add(0, program.toString());
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(command + " failed:\n" + output);
    }
    return output;
  }

  void delete() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
