package dev.errc.gradle;

import static com.google.common.truth.Truth.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gradle.testkit.runner.BuildResult;
import org.gradle.testkit.runner.GradleRunner;

/**
 * A user's Gradle build in a folder. Its {@code mavenLocal()} is a repository with this checkout's
 * plugin and jars. All builds on one version of Gradle share a daemon, which TestKit stops when the
 * tests end.
 */
record UserBuild(Gradle gradle, Path root) {
  static final String VERSION = System.getProperty("errc.version");

  /** The line for a {@code plugins} block, in either DSL. */
  static final String PLUGIN = "id(\"dev.errc\") version \"" + VERSION + "\"";

  private static final String SETTINGS =
      """
      pluginManagement { repositories { mavenLocal(); mavenCentral() } }
      dependencyResolutionManagement { repositories { mavenLocal(); mavenCentral() } }
      rootProject.name = 'shop'
      buildCache.local.directory = new File(rootDir, '../build-cache')
      """;

  /** A daemon is shared only by builds that ask for the same JVM. Kotlin starts none of its own. */
  private static final String PROPERTIES =
      """
      org.gradle.jvmargs=-Xmx1g -XX:MaxMetaspaceSize=1g -XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=256m -XX:+UseSerialGC
      kotlin.compiler.execution.strategy=in-process
      """;

  /**
   * A build with settings and no more, in a new folder. Those of one parent share a build cache.
   */
  static UserBuild in(Path parent, String name, Gradle gradle) throws IOException {
    return new UserBuild(gradle, parent.resolve(name))
        .write("settings.gradle", SETTINGS)
        .write("gradle.properties", PROPERTIES);
  }

  /** A build of one Java project that applies the plugin. Its path has a space, as many do. */
  static UserBuild java(Path parent, Gradle gradle) throws IOException {
    return in(parent, "my shop", gradle)
        .write("build.gradle", "plugins {\n id 'java'\n " + PLUGIN + "\n}\n");
  }

  /** Copies in the files of a folder in {@code src/test/projects}. */
  UserBuild with(String example) throws IOException {
    return copy(Path.of("src/test/projects", example));
  }

  /** A second checkout beside this one, without what Gradle has built. */
  UserBuild checkOutAs(String name) throws IOException {
    return new UserBuild(gradle, root.resolveSibling(name)).copy(root);
  }

  private UserBuild copy(Path from) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = from.relativize(file).toString().replace(File.separatorChar, '/');
        if (!name.matches("(.*/)?(build|\\.gradle|\\.kotlin)/.*")) {
          write(name, Files.readString(file));
        }
      }
    }
    return this;
  }

  Path file(String name) {
    return root.resolve(name);
  }

  String read(String name) throws IOException {
    return Files.readString(file(name));
  }

  /** The names in a folder. */
  List<String> list(String folder) throws IOException {
    try (Stream<Path> files = Files.list(file(folder))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  UserBuild write(String name, String text) throws IOException {
    Files.createDirectories(file(name).getParent());
    Files.writeString(file(name), text);
    return this;
  }

  UserBuild append(String name, String text) throws IOException {
    return write(name, read(name) + text + "\n");
  }

  UserBuild edit(String name, String old, String text) throws IOException {
    assertThat(read(name)).contains(old);
    return write(name, read(name).replace(old, text));
  }

  /** Deletes a file, or a folder with all that is in it. */
  UserBuild delete(String name) throws IOException {
    if (Files.isDirectory(file(name))) {
      for (String child : list(name)) {
        delete(name + "/" + child);
      }
    }
    Files.delete(file(name));
    return this;
  }

  BuildResult succeeds(String... arguments) {
    return runner(arguments).build();
  }

  /** What a build prints that must fail. */
  String fails(String... arguments) {
    return runner(arguments).buildAndFail().getOutput();
  }

  /** Uses the configuration cache, unless an argument turns it off. A deprecation fails a build. */
  GradleRunner runner(String... arguments) {
    List<String> all = new ArrayList<>(List.of(arguments));
    all.add("-Dmaven.repo.local=" + System.getProperty("errc.repository"));
    if (!all.contains("--no-configuration-cache")) {
      all.add("--configuration-cache");
    }
    if (!all.contains("--warning-mode")) {
      all.addAll(List.of("--warning-mode", "fail"));
    }
    return GradleRunner.create()
        .withGradleInstallation(gradle.home())
        .withTestKitDir(new File(System.getProperty("errc.testKit")))
        .withProjectDir(root.toFile())
        .withArguments(all);
  }
}
