package dev.errc.gradle;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import org.gradle.api.Project;
import org.gradle.api.artifacts.ConfigurationContainer;
import org.gradle.api.artifacts.Dependency;
import org.gradle.api.tasks.SourceSet;

/** Gives a source set errc's runtime and processor, in the version of this plugin. */
final class Dependencies {
  private static final String VERSION = readVersion();

  private Dependencies() {}

  static void add(Project project, SourceSet sourceSet) {
    Dependency runtime = project.getDependencies().create("dev.errc:errc-annotations:" + VERSION);
    String implementation = sourceSet.getImplementationConfigurationName();
    project.getDependencies().add(implementation, runtime);
    if (SourceSet.isMain(sourceSet)) {
      // Generated types extend the runtime's, so a library's users need it to compile.
      moveWith(
          "java-library", project, runtime, implementation, sourceSet.getApiConfigurationName());
    }

    Dependency processor = project.getDependencies().create("dev.errc:errc-processor:" + VERSION);
    String javac = sourceSet.getAnnotationProcessorConfigurationName();
    project.getDependencies().add(javac, processor);
    // kapt sees the Java sources too. If javac also ran errc, each type would be generated twice.
    moveWith(Kapt.PLUGIN, project, processor, javac, Kapt.configurationName(sourceSet));
  }

  /** Moves a dependency between configurations if a plugin is applied, before errc's or after. */
  private static void moveWith(
      String plugin, Project project, Dependency dependency, String from, String to) {
    ConfigurationContainer configurations = project.getConfigurations();
    project
        .getPluginManager()
        .withPlugin(
            plugin,
            applied -> {
              configurations.getByName(from).getDependencies().remove(dependency);
              configurations
                  .named(to::equals)
                  .configureEach(target -> target.getDependencies().add(dependency));
            });
  }

  private static String readVersion() {
    try (InputStream in = Dependencies.class.getResourceAsStream("errc.properties")) {
      Properties properties = new Properties();
      properties.load(in);
      return requireNonNull(properties.getProperty("version"));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
