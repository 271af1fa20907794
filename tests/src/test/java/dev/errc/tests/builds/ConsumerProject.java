package dev.errc.tests.builds;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.errc.tests.Jdk;
import dev.errc.tests.docs.Page;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.apache.maven.shared.invoker.DefaultInvocationRequest;
import org.apache.maven.shared.invoker.DefaultInvoker;
import org.apache.maven.shared.invoker.InvocationRequest;
import org.apache.maven.shared.invoker.MavenInvocationException;

/** A user's Maven project in a folder. Its POM is a snippet of the manual, and what a test adds. */
record ConsumerProject(Path root) {
  private static final Path REPOSITORY = Path.of("target/consumer-repository").toAbsolutePath();
  private static final String JAR =
      REPOSITORY.resolve("dev/errc/errc-annotations/0.3.0/errc-annotations-0.3.0.jar").toString();

  /** Takes plugins from the outer build's repository where it has them, to save downloads. */
  private static final String POM =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>example</groupId><artifactId>shop</artifactId><version>1</version>
        <repositories><repository><id>outer</id><url>%1$s</url></repository></repositories>
        <pluginRepositories><pluginRepository><id>outer</id><url>%1$s</url></pluginRepository></pluginRepositories>
        %2$s
      </project>""";

  static ConsumerProject fromReadme(Path root) throws IOException {
    return fromSnippet(root, Page.README.blocks("xml").get(0));
  }

  static ConsumerProject fromSnippet(Path root, String snippet) throws IOException {
    String outer = Path.of(System.getProperty("outer.repository")).toUri().toString();
    return new ConsumerProject(root).write("pom.xml", POM.formatted(outer, snippet));
  }

  ConsumerProject write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text);
    return this;
  }

  ConsumerProject edit(String name, String old, String text) throws IOException {
    String before = Files.readString(root.resolve(name));
    assertThat(before).contains(old);
    return write(name, before.replace(old, text));
  }

  /** Copies in the files of a folder in {@code src/it}. */
  ConsumerProject with(String example) throws IOException {
    Path from = Path.of("src/it", example);
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        write(from.relativize(file).toString(), Files.readString(file));
      }
    }
    return this;
  }

  Jdk.Outcome maven(Jdk jdk, String... arguments) throws MavenInvocationException {
    Queue<String> log = new ConcurrentLinkedQueue<>();
    InvocationRequest request = new DefaultInvocationRequest();
    request
        .setBaseDirectory(root.toFile())
        .setBatchMode(true)
        .setNoTransferProgress(true)
        .setJavaHome(jdk.home().toFile());
    request.setLocalRepositoryDirectory(REPOSITORY.toFile()).addArgs(List.of(arguments));
    request.addArg("-Dkotlin.compiler.daemon=false"); // It would outlive the tests.
    request.setInputStream(InputStream.nullInputStream());
    request.setOutputHandler(log::add).setErrorHandler(log::add);
    return new Jdk.Outcome(
        new DefaultInvoker().execute(request).getExitCode(), String.join("\n", log));
  }

  /** Builds, and expects no warning from the compiler. */
  ConsumerProject build(Jdk jdk, String... arguments) throws MavenInvocationException {
    Jdk.Outcome outcome =
        maven(
            jdk,
            Stream.concat(
                    Stream.of("-Dmaven.compiler.failOnWarning", "package", "-Dmaven.test.skip"),
                    Stream.of(arguments))
                .toArray(String[]::new));
    assertWithMessage(outcome.output()).that(outcome.status()).isEqualTo(0);
    return this;
  }

  /**
   * Runs {@code java} with the runtime and these jars after a path option, and gives its output.
   */
  String java(Jdk jdk, String pathOption, List<String> jars, String... main)
      throws IOException, InterruptedException {
    String path = String.join(File.pathSeparator, jars) + File.pathSeparator + JAR;
    return jdk.run(root, "java", "-Dfile.encoding=UTF-8", pathOption, path, List.of(main)).output();
  }

  String runMain(Jdk jdk) throws IOException, InterruptedException {
    return java(jdk, "-cp", List.of("target/shop-1.jar"), "Main");
  }
}
