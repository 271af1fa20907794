package dev.errc.gradle;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import org.gradle.api.Action;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.Dependency;
import org.gradle.api.tasks.SourceSet;

/** Gives a source set errc's runtime and processor, in the version of this plugin. */
final class Dependencies {
  private static final String VERSION = readVersion();

  private Dependencies() {}

  static void add(Project project, SourceSet sourceSet) {
    addRuntime(project, sourceSet);
    addProcessor(project, sourceSet);
  }

  private static void addRuntime(Project project, SourceSet sourceSet) {
    Dependency runtime = project.getDependencies().create("dev.errc:errc-annotations:" + VERSION);
    Configuration implementation =
        project.getConfigurations().getByName(sourceSet.getImplementationConfigurationName());
    implementation.getDependencies().add(runtime);
    if (SourceSet.isMain(sourceSet)) {
      // Generated types extend the runtime's, so a library's users need it to compile.
      withConfigurationOf(
          "java-library",
          project,
          sourceSet.getApiConfigurationName(),
          api -> {
            implementation.getDependencies().remove(runtime);
            api.getDependencies().add(runtime);
          });
    }
  }

  /** It comes last, because errc sees the constructors of a base only if Lombok has run before. */
  private static void addProcessor(Project project, SourceSet sourceSet) {
    Dependency processor = project.getDependencies().create("dev.errc:errc-processor:" + VERSION);
    withConfigurationOf(
        Kapt.PLUGIN,
        project,
        Kapt.configurationName(sourceSet),
        kapt -> kapt.getDependencies().add(processor));
    project
        .getConfigurations()
        .getByName(sourceSet.getAnnotationProcessorConfigurationName())
        .withDependencies(
            processors -> {
              // kapt sees the Java sources too. If javac also ran errc, each type would come twice.
              if (!project.getPluginManager().hasPlugin(Kapt.PLUGIN)) {
                processors.add(processor);
              }
            });
  }

  /** Acts on a plugin's configuration if that plugin is applied, before errc's or after. */
  private static void withConfigurationOf(
      String plugin, Project project, String name, Action<Configuration> action) {
    project
        .getPluginManager()
        .withPlugin(
            plugin,
            applied -> project.getConfigurations().named(name::equals).configureEach(action));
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
