package dev.errc.processor.read;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import javax.annotation.processing.Filer;
import javax.tools.FileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Finds the folder that the compiler writes classes to. */
public final class ClassOutput {
  private final @Nullable Path folder;

  public ClassOutput(Filer filer) {
    this.folder = find(filer);
  }

  /** Nothing if the classes go somewhere that is no folder, such as into memory. */
  Optional<Path> folder() {
    return Optional.ofNullable(folder);
  }

  /** The API has no way to ask, but it tells where a file would be. This one is never opened. */
  private static @Nullable Path find(Filer filer) {
    try {
      URI file = probe(filer).toUri();
      return "file".equals(file.getScheme()) ? Path.of(file).getParent() : null;
    } catch (IOException | IllegalArgumentException unknown) {
      return null;
    }
  }

  private static FileObject probe(Filer filer) throws IOException {
    try {
      return filer.getResource(StandardLocation.CLASS_OUTPUT, "", "errc.probe");
    } catch (IOException onlyExistingFilesCanBeAskedFor) { // The Eclipse compiler.
      return filer.createResource(StandardLocation.CLASS_OUTPUT, "", "errc.probe");
    }
  }
}
