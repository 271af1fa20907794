package dev.errc.processor.model.lock;

import dev.errc.processor.model.Domain;
import java.io.IOException;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The folder of {@code -Aerrc.lockDir}.
 *
 * @param files each file in it that is named like a lock. Some may be another tool's.
 * @param failure why the folder could not be listed, if it could not
 */
public record LockFolder(
    Path path, SortedMap<Path, LockFile> files, @Nullable IOException failure) {
  /** Where a domain's lock is or would be. The domain's name must be valid. */
  public Path fileOf(Domain domain) {
    return path.resolve(domain.name() + Lock.EXTENSION);
  }

  /** A domain's lock, or {@link Lock#NONE} if it has no intact one. */
  public Lock lockOf(Domain domain) {
    return domain.hasValidName() && files.get(fileOf(domain)) instanceof LockFile.Intact intact
        ? intact.lock()
        : Lock.NONE;
  }

  /** The locks that were read whole, in the order of their names. */
  public SortedMap<Path, Lock> intact() {
    SortedMap<Path, Lock> locks = new TreeMap<>();
    files.forEach(
        (file, content) -> {
          if (content instanceof LockFile.Intact intact) {
            locks.put(file, intact.lock());
          }
        });
    return locks;
  }
}
