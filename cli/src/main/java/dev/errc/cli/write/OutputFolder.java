package dev.errc.cli.write;

import static java.util.Objects.requireNonNull;

import dev.errc.cli.model.FileTrouble;
import dev.errc.cli.model.Refusal;
import dev.errc.cli.model.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** Writes all of an import's files, or none. */
final class OutputFolder {
  private OutputFolder() {}

  static void write(
      Path folder, Map<String, byte[]> files, boolean force, Set<Path> read, Report report) {
    for (String name : files.keySet()) {
      Path file = folder.resolve(name);
      if (read.stream().anyMatch(input -> areSame(input, file))) {
        throw new Refusal(
            file + " is one of the files to import. Choose another --out or --prefix.");
      } else if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)
          && (!force || Files.isDirectory(file))) {
        throw new Refusal(
            file
                + " exists. Choose another --out"
                + (force ? "." : ", or overwrite it with --force."));
      }
    }
    Deque<Path> created = new ArrayDeque<>();
    try {
      // Drafts first, so that a full disk has replaced nothing.
      Map<Path, Path> drafts = new LinkedHashMap<>();
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        Path target = folder.resolve(file.getKey()).toAbsolutePath();
        createFolder(requireNonNull(target.getParent()), created);
        Path draft = target.resolveSibling(".errc-" + UUID.randomUUID());
        created.push(draft);
        drafts.put(Files.write(draft, file.getValue(), StandardOpenOption.CREATE_NEW), target);
      }
      for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
        Files.move(draft.getKey(), draft.getValue(), java.nio.file.StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException failure) {
      boolean isClean = true;
      for (Path path : created) {
        isClean &= !Files.exists(path) || path.toFile().delete();
      }
      throw new Refusal(
          "Cannot write to "
              + folder
              + ": "
              + FileTrouble.of(failure)
              + ". Choose another --out."
              + (isClean ? "" : " Some files are left there."));
    }
    files.keySet().forEach(name -> report.note("Wrote " + folder.resolve(name)));
  }

  private static boolean areSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException absent) {
      return false;
    }
  }

  private static void createFolder(Path folder, Deque<Path> created) throws IOException {
    if (!Files.isDirectory(folder)) {
      createFolder(requireNonNull(folder.getParent()), created);
      created.push(Files.createDirectory(folder));
    }
  }
}
