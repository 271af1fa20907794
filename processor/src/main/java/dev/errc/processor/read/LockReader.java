package dev.errc.processor.read;

import dev.errc.internal.SavedText;
import dev.errc.processor.model.Findings;
import dev.errc.processor.model.Lock;
import dev.errc.processor.model.Mistake;
import dev.errc.processor.model.Site;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds and reads the lock files of one folder. */
public final class LockReader {
  private final Path folder;

  /** Read only when some domain has no file. */
  private @Nullable Map<Path, Lock> all;

  public LockReader(Path folder) {
    this.folder = folder;
  }

  /** The lock in a file, or nothing after a finding. */
  public static Optional<Lock> read(Path file, Site site, Findings findings) {
    try (InputStream in = Files.newInputStream(file)) {
      return new LockParser(file, site, findings).parse(SavedText.lines(in));
    } catch (IOException failure) {
      findings.add(Mistake.IO_FAILURE, site, "read " + file, failure);
      return Optional.empty();
    }
  }

  /** The folder's readable locks, in the order of their names. */
  public Map<Path, Lock> all() throws IOException {
    if (all == null) {
      Map<Path, Lock> found = new TreeMap<>();
      if (Files.isDirectory(folder)) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + Lock.EXTENSION)) {
          for (Path file : files) {
            // One that cannot be read may be another tool's. If it is ours, its domain reports it.
            if (Files.isRegularFile(file)) {
              read(file, Site.NOWHERE, new Findings()).ifPresent(lock -> found.put(file, lock));
            }
          }
        }
      }
      all = found;
    }
    return all;
  }
}
