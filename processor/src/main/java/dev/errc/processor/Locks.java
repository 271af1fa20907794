package dev.errc.processor;

import dev.errc.processor.check.LockCheck;
import dev.errc.processor.check.LockDiff;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Findings;
import dev.errc.processor.model.Lock;
import dev.errc.processor.model.LockChange;
import dev.errc.processor.model.Mistake;
import dev.errc.processor.model.Site;
import dev.errc.processor.read.Compilation;
import dev.errc.processor.read.LockReader;
import dev.errc.processor.write.LockWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Compares each domain with its lock file, and updates the files after a compile without errors.
 */
final class Locks {
  private final Compilation compilation;
  private final Path folder;
  private final boolean updates;
  private final LockReader reader;
  private final Map<Path, Lock> changed = new TreeMap<>();

  Locks(Compilation compilation, Path folder, boolean updates) {
    this.compilation = compilation;
    this.folder = folder;
    this.updates = updates;
    this.reader = new LockReader(folder);
  }

  void check(Domain domain, Findings findings) {
    if (!domain.hasValidName() || !domain.hasValidIdFormat()) {
      return; // Already a finding, and neither the file's name nor the ids are known.
    }
    Path file = fileOf(domain);
    Site site = domain.origin().site();
    if (!Files.notExists(file)) {
      LockReader.read(file, site, findings)
          .ifPresent(lock -> apply(domain, lock, LockDiff.between(domain, lock, file), findings));
      return;
    }
    try {
      LockChange change =
          LockDiff.withoutLock(domain, file, reader.all(), lock -> hasInterface(lock, domain));
      apply(domain, Lock.NONE, List.of(change), findings);
    } catch (IOException failure) {
      findings.add(Mistake.IO_FAILURE, site, "read " + folder, failure);
    }
  }

  private void apply(Domain domain, Lock lock, List<LockChange> changes, Findings findings) {
    LockCheck.check(changes, updates, findings);
    if (updates && !changes.isEmpty()) {
      changed.put(fileOf(domain), lock.updatedTo(domain));
    }
  }

  /**
   * Whether a lock's interface still exists. A class file may be left over from before a rename, so
   * it does not count if the new domain has the lock's errors.
   */
  private boolean hasInterface(Lock lock, Domain newDomain) {
    return compilation.isDeclaredHere(lock.owner())
        || (compilation.hasDomain(lock.owner(), newDomain.origin().element())
            && !lock.sharesAnErrorWith(newDomain));
  }

  /** The ids that a domain's retired codes had, if its lock is in this folder. */
  Map<String, Integer> retiredIds(Domain domain) {
    Map<String, Integer> ids = new HashMap<>();
    if (domain.hasValidName() && !domain.retired().isEmpty()) {
      Lock lock = LockReader.read(fileOf(domain), Site.NOWHERE, new Findings()).orElse(Lock.NONE);
      for (Lock.Entry entry : lock.entries().values()) {
        if (domain.retired().contains(entry.code()) && !entry.id().isEmpty()) {
          ids.put(entry.id(), entry.code());
        }
      }
    }
    return ids;
  }

  void write(Findings findings) {
    changed.forEach((file, lock) -> LockWriter.write(file, lock, findings));
  }

  private Path fileOf(Domain domain) {
    return folder.resolve(domain.name() + Lock.EXTENSION);
  }
}
