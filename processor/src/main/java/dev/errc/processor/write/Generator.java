package dev.errc.processor.write;

import dev.errc.annotation.ErrorCatalog;
import dev.errc.annotation.ErrorConditions;
import dev.errc.annotation.ErrorDomain;
import dev.errc.processor.compiler.Annotations;
import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.compiler.Footprint;
import dev.errc.processor.compiler.Sources;
import dev.errc.processor.model.Catalog;
import dev.errc.processor.model.Companion;
import dev.errc.processor.model.Declaration;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Options;
import dev.errc.processor.model.Origin;
import dev.errc.processor.model.lock.Lock;
import dev.errc.processor.model.lock.LockFolder;
import dev.errc.processor.write.export.ExportFiles;
import dev.errc.processor.write.java.JavaFiles;
import dev.errc.processor.write.reference.ReferenceFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Says which files the declarations of one compile give, and writes them. */
public final class Generator {
  private final Compilation compilation;
  private final Options options;
  private final @Nullable LockFolder locks;

  /** The files in the user's own folders, which wait until the compile is known to be sound. */
  private final SortedMap<Path, String> projectFiles = new TreeMap<>();

  /** One interface can be a domain and a catalog, and has one file of notes for both. */
  private final Set<String> notesWritten = new HashSet<>();

  /** Takes the locks if they are in use. */
  public Generator(Compilation compilation, Options options, @Nullable LockFolder locks) {
    this.compilation = compilation;
    this.options = options;
    this.locks = locks;
  }

  /**
   * Writes the Java types.
   *
   * @param isSound false if parts of the declaration were left out for a mistake
   */
  public List<WriteFailure> writeJava(Declaration declaration, boolean isSound) {
    return new Output(compilation, declaration.origin())
        .writeSources(JavaFiles.of(compilation, declaration, isSound));
  }

  /**
   * Writes all that is not Java, for a declaration without errors.
   *
   * @param hasWarnings whether each later compile must check it again, to repeat them
   */
  public List<WriteFailure> writeOtherFiles(Declaration declaration, boolean hasWarnings) {
    Origin origin = declaration.origin();
    List<GeneratedFile> files = new ArrayList<>(ReferenceFiles.of(declaration));
    // An interface that is two declarations has one file of notes, with room for one footprint.
    boolean isAlone =
        Stream.of(ErrorDomain.class, ErrorConditions.class, ErrorCatalog.class)
                .filter(kind -> Annotations.has(origin.element(), kind))
                .count()
            == 1;
    Footprint footprint = isAlone && !hasWarnings ? Footprint.of(declaration) : null;
    List<WriteFailure> failures = new ArrayList<>(writeNotes(origin, origin.element(), footprint));
    if (declaration instanceof Catalog catalog) {
      for (GeneratedFile export : ExportFiles.of(catalog)) {
        files.add(export);
        copyLater(export);
      }
    } else if (declaration instanceof Domain domain) {
      updateLockLater(domain);
      Companion companion = domain.enumShape().companion();
      if (companion != null) {
        failures.addAll(writeNotes(origin, companion.type(), null));
      }
    }
    failures.addAll(new Output(compilation, origin).writeResources(files, origin.element()));
    return failures;
  }

  /** The notes come from the type that they are about, so a build deletes them only with it. */
  private List<WriteFailure> writeNotes(
      Origin origin, TypeElement type, @Nullable Footprint footprint) {
    String path = Sources.notesFile(type);
    if (!compilation.trees().isUnderABuildTool() || !notesWritten.add(path)) {
      return List.of();
    }
    String text = compilation.sources().notesOf(type, origin.namesHiddenType(), footprint);
    return new Output(compilation, origin)
        .writeResources(
            List.of(new GeneratedFile(StandardLocation.SOURCE_OUTPUT, path, text)), type);
  }

  /** Writes the updated locks and the copies of the exports, after a compile without errors. */
  public List<WriteFailure> finish() {
    List<WriteFailure> failures = new ArrayList<>();
    projectFiles.forEach((file, text) -> WholeFile.write(file, text).ifPresent(failures::add));
    return failures;
  }

  private void copyLater(GeneratedFile export) {
    if (options.exportDir() != null) {
      String name = export.path().substring(export.path().lastIndexOf('/') + 1);
      projectFiles.put(options.exportDir().resolve(name), export.text());
    }
  }

  private void updateLockLater(Domain domain) {
    if (locks != null && options.updateLock()) {
      Lock lock = locks.lockOf(domain);
      Lock updated = lock.updatedTo(domain);
      if (!updated.equals(lock)) {
        projectFiles.put(locks.fileOf(domain), LockWriter.text(updated));
      }
    }
  }
}
