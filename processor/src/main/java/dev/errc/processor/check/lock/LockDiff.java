package dev.errc.processor.check.lock;

import static java.util.Objects.requireNonNull;

import dev.errc.processor.diagnostic.Advice;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Origin;
import dev.errc.processor.model.Parameter;
import dev.errc.processor.model.Site;
import dev.errc.processor.model.lock.Lock;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists how a domain differs from its lock. It passes no judgement; {@link LockRule} does. */
final class LockDiff {
  private final Domain domain;
  private final Lock lock;
  private final Path file;
  private final Site domainSite;
  private final List<LockChange> changes = new ArrayList<>();
  private final Map<String, DeclaredError> byName = new HashMap<>();
  private final Map<Integer, DeclaredError> byCode = new HashMap<>();
  private final Map<String, DeclaredError> byId = new HashMap<>();

  /** The errors that took something from another entry, and so are not simply new. */
  private final Set<Integer> takers = new HashSet<>();

  private LockDiff(Domain domain, Lock lock, Path file) {
    this.domain = domain;
    this.lock = lock;
    this.file = file;
    this.domainSite = domain.origin().site();
    for (DeclaredError error : domain.errors()) {
      byName.putIfAbsent(error.constant(), error);
      error.aliases().forEach(alias -> byName.putIfAbsent(alias.value(), error));
      byCode.putIfAbsent(error.code(), error);
      byId.putIfAbsent(domain.idOf(error), error);
    }
  }

  /** The differences from the lock that has the domain's name. */
  static List<LockChange> between(Domain domain, Lock lock, Path file) {
    LockDiff diff = new LockDiff(domain, lock, file);
    diff.compareHeader();
    lock.entries().values().forEach(diff::compareEntry);
    diff.findAdditions();
    return diff.changes;
  }

  /**
   * What it means that no lock has the domain's name.
   *
   * @param others the folder's locks
   * @param exists whether a lock's interface still exists
   */
  static LockChange withoutLock(
      Domain domain, Path file, Map<Path, Lock> others, Predicate<Lock> exists) {
    Origin origin = domain.origin();
    List<Path> orphans = new ArrayList<>();
    for (Map.Entry<Path, Lock> other : others.entrySet()) {
      if (other.getValue().owner().equals(origin.qualifiedName())) {
        return LockChange.of(
            LockRule.DOMAIN_RENAMED,
            origin.site().at("name"),
            origin.simpleName(),
            domain.name(),
            other.getKey());
      } else if (!exists.test(other.getValue())) {
        orphans.add(other.getKey());
      }
    }
    return orphans.isEmpty()
        ? LockChange.of(LockRule.NEW_DOMAIN, origin.site(), origin.simpleName(), file)
        : LockChange.of(
            LockRule.ORPHANED_LOCK,
            origin.site(),
            origin.simpleName(),
            file,
            Advice.firstOf(orphans, 5));
  }

  private void compareHeader() {
    if (lock.format() < Lock.FORMAT) {
      add(LockRule.OLDER_FORMAT, domainSite);
    }
    if (!lock.owner().equals(domain.origin().qualifiedName())) {
      add(
          LockRule.MOVED_INTERFACE,
          domainSite,
          "The move from " + lock.owner() + " to " + domain.origin().qualifiedName(),
          file);
    }
  }

  private void compareEntry(Lock.Entry entry) {
    int code = entry.code();
    DeclaredError holder = byCode.get(code);
    DeclaredError named = byName.get(entry.name());
    boolean nameHasMoved = findTakenKeys(entry);
    if (domain.retired().contains(code)) {
      if (!entry.retired()) {
        addRetirement(code);
      }
    } else if (entry.retired()) {
      Site site = holder == null ? domainSite.at("retired") : holder.site().at("code");
      add(LockRule.CODE_REVIVED, site, code, file, code);
    } else if (holder != null && named != null && named.code() == code) {
      compareError(entry, named);
    } else if (holder != null) {
      add(
          LockRule.REASSIGNED,
          holder.site().at("code"),
          holder.label(),
          code,
          file,
          entry.name(),
          entry.name());
    } else if (!nameHasMoved) {
      add(LockRule.REMOVED, domainSite.at("retired"), entry.name(), code, file, code);
    }
  }

  /**
   * Finds the errors of other codes that have one of the entry's names or its id. A category finds
   * a code by either, so a name must not become another error's id, or the reverse.
   *
   * @return whether one has the entry's own name
   */
  private boolean findTakenKeys(Lock.Entry entry) {
    boolean isRetired = entry.retired() || domain.retired().contains(entry.code());
    DeclaredError heir = other(byName.get(entry.name()), entry);
    for (String name : entry.names()) {
      DeclaredError taker = other(byName.get(name), entry);
      boolean isOwnName = name.equals(entry.name());
      // An error that moves takes its aliases along, and that is one change.
      if (taker != null && (isOwnName || !isSame(taker, heir))) {
        if (isOwnName ? entry.retired() : isRetired) {
          take(LockRule.KEY_REVIVED, taker, "aliases", "name " + name, file, entry.name());
        } else if (!taker.constant().equals(name) && lock.entries().containsKey(taker.code())) {
          take(LockRule.ALIAS_TAKEN, taker, "aliases", name, file, entry.code());
        } else {
          take(LockRule.RENUMBERED, taker, "code", taker.code(), file, name, entry.code());
        }
      }
      findCrossedKey(other(byId.get(name), entry), "id", name, entry);
    }
    DeclaredError idTaker = other(byId.get(entry.id()), entry);
    // An id that the format gives a retired code is refused with or without a lock.
    if (isRetired
        && idTaker != null
        && !isSame(idTaker, heir)
        && !domain.retiredIds().containsKey(entry.id())) {
      take(LockRule.KEY_REVIVED, idTaker, "id", "id " + entry.id(), file, entry.name());
    }
    findCrossedKey(other(byName.get(entry.id()), entry), "name", entry.id(), entry);
    return heir != null;
  }

