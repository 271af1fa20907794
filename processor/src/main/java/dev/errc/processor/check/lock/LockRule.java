package dev.errc.processor.check.lock;

import static java.util.Objects.requireNonNull;

import dev.errc.processor.diagnostic.Mistake;
import org.jspecify.annotations.Nullable;

/**
 * Each way in which a domain can differ from its lock, and what the compile does about it. This is
 * the table in {@code docs/drift.md}, and a test keeps the two alike.
 */
public enum LockRule {
  OLDER_FORMAT("A lock in format 1 or 2, which records less", Outcome.ALLOWED, null),

  NEW_DOMAIN("A new domain", Outcome.WARNED, Mistake.UNLOCKED),
  ORPHANED_LOCK(
      "A new domain, beside a lock whose interface is gone", Outcome.WARNED, Mistake.ORPHANED_LOCK),
  NEW_ERROR("A new error", Outcome.WARNED, Mistake.UNLOCKED),
  NEW_NAME(
      "A new alias, or a rename with the old name in `aliases`", Outcome.WARNED, Mistake.UNLOCKED),
  NEW_RETIREMENT(
      "A new code in `retired`, with its error removed", Outcome.WARNED, Mistake.UNLOCKED),
  NEW_MARK("`@Sensitive` on one more parameter", Outcome.WARNED, Mistake.UNLOCKED),
  NEW_ANSWER("Another `kind` or HTTP status", Outcome.WARNED, Mistake.LOCK_ANSWER),
  MOVED_INTERFACE(
      "A moved or renamed interface, with the same domain name", Outcome.WARNED, Mistake.UNLOCKED),

  RENUMBERED("Another code for an error", Outcome.REFUSED, Mistake.LOCK_RENUMBERED),
  ALIAS_TAKEN("An alias that is another error's name", Outcome.REFUSED, Mistake.LOCK_ALIAS_TAKEN),
  REASSIGNED(
      "Another error for a code, or a rename with no alias",
      Outcome.REFUSED,
      Mistake.LOCK_REASSIGNED),
  REMOVED("A removal without retiring", Outcome.REFUSED, Mistake.LOCK_REMOVED),
  ALIAS_REMOVED("A removed alias", Outcome.REFUSED, Mistake.LOCK_ALIAS_REMOVED),
  CODE_REVIVED(
      "A retired code used again, or taken out of `retired`",
      Outcome.REFUSED,
      Mistake.LOCK_REVIVED),
  KEY_REVIVED(
      "A retired error's name, alias or id used again", Outcome.REFUSED, Mistake.LOCK_RETIRED_KEY),
  KEY_TAKEN(
      "An id that is another error's name, or the reverse",
      Outcome.REFUSED,
      Mistake.LOCK_KEY_TAKEN),
  ID_CHANGED("Another id", Outcome.REFUSED, Mistake.LOCK_CHANGED),
  PARAMETERS_CHANGED(
      "Another parameter list, including the parameters' names",
      Outcome.REFUSED,
      Mistake.LOCK_CHANGED),
  MARK_REMOVED("A removed `@Sensitive`", Outcome.REFUSED, Mistake.LOCK_UNMARKED),
  DOMAIN_RENAMED(
      "Another domain name for an interface", Outcome.REFUSED, Mistake.LOCK_DOMAIN_RENAMED);

  /** What the compile does. A warning lasts until the lock is updated. */
  public enum Outcome {
    ALLOWED,
    WARNED,
    REFUSED
  }

  private final String description;
  private final Outcome outcome;
  private final @Nullable Mistake mistake;

  LockRule(String description, Outcome outcome, @Nullable Mistake mistake) {
    this.description = description;
    this.outcome = outcome;
    this.mistake = mistake;
  }

  public String description() {
    return description;
  }

  public Outcome outcome() {
    return outcome;
  }

  /** The diagnostic of a change that is not simply allowed. */
  public Mistake mistake() {
    return requireNonNull(mistake);
  }
}
