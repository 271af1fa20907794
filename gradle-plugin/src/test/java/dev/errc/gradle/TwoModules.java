package dev.errc.gradle;

import static java.util.stream.Collectors.toCollection;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gradle.testkit.runner.BuildResult;
import org.gradle.testkit.runner.TaskOutcome;

/**
 * A build of {@code src/test/projects/two-modules}. Its {@code app} has a catalog, which also lists
 * a domain of {@code lib}.
 */
record TwoModules(UserBuild build) {
  /**
   * What a build came to.
   *
   * @param files each output's text by its path, with none for a class file. A failure has no
   *     files.
   */
  record Result(
      boolean succeeded, Set<String> diagnostics, Map<String, String> files, String log) {}

  static final String APP = "app/src/main/java/shop/";

  private static final List<String> OUTPUTS =
      List.of(
          "lib/build/classes",
          "lib/build/generated/sources/annotationProcessor",
          "app/build/classes",
          "app/build/generated/sources/annotationProcessor",
          "app/web");

  /** A declaration that was not recompiled has no line, so errc adds a sentence that names it. */
  private static final Pattern DIAGNOSTIC =
      Pattern.compile("(?m)((?:error|warning): \\[errc:.*?)( In [\\w.]+\\.)?$");

  static TwoModules withPlugin(Path parent, Gradle gradle) throws IOException {
    String start = "plugins { id 'java-library'; " + UserBuild.PLUGIN + " }\n";
    return create(
        UserBuild.in(parent, "with-plugin", gradle),
        start,
        "errc.exportDir = layout.projectDirectory.dir('web')");
  }

  static TwoModules withoutPlugin(Path parent, String name, Gradle gradle) throws IOException {
    String start =
        """
        plugins { id 'java-library' }
        dependencies {
          api 'dev.errc:errc-annotations:%1$s'
          annotationProcessor 'dev.errc:errc-processor:%1$s'
        }
        """
            .formatted(UserBuild.VERSION);
    return create(
        UserBuild.in(parent, name, gradle),
        start,
        "compileJava.options.compilerArgs << '-Aerrc.exportDir=' + file('web')");
  }

  private static TwoModules create(UserBuild build, String start, String exports)
      throws IOException {
    return new TwoModules(
        build
            .with("two-modules")
            .append("settings.gradle", "include 'lib', 'app'")
            .write("lib/build.gradle", start)
            .write("app/build.gradle", start + "dependencies { api project(':lib') }\n" + exports));
  }

  /** Adds classes that each use a generated enum, exception and registry. */
  TwoModules withUsers(int count) throws IOException {
    for (int number = 0; number < count; number++) {
      build.write(
          APP + "User" + number + ".java",
          """
          package shop;

          class User%d {
            void fail(String id) {
              if (ShopRegistry.INSTANCE.find(id).orElseThrow() == StorageErrc.MISSING) {
                throw new StorageException.Missing("cat.png", "photos");
              }
            }
          }
          """
              .formatted(number));
    }
    return this;
  }

  Result assemble() throws IOException {
    BuildResult result = build.runner("assemble").run();
    boolean succeeded =
        result.getOutput().contains("BUILD SUCCESSFUL")
            && result.tasks(TaskOutcome.FAILED).isEmpty();
    Map<String, String> files = new TreeMap<>();
    if (succeeded) {
      for (String name : outputs()) {
        files.put(name, name.endsWith(".class") ? "" : build.read(name));
      }
    }
    Set<String> diagnostics =
        DIAGNOSTIC
            .matcher(result.getOutput())
            .results()
            .map(found -> found.group(1))
            .collect(toCollection(TreeSet::new));
    return new Result(succeeded, diagnostics, files, result.getOutput());
  }

  Result assembleFromNothing() throws IOException {
    for (String folder : List.of("lib/build", "app/build", "app/web")) {
      if (Files.exists(build.file(folder))) {
        build.delete(folder);
      }
    }
    return assemble();
  }

  /** When each class file was last written. */
  Map<String, FileTime> classTimes() throws IOException {
    Map<String, FileTime> times = new TreeMap<>();
    for (String name : outputs()) {
      if (name.endsWith(".class")) {
        times.put(name, Files.getLastModifiedTime(build.file(name)));
      }
    }
    return times;
  }

  private List<String> outputs() throws IOException {
    try (Stream<Path> files = Files.walk(build.root())) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> build.root().relativize(file).toString().replace(File.separatorChar, '/'))
          .filter(name -> OUTPUTS.stream().anyMatch(name::startsWith))
          .toList();
    }
  }
}