  private void findCrossedKey(
      @Nullable DeclaredError taker, String kind, String key, Lock.Entry entry) {
    Lock.Entry own = taker == null ? null : lock.entries().get(taker.code());
    boolean isLockedAlready = own != null && (own.id().equals(key) || own.names().contains(key));
    if (taker != null && !isLockedAlready) {
      take(LockRule.KEY_TAKEN, taker, "id", kind + " " + key, file, entry.name());
    }
  }

  private static boolean isSame(DeclaredError error, @Nullable DeclaredError other) {
    return other != null && other.code() == error.code();
  }

  private static @Nullable DeclaredError other(@Nullable DeclaredError error, Lock.Entry entry) {
    return error == null || error.code() == entry.code() ? null : error;
  }

  private void compareError(Lock.Entry entry, DeclaredError error) {
    Lock.Entry now = Lock.Entry.of(domain, error, List.of());
    Site site = error.site();
    String label = error.label();
    if (!now.id().equals(entry.id())) {
      add(LockRule.ID_CHANGED, site.at("id"), label, "the id " + now.id(), file, entry.id());
    }
    if (!now.signature().equals(entry.signature())) {
      String parameters = "the parameters (" + now.signature() + ")";
      add(
          LockRule.PARAMETERS_CHANGED,
          Site.of(site.element()),
          label,
          parameters,
          file,
          "(" + entry.signature() + ")");
    } else if (!now.parameters().equals(entry.parameters())) {
      compareMarks(entry, error);
    }
    compareAnswer(entry.answer(), requireNonNull(now.answer()), error);
    for (String name : entry.names()) {
      if (!byName.containsKey(name)) {
        add(LockRule.ALIAS_REMOVED, site.at("aliases"), label, name, file);
      }
    }
    for (String name : now.names()) {
      boolean isNewConstant = name.equals(now.name()) && !name.equals(entry.name());
      if (isNewConstant || !entry.names().contains(name)) {
        add(LockRule.NEW_NAME, site.at("aliases"), "The name " + name + " of " + label, file);
      }
    }
  }

  private void compareAnswer(Lock.@Nullable Answer locked, Lock.Answer now, DeclaredError error) {
    if (locked != null && !locked.equals(now)) {
      Site site = error.site().at(locked.kind().equals(now.kind()) ? "httpStatus" : "kind");
      add(LockRule.NEW_ANSWER, site, error.label(), now, file, locked);
    } else if (locked == null && lock.format() >= Lock.FORMAT_WITH_ANSWERS) {
      // A merge can bring a line of an older format into the file.
      add(LockRule.NEW_ERROR, error.site().at("kind"), "The kind of " + error.label(), file);
    }
  }

  private void compareMarks(Lock.Entry entry, DeclaredError error) {
    Set<String> marked = entry.sensitive();
    for (Parameter parameter : error.parameters()) {
      String subject = parameter.name() + " of " + error.label();
      if (marked.contains(parameter.name()) && !parameter.sensitive()) {
        add(LockRule.MARK_REMOVED, parameter.site(), subject, file);
      } else if (!marked.contains(parameter.name())
          && parameter.sensitive()
          && lock.format() >= Lock.FORMAT_WITH_MARKS) {
        add(LockRule.NEW_MARK, parameter.site(), "@Sensitive on " + subject, file);
      }
    }
  }

  private void findAdditions() {
    for (DeclaredError error : domain.errors()) {
      if (!lock.entries().containsKey(error.code()) && !takers.contains(error.code())) {
        add(LockRule.NEW_ERROR, error.site().at("code"), error.label(), file);
      }
    }
    domain.retired().stream()
        .filter(code -> !lock.entries().containsKey(code))
        .forEach(this::addRetirement);
  }

  private void addRetirement(int code) {
    add(LockRule.NEW_RETIREMENT, domainSite.at("retired"), "The retirement of code " + code, file);
  }

  /** Adds a change whose diagnostic starts with the error that took something. */
  private void take(LockRule rule, DeclaredError taker, String attribute, Object... facts) {
    takers.add(taker.code());
    add(
        rule,
        taker.site().at(attribute),
        Stream.concat(Stream.of(taker.label()), Stream.of(facts)).toArray());
  }

  private void add(LockRule rule, Site site, Object... facts) {
    changes.add(LockChange.of(rule, site, facts));
  }
}
