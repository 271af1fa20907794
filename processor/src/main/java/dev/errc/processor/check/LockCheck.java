package dev.errc.processor.check;

import dev.errc.processor.model.Findings;
import dev.errc.processor.model.LockChange;
import dev.errc.processor.model.LockRule;
import java.util.List;

/** Applies {@link LockRule}'s table to the differences between a domain and its lock. */
public final class LockCheck {
  private LockCheck() {}

  /** An update records what would be warned of, so it does not warn. */
  public static void check(List<LockChange> changes, boolean updating, Findings findings) {
    for (LockChange change : changes) {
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
  }
}
