package dev.errc.gradle;

import java.io.File;
import java.util.List;
import org.gradle.api.InvalidUserDataException;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.file.Directory;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.TaskProvider;

/**
 * Sets up errc in a Java or Kotlin project: the runtime, the processor, locks, translations and
 * exports. {@link ErrcExtension} has the settings.
 *
 * <pre>{@code
 * plugins {
 *     java
 *     id("dev.errc") version "0.3.0"
 * }
 * }</pre>
 */
public final class ErrcPlugin implements Plugin<Project> {
  static final String UPDATE_LOCKS = "updateErrcLocks";
  private static final String COPY_EXPORTS = "copyErrcExports";
  private static final String DEFAULT_LOCK_DIR = "errc-locks";

  /** For Gradle. */
  public ErrcPlugin() {}

  @Override
  public void apply(Project project) {
    ErrcExtension errc = project.getExtensions().create("errc", ErrcExtension.class);
    errc.getLockDir().convention(defaultLockDir(project));
    project.getPluginManager().withPlugin("java", java -> setUp(project, errc));
    project.afterEvaluate(ErrcPlugin::requireJava);
  }

  private static void setUp(Project project, ErrcExtension errc) {
    project
        .getExtensions()
        .getByType(SourceSetContainer.class)
        .all(
            sourceSet -> {
              Processing processing = new Processing(project, sourceSet);
              Dependencies.add(project, sourceSet);
              processing.refuseOptionsByHand();
              processing.pass(translations(project, sourceSet));
              processing.silenceProcessingLint();
              Documentation.includeGeneratedTypes(project, sourceSet, processing);
              if (SourceSet.isMain(sourceSet)) {
                setUpLocks(project, errc, processing);
                setUpExports(project, errc, processing);
              }
            });
  }

  private static TranslationArguments translations(Project project, SourceSet sourceSet) {
    // The folders alone, without the tasks that fill them: see TranslationArguments.
    Provider<List<File>> folders =
        project.provider(() -> List.copyOf(sourceSet.getResources().getSrcDirs()));
    TranslationArguments arguments = project.getObjects().newInstance(TranslationArguments.class);
    arguments.getFolders().set(folders);
    return arguments;
  }

  /**
   * The project's own compile writes the locks, in a build that includes {@code updateErrcLocks}. A
   * second compile for the purpose would have to copy all that other plugins do to the first.
   */
  private static void setUpLocks(Project project, ErrcExtension errc, Processing processing) {
    TaskProvider<Task> update =
        project
            .getTasks()
            .register(
                UPDATE_LOCKS,
                task -> {
                  task.setGroup("errc");
                  task.setDescription("Writes the lock files of the main source set's domains.");
                  task.dependsOn(processing.task());
                });
    Property<Boolean> updating = project.getObjects().property(Boolean.class).convention(false);
    project
        .getGradle()
        .getTaskGraph()
        .whenReady(graph -> updating.set(graph.hasTask(update.get())));

    LockArguments locks = project.getObjects().newInstance(LockArguments.class);
    locks.getFolder().set(errc.getLockDir());
    locks.getDefaultFolder().set(defaultLockDir(project));
    locks.getBuildFolder().set(project.getLayout().getBuildDirectory());
    locks.getUpdating().set(updating);
    processing.pass(locks);
    processing.configure(
        task -> {
          // The locks are no declared output, so only a compile that really runs writes them.
          task.getOutputs().upToDateWhen(unused -> !updating.get());
          task.getOutputs().doNotCacheIf("It updates errc's locks", unused -> updating.get());
          task.doFirst("Check errc.lockDir", unused -> locks.checkFolder());
        });
  }

  private static void setUpExports(Project project, ErrcExtension errc, Processing processing) {
    TaskProvider<CopyExports> copy =
        project
            .getTasks()
            .register(
                COPY_EXPORTS,
                CopyExports.class,
                task -> {
                  task.setGroup("errc");
                  task.setDescription("Copies the C++ and TypeScript exports to errc.exportDir.");
                  task.dependsOn(processing.task());
                  task.getGeneratedSources().from(processing.generatedSources());
                  task.getExportDir().set(errc.getExportDir());
                });
    Provider<List<TaskProvider<CopyExports>>> ifWanted =
        errc.getExportDir().map(folder -> List.of(copy)).orElse(List.of());
    project.getTasks().named("assemble", assemble -> assemble.dependsOn(ifWanted));
  }

  private static Directory defaultLockDir(Project project) {
    return project.getLayout().getProjectDirectory().dir(DEFAULT_LOCK_DIR);
  }

  private static void requireJava(Project project) {
    if (project.getState().getFailure() == null && !project.getPluginManager().hasPlugin("java")) {
      throw new InvalidUserDataException(
          "The plugin dev.errc has nothing to compile in "
              + project.getDisplayName()
              + ". Apply java, java-library or kotlin(\"jvm\") beside it. If it is meant only for"
              + " subprojects, add \"apply false\".");
    }
  }
}
