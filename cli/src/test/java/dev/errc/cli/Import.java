package dev.errc.cli;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One run of the importer in a folder, and what it wrote. */
record Import(Path folder, int status, String output) {
  /** Imports the first file. Each name is followed by its text or bytes. */
  static Import of(Path folder, List<String> options, Object... files) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("import", "--out", folder.resolve("out").toString()));
    for (int i = 0; i < files.length; i += 2) {
      Path file = Files.createDirectories(folder.resolve("in")).resolve((String) files[i]);
      Files.write(
          file,
          files[i + 1] instanceof byte[] bytes ? bytes : ((String) files[i + 1]).getBytes(UTF_8));
      arguments.add(file.toString());
    }
    arguments.addAll(options);
    StringWriter output = new StringWriter();
    int status =
        Main.run(
            new PrintWriter(output, true),
            new PrintWriter(output, true),
            arguments.toArray(new String[0]));
    return new Import(
        folder,
        status,
        output.toString().replace(folder.resolve("in") + File.separator, "").replace("\r\n", "\n"));
  }

  /** Imports {@code E.java}, whose source this is, in the package {@code p}. */
  static Import ofEnum(Path folder, String source, Object... others) throws IOException {
    return of(
        folder,
        List.of(),
        Stream.concat(Stream.of("E.java", "package p;\n" + source), Stream.of(others)).toArray());
  }

  String read(String name) throws IOException {
    return Files.readString(folder.resolve("out").resolve(name));
  }

  /** The lines under "To decide". */
  List<String> decisions() {
    return output.lines().dropWhile(line -> !line.equals("To decide:")).skip(1).toList();
  }

  /** The lines under "Worth knowing". */
  List<String> remarks() {
    return output
        .lines()
        .dropWhile(line -> !line.equals("Worth knowing:"))
        .skip(1)
        .takeWhile(line -> !line.isEmpty())
        .toList();
  }

  /** Asserts that these statements see the same with and without {@code E.java}, and gives it. */
  String same(String body) throws Exception {
    String seen = before(body);
    assertWithMessage(output).that(after("E.java", body)).isEqualTo(seen);
    return seen;
  }

  /** Runs the body of a method in package {@code p}, beside the hand-written sources. */
  String before(String body) throws Exception {
    return run(body, sources("in").toList());
  }

  /** The same beside what was written, and the hand-written sources other than this one. */
  String after(String deleted, String body) throws Exception {
    return run(
        body,
        Stream.concat(sources("in").filter(file -> !file.endsWith(deleted)), sources("out"))
            .toList());
  }

  private Stream<Path> sources(String side) throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve(side))) {
      return files.filter(file -> file.toString().endsWith(".java")).toList().stream();
    }
  }

  private String run(String body, List<Path> sources) throws Exception {
    // What the importer writes must compile for Java 8, unless the old source did not.
    String release = "8";
    for (Path old : sources("in").toList()) {
      String text = new String(Files.readAllBytes(old), UTF_8);
      release = text.matches("(?s).*(\"\"\"|record |since = ).*") ? "17" : release;
    }
    Path classes = Files.createTempDirectory(folder, "classes");
    Path caller =
        Files.writeString(
            classes.resolve("Caller.java"),
            "package p; public class Caller { public static Object run() { java.util.List<Object> seen = new java.util.ArrayList<>(); "
                + body
                + " return seen; } }");
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-encoding",
                "UTF-8",
                "-Werror",
                "-Xlint:-options",
                "--release",
                release,
                "-processor",
                "dev.errc.processor.ErrcProcessor",
                "-cp",
                System.getProperty("java.class.path") + File.pathSeparator + folder.resolve("out"),
                "-d",
                classes.toString(),
                caller.toString()));
    sources.forEach(source -> arguments.add(source.toString()));
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int compiled =
        javax.tools.ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(new String[0]));
    assertWithMessage("%s\n%s", messages.toString(UTF_8), output).that(compiled).isEqualTo(0);
    java.net.URL[] path = {classes.toUri().toURL(), folder.resolve("out").toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
      return String.valueOf(loader.loadClass("p.Caller").getMethod("run").invoke(null));
    }
  }
}
