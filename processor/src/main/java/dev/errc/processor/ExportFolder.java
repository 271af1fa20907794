package dev.errc.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errc.processor.model.Catalog;
import dev.errc.processor.model.Findings;
import dev.errc.processor.model.Mistake;
import dev.errc.processor.write.GeneratedFile;
import dev.errc.processor.write.WholeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** Copies the exports to the folder of {@code -Aerrc.exportDir}, after a compile without errors. */
final class ExportFolder {
  private record Copy(String catalog, Path file, String text) {}

  private final Path folder;

  /** By file name, ignoring case as some file systems do. */
  private final Map<String, Copy> copies = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  ExportFolder(Path folder) {
    this.folder = folder;
  }

  void add(Catalog catalog, GeneratedFile export, Findings findings) {
    String name = export.path().substring(export.path().lastIndexOf('/') + 1);
    Copy copy = new Copy(catalog.origin().qualifiedName(), folder.resolve(name), export.text());
    Copy other = copies.putIfAbsent(name, copy);
    if (other != null) {
      findings.add(
          Mistake.EXPORT_FILE,
          catalog.exports().site(),
          other.catalog(),
          copy.catalog(),
          copy.file());
    }
  }

  /** A copy that is up to date keeps its time, so that the other build has nothing to do again. */
  void write(Findings findings) {
    for (Copy copy : copies.values()) {
      if (!isUpToDate(copy)) {
        WholeFile.write(copy.file(), copy.text(), findings);
      }
    }
  }

  private static boolean isUpToDate(Copy copy) {
    byte[] wanted = copy.text().getBytes(UTF_8);
    try {
      return Files.size(copy.file()) == wanted.length
          && Arrays.equals(Files.readAllBytes(copy.file()), wanted);
    } catch (IOException absentOrUnreadable) {
      return false;
    }
  }
}
