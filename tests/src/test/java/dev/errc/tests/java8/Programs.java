package dev.errc.tests.java8;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.errc.ErrorCode;
import dev.errc.grpc.GrpcErrors;
import dev.errc.processor.ErrcProcessor;
import dev.errc.system.SystemErrors;
import dev.errc.tests.Jdk;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles programs against the packaged jars, and runs them on a chosen JVM. */
final class Programs {
  static final Path SOURCES = Path.of("src/it/java8").toAbsolutePath();
  static final String RUNTIME = Jdk.locationOf(ErrorCode.class);
  static final String SYSTEM = Jdk.locationOf(SystemErrors.class);
  static final String GRPC = Jdk.locationOf(GrpcErrors.class);

  private Programs() {}

  /**
   * Compiles with this JDK and the processor, and expects no warning. "options" is off, because
   * from JDK 21 it objects to compiling for Java 8 at all.
   */
  static Path compile(Path classes, int release, List<String> options, Path... sources)
      throws IOException {
    List<String> arguments = new ArrayList<>();
    arguments.addAll(List.of("--release", "" + release, "-encoding", "UTF-8"));
    arguments.addAll(List.of("-Xlint:all,-options", "-Werror", "-d", classes.toString()));
    arguments.addAll(List.of("-processorpath", path(Jdk.locationOf(ErrcProcessor.class), RUNTIME)));
    arguments.addAll(options);
    for (Path file : files(".properties", sources)) {
      Path folder = classes.resolve(file.getParent().getFileName());
      Files.copy(file, Files.createDirectories(folder).resolve(file.getFileName()));
    }
    files(".java", sources).forEach(file -> arguments.add(file.toString()));
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    ToolProvider.getSystemJavaCompiler()
        .run(null, output, output, arguments.toArray(String[]::new));
    assertThat(output.toString(Charset.defaultCharset())).isEmpty();
    return classes;
  }

  /** What {@code java} prints. It must succeed. */
  static String java(Jdk jdk, Object... arguments) throws IOException, InterruptedException {
    List<Object> all = new ArrayList<>(List.of("-Dfile.encoding=UTF-8"));
    if (jdk.feature() >= 23) {
      // Protobuf, and whatever makes an object without its constructor, use Unsafe.
      all.add("--sun-misc-unsafe-memory-access=allow");
    }
    all.addAll(List.of(arguments));
    Jdk.Outcome outcome = jdk.run(SOURCES, "java", all.toArray());
    assertWithMessage(outcome.output()).that(outcome.status()).isEqualTo(0);
    return outcome.output();
  }

  static List<Path> files(String ending, Path... roots) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path root : roots) {
      try (Stream<Path> all = Files.walk(root)) {
        all.filter(file -> file.toString().endsWith(ending)).sorted().forEach(files::add);
      }
    }
    return files;
  }

  static String path(Object... entries) {
    return Stream.of(entries).map(Object::toString).collect(joining(File.pathSeparator));
  }

  /** The jars of these tests' class path whose names match. */
  static String libraries(String namePattern) {
    return path(
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(jar -> Path.of(jar).getFileName().toString().matches(namePattern))
            .toArray());
  }
}
