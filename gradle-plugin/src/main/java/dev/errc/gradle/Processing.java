package dev.errc.gradle;

import org.gradle.api.Action;
import org.gradle.api.InvalidUserDataException;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.compile.JavaCompile;
import org.gradle.process.CommandLineArgumentProvider;

/**
 * The task that runs the processor on one source set: kapt's in a project with kapt, or javac's.
 */
final class Processing {
  private final Project project;
  private final SourceSet sourceSet;

  Processing(Project project, SourceSet sourceSet) {
    this.project = project;
    this.sourceSet = sourceSet;
  }

  Provider<Task> task() {
    return project.provider(() -> project.getTasks().getByName(taskName()));
  }

  Provider<Object> generatedSources() {
    return task()
        .map(
            task ->
                task instanceof JavaCompile javac
                    ? javac.getOptions().getGeneratedSourceOutputDirectory()
                    : Kapt.generatedSources(task));
  }

  void pass(CommandLineArgumentProvider arguments) {
    configure(
        task -> {
          if (task instanceof JavaCompile javac) {
            javac.getOptions().getCompilerArgumentProviders().add(arguments);
          } else {
            Kapt.pass(task, arguments);
          }
        });
  }

  /**
   * With any processor on its path, javac's lint "processing" objects to each annotation that none
   * claims, such as JUnit's. It also objects when Gradle has a type generated again without
   * deleting its class, as after the edit of a constant.
   */
  void silenceProcessingLint() {
    configure(
        task -> {
          if (task instanceof JavaCompile javac) {
            javac.getOptions().getCompilerArgs().add("-Xlint:-processing");
          }
        });
  }

  /** The plugin's options would replace those of a script without a word, or be replaced. */
  void refuseOptionsByHand() {
    configure(
        task -> {
          if (task instanceof JavaCompile) {
            task.doFirst("Check errc's options", javac -> refuseOptionsByHand((JavaCompile) javac));
          }
        });
  }

  private static void refuseOptionsByHand(JavaCompile javac) {
    // Groovy scripts put other things than strings into this list.
    for (Object argument : javac.getOptions().getCompilerArgs()) {
      if (argument.toString().matches("-Aerrc\\.(lockDir|updateLock|resources|exportDir)\\b.*")) {
        throw new InvalidUserDataException(
            "The plugin dev.errc sets errc's options itself. Remove "
                + argument
                + " from compilerArgs. The block errc { } has lockDir and exportDir, and the task "
                + ErrcPlugin.UPDATE_LOCKS
                + " writes the locks.");
      }
    }
  }

  /** Waits for the end of the build script, which may apply kapt after errc. */
  void configure(Action<Task> action) {
    Runnable configure =
        () -> project.getTasks().named(name -> name.equals(taskName())).configureEach(action);
    if (project.getState().getExecuted()) {
      configure.run();
    } else {
      project.afterEvaluate(evaluated -> configure.run());
    }
  }

  private String taskName() {
    return project.getPluginManager().hasPlugin(Kapt.PLUGIN)
        ? Kapt.taskName(sourceSet)
        : sourceSet.getCompileJavaTaskName();
  }
}
