package dev.errc.processor.check.lock;

import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Site;
import dev.errc.processor.model.lock.Lock;
import dev.errc.processor.model.lock.LockFile;
import dev.errc.processor.model.lock.LockFolder;
import java.nio.file.Path;

/** Compares a domain with its lock, and applies {@link LockRule}'s table to the differences. */
public final class LockCheck {
  private LockCheck() {}

  /** An update records what would be warned of, so it does not warn. */
  public static void check(
      Compilation compilation,
      Domain domain,
      LockFolder locks,
      boolean updating,
      Findings findings) {
    if (!domain.hasValidName() || !domain.hasValidIdFormat()) {
      return; // Already a finding, and neither the file's name nor the ids are known.
    }
    Path file = locks.fileOf(domain);
    Site site = domain.origin().site();
    LockFile content = locks.files().get(file);
    if (locks.failure() != null) {
      findings.add(Mistake.IO_FAILURE, site, "read " + locks.path(), locks.failure());
    } else if (content == null) {
      apply(
          LockDiff.withoutLock(
              domain, file, locks.intact(), lock -> hasInterface(compilation, lock, domain)),
          updating,
          findings);
    } else if (content instanceof LockFile.Intact intact) {
      LockDiff.between(domain, intact.lock(), file)
          .forEach(change -> apply(change, updating, findings));
    } else if (content instanceof LockFile.Conflict conflict) {
      findings.add(Mistake.LOCK_CONFLICT, site, file, conflict.line());
    } else if (content instanceof LockFile.Newer newer) {
      findings.add(Mistake.LOCK_FORMAT, site, file, newer.line(), newer.format(), Lock.FORMAT);
    } else if (content instanceof LockFile.Damaged damaged) {
      findings.add(Mistake.LOCK_DAMAGED, site, file, damaged.line(), damaged.fault());
    } else if (content instanceof LockFile.Unreadable unreadable) {
      findings.add(Mistake.IO_FAILURE, site, "read " + file, unreadable.failure());
    }
  }

  private static void apply(LockChange change, boolean updating, Findings findings) {
    boolean isReported =
        switch (change.rule().outcome()) {
          case ALLOWED -> false;
          // An update leaves an orphan as it is, and is the last chance to tell of it.
          case WARNED -> !updating || change.rule() == LockRule.ORPHANED_LOCK;
          case REFUSED -> true;
        };
    if (isReported) {
      findings.add(change.rule().mistake(), change.site(), change.facts().toArray());
    }
  }

  /**
   * Whether a lock's interface still exists. A class file may be left over from before a rename, so
   * it does not count if the new domain has the lock's errors.
   */
  private static boolean hasInterface(Compilation compilation, Lock lock, Domain newDomain) {
    return compilation.isDeclaredHere(lock.owner())
        || (compilation.hasDomain(lock.owner(), newDomain.origin().element())
            && !lock.sharesAnErrorWith(newDomain));
  }
}
