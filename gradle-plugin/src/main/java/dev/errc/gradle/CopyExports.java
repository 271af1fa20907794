package dev.errc.gradle;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.gradle.api.DefaultTask;
import org.gradle.api.InvalidUserDataException;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;

/**
 * Copies the exports from the generated sources, where a cache hit restores them too. It deletes
 * nothing, and a copy that is up to date keeps its time.
 */
@UntrackedTask(because = "Gradle may delete an output folder, and this one has the user's files")
public abstract class CopyExports extends DefaultTask {
  @Internal
  public abstract ConfigurableFileCollection getGeneratedSources();

  @Internal
  public abstract DirectoryProperty getExportDir();

  @TaskAction
  public void copy() throws IOException {
    setDidWork(false);
    Collection<File> exports = exports();
    if (exports.isEmpty() && !getExportDir().isPresent()) {
      return; // The task was run in every project, and this one has nothing to do with exports.
    }
    Path folder = folder();
    if (exports.isEmpty()) {
      getLogger()
          .warn(
              "errc.exportDir is set, but {} found no export. Give an @ErrorCatalog of this project"
                  + " exports = Export.TYPESCRIPT or Export.CPP, or remove the setting.",
              getPath());
    }
    for (File export : exports) {
      Path copy = folder.resolve(export.getName());
      if (!Files.exists(copy) || Files.mismatch(export.toPath(), copy) >= 0) {
        if (!Files.isDirectory(folder)) { // createDirectories refuses a link to a folder.
          Files.createDirectories(folder);
        }
        Files.write(copy, Files.readAllBytes(export.toPath()));
        setDidWork(true);
      }
    }
  }

  private Path folder() {
    if (!getExportDir().isPresent()) {
      throw new InvalidUserDataException(
          "The exports have nowhere to go. Add errc { exportDir = file(\"web\") }, with your"
              + " folder.");
    }
    File folder = getExportDir().get().getAsFile();
    if (folder.isFile()) {
      throw new InvalidUserDataException(
          "errc.exportDir is " + folder + ", which is a file. Name a folder.");
    }
    return folder.toPath();
  }

  private Collection<File> exports() {
    // Some file systems ignore case.
    Map<String, File> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (File export :
        new TreeSet<>(
            getGeneratedSources()
                .getAsFileTree()
                .matching(files -> files.include("**/*Catalog.hpp", "**/*Catalog.ts"))
                .getFiles())) {
      File other = byName.putIfAbsent(export.getName(), export);
      if (other != null) {
        throw new InvalidUserDataException(
            other
                + " and "
                + export
                + " would be one file in errc.exportDir. Give one of their catalogs another"
                + " prefix.");
      }
    }
    return byName.values();
  }
}
