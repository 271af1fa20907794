package dev.errc.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.errc.ErrorCode;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A user's project in a folder: sources, resources and options, compiled with the processor. */
final class Project {
  /** Stands for the imports that nearly every source needs, and takes no line of its own. */
  private static final String IMPORTS =
      "import dev.errc.*; import dev.errc.annotation.*; import dev.errc.annotation.Error; import java.util.*;";

  private static final Pattern PACKAGE = Pattern.compile("\\A(?:package ([\\w.]+);)?");
  private static final Pattern TYPE =
      Pattern.compile("(?:class|interface|enum|record) ([\\p{L}\\w$]+)");

  private final Path root;
  private final Set<Path> sources = new LinkedHashSet<>();
  private final List<String> options = new ArrayList<>();
  private final List<Path> classPath = new ArrayList<>(List.of(locationOf(ErrorCode.class)));

  Project(Path root) {
    this.root = root;
  }

  static Path locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new AssertionError(e);
    }
  }

  /** Adds or replaces a source, named after its first type. */
  Project source(String text) {
    Matcher start = PACKAGE.matcher(text);
    Matcher type = TYPE.matcher(text.replaceAll("(?s)/\\*.*?\\*/", ""));
    assertThat(start.find() && type.find()).isTrue();
    String folder = start.group(1) == null ? "" : start.group(1).replace('.', '/') + "/";
    return sourceFile(
        folder + type.group(1) + ".java", start.group() + IMPORTS + text.substring(start.end()));
  }

  Project sourceFile(String name, String text) {
    sources.add(write("src/" + name, text.getBytes(UTF_8)));
    return this;
  }

  Project resource(String name, String text) {
    return resource(name, text.getBytes(UTF_8));
  }

  Project resource(String name, byte[] bytes) {
    write("classes/" + name, bytes);
    return this;
  }

  /** Replaces the options. */
  Project options(String... all) {
    options.clear();
    options.addAll(List.of(all));
    return this;
  }

  /** Compiles for this version of Java, against its API. Without it, the JDK's own applies. */
  Project release(int version) {
    options.addAll(List.of("--release", Integer.toString(version)));
    return this;
  }

  /** Deletes the classes of earlier compiles. */
  Project clean() {
    try (Stream<Path> files = Files.walk(Files.createDirectories(path("classes")))) {
      for (Path file : files.filter(file -> file.toString().endsWith(".class")).toList()) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  Project dependsOn(Path classes) {
    classPath.add(classes);
    return this;
  }

  private boolean hasSource(String fileName) {
    return sources.stream().anyMatch(source -> source.endsWith(fileName));
  }

  Path path(String name) {
    return root.resolve(name);
  }

  Path write(String name, byte[] bytes) {
    try {
      Files.createDirectories(path(name).getParent());
      return Files.write(path(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String read(String name) {
    try {
      return Files.readString(path(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Compiles, and gives every diagnostic. */
  List<Message> compile(Tool tool) {
    try {
      List<String> all = new ArrayList<>(options);
      all.addAll(List.of("-d", Files.createDirectories(path("classes")).toString()));
      all.addAll(List.of("-s", Files.createDirectories(path("generated")).toString()));
      all.addAll(
          List.of(
              "-cp",
              Stream.concat(classPath.stream(), Stream.of(path("classes")))
                  .map(Path::toString)
                  .collect(joining(File.pathSeparator))));
      if (!options.contains("-processorpath")) {
        all.addAll(List.of("-processorpath", System.getProperty("java.class.path")));
      }
      if (!options.contains("-processor") && !options.contains("-proc:none")) {
        all.addAll(
            List.of(
                "-processor",
                ErrcProcessor.class.getName() + "," + UsedAttributesProcessor.class.getName()));
      }
      List<Message> messages = new ArrayList<>();
      boolean success = tool.run(all, List.copyOf(sources), messages);
      assertWithMessage("%s", messages)
          .that(success)
          .isEqualTo(messages.stream().noneMatch(message -> message.text().startsWith("error")));
      // The Eclipse compiler has opinions on the tests' own sources, such as their unused imports.
      messages.removeIf(
          message ->
              tool == Tool.ECJ
                  && message.text().matches("warning (?!\\[errc:).*")
                  && hasSource(message.file()));
      return messages;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Compiles, and gives the text of every diagnostic. */
  List<String> texts(Tool tool) {
    return compile(tool).stream().map(Message::text).toList();
  }

  /** Compiles, and expects not even a warning. */
  Project build(Tool tool) {
    assertThat(compile(tool)).isEmpty();
    return this;
  }

  /** Packs what was compiled. */
  Path jar() {
    Path jar = path(root.getFileName() + ".jar");
    assertThat(
            java.util.spi.ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "-cf",
                    jar.toString(),
                    "-C",
                    path("classes").toString(),
                    "."))
        .isEqualTo(0);
    return jar;
  }

  /** A loader of what was compiled, which shares the runtime with the tests. */
  URLClassLoader loader() throws IOException {
    List<URL> urls = new ArrayList<>(List.of(path("classes").toUri().toURL()));
    for (Path entry : classPath) {
      urls.add(entry.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(new URL[0]), Project.class.getClassLoader());
  }

  /** Calls the class's static method {@code run}, and gives the result's text. */
  String run(String className) throws Exception {
    try (URLClassLoader loader = loader()) {
      java.lang.reflect.Method run = loader.loadClass(className).getDeclaredMethod("run");
      run.setAccessible(true);
      return String.valueOf(run.invoke(null));
    }
  }

  /** The text of every file in a folder, by relative name. */
  SortedMap<String, String> files(String folder) throws IOException {
    SortedMap<String, String> files = new TreeMap<>();
    try (Stream<Path> walk = Files.walk(path(folder))) {
      for (Path file : walk.filter(Files::isRegularFile).toList()) {
        files.put(
            path(folder).relativize(file).toString().replace(File.separatorChar, '/'),
            Files.readString(file));
      }
    }
    return files;
  }
}
