package dev.errc.tests.existing;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Sources that were compiled with errc and the tests' class path, into a folder. */
record Compiled(Path classes) {
  static Compiled from(Path sources, Path classes) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-parameters",
                "-encoding",
                "UTF-8",
                "-processor",
                "dev.errc.processor.ErrcProcessor",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                classes.toString()));
    try (Stream<Path> files = Files.walk(sources)) {
      files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
    }
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    javax.tools.ToolProvider.getSystemJavaCompiler()
        .run(null, output, output, arguments.toArray(new String[0]));
    assertThat(output.toString(UTF_8)).isEmpty();
    return new Compiled(classes);
  }

  URLClassLoader loader() throws IOException {
    return new URLClassLoader(
        new java.net.URL[] {classes.toUri().toURL()}, getClass().getClassLoader());
  }
}
