package dev.errc.gradle;

import java.io.File;
import java.util.List;
import org.gradle.api.InvalidUserDataException;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileTree;
import org.gradle.api.logging.Logging;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.process.CommandLineArgumentProvider;
import org.gradle.work.NormalizeLineEndings;

/** Tells the processor where the locks are, and Gradle that their content is an input. */
public abstract class LockArguments implements CommandLineArgumentProvider {
  @Internal
  public abstract DirectoryProperty getFolder();

  @Internal
  public abstract DirectoryProperty getDefaultFolder();

  @Internal
  public abstract DirectoryProperty getBuildFolder();

  @Input
  public abstract Property<Boolean> getUpdating();

  /** An input of its own, because an empty folder has the same files as none. */
  @Input
  public boolean isChecking() {
    return folder().exists();
  }

  @InputFiles
  @IgnoreEmptyDirectories
  @NormalizeLineEndings
  @PathSensitive(PathSensitivity.RELATIVE)
  public FileTree getLocks() {
    return getFolder().getAsFileTree().matching(files -> files.include("*.lock"));
  }

  @Override
  public List<String> asArguments() {
    String lockDir = "-Aerrc.lockDir=" + folder();
    if (getUpdating().get()) {
      return List.of(lockDir, "-Aerrc.updateLock=true");
    }
    return isChecking() ? List.of(lockDir) : List.of();
  }

  /** Reports a {@code lockDir} that would leave the domains unchecked. */
  void checkFolder() {
    File folder = folder();
    if (folder.isFile()) {
      throw new InvalidUserDataException(
          "errc.lockDir is " + folder + ", which is a file. Name the folder of the lock files.");
    }
    if (folder.toPath().startsWith(getBuildFolder().get().getAsFile().toPath())) {
      throw new InvalidUserDataException(
          "errc.lockDir is "
              + folder
              + ", which the task clean deletes. Name a folder that is in version control.");
    }
    if (!isChecking()
        && !getUpdating().get()
        && !folder.equals(getDefaultFolder().get().getAsFile())) {
      Logging.getLogger(LockArguments.class)
          .warn(
              "warning: errc.lockDir is {}, which does not exist, so no lock is checked. Correct"
                  + " the path, or run {}.",
              folder,
              ErrcPlugin.UPDATE_LOCKS);
    }
  }

  private File folder() {
    return getFolder().get().getAsFile();
  }
}
