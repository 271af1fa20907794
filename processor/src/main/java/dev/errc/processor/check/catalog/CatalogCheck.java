package dev.errc.processor.check.catalog;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.errc.annotation.ErrorConditions;
import dev.errc.processor.check.common.ReferenceCheck;
import dev.errc.processor.compiler.Annotations;
import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.diagnostic.Advice;
import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import dev.errc.processor.model.Catalog;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.DomainReference;
import dev.errc.processor.model.Limits;
import dev.errc.processor.model.Origin;
import dev.errc.processor.model.Site;
import dev.errc.processor.model.Unresolved;
import dev.errc.processor.model.lock.Lock;
import dev.errc.processor.model.lock.LockFolder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Checks that the domains of a catalog do not collide. Each pair gives one finding of a kind. */
public final class CatalogCheck {
  /** What one domain takes, each with the words for its use. */
  private record Claims(
      Domain domain,
      Map<String, String> ids,
      Map<String, String> retiredIds,
      NavigableMap<Integer, String> codes) {
    static Claims of(Domain domain, Lock lock) {
      Claims claims = new Claims(domain, new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
      Map<String, Integer> retired = new HashMap<>();
      // Only the lock knows an id that a retired error had of its own.
      for (Lock.Entry entry : lock.entries().values()) {
        if (domain.retired().contains(entry.code()) && !entry.id().isEmpty()) {
          retired.put(entry.id(), entry.code());
        }
      }
      retired.putAll(domain.hasValidIdFormat() ? domain.retiredIds() : Map.of());
      retired.forEach(
          (id, code) ->
              claims.retiredIds.put(id, "the retired code " + code + " of " + claims.name()));
      domain
          .retired()
          .forEach(code -> claims.codes.put(code, "the retired codes of " + claims.name()));
      for (DeclaredError error : domain.errors()) {
        String label = claims.name() + "." + error.label();
        claims.codes.put(error.code(), label);
        if (domain.hasValidIdFormat()) {
          claims.ids.put(domain.idOf(error), label);
        }
      }
      return claims;
    }

    String name() {
      return domain.origin().qualifiedName();
    }

    /** Whether it declares a range. An empty one is a finding of its own. */
    boolean hasRange() {
      return (domain.min() != Integer.MIN_VALUE || domain.max() != Integer.MAX_VALUE)
          && domain.min() <= domain.max();
    }

    String range() {
      return "the range " + domain.min() + " to " + domain.max() + " of " + name();
    }
  }

  private CatalogCheck() {}

  /**
   * Adds every mistake, and gives the catalog with one usable domain of each name.
   *
   * @param locks null if locks are not in use
   */
  public static Catalog check(
      Compilation compilation, Catalog catalog, @Nullable LockFolder locks, Findings findings) {
    checkConditionSets(compilation, catalog.origin().site(), findings);
    if (catalog.listed().size() > Limits.DOMAINS) {
      findings.add(
          Mistake.TOO_MANY,
          catalog.origin().site(),
          catalog.origin().simpleName(),
          catalog.listed().size(),
          "domains",
          Limits.DOMAINS,
          "Split it.");
      return catalog.withListed(List.of());
    }
    Map<String, Claims> earlier = new LinkedHashMap<>();
    List<DomainReference> members = new ArrayList<>();
    for (DomainReference member : catalog.listed()) {
      if (!ReferenceCheck.isUsable(compilation, member, findings)) {
        continue;
      }
      Domain domain = requireNonNull(member.domain());
      Claims claims = Claims.of(domain, locks == null ? Lock.NONE : locks.lockOf(domain));
      String name = domain.name();
      Site site = member.site();
      Claims namesake = earlier.get(name);
      if (namesake == null) {
        for (Claims other : earlier.values()) {
          checkShared(other.ids, claims.ids, Mistake.CATALOG_ID, site, findings);
          checkShared(other.retiredIds, claims.ids, Mistake.CATALOG_ID, site, findings);
          checkShared(other.ids, claims.retiredIds, Mistake.CATALOG_ID, site, findings);
          if (catalog.uniqueCodes()) {
            checkNumbers(other, claims, site, findings);
          }
        }
        checkConditionsAreKnown(compilation, domain, site, findings);
        earlier.put(name, claims);
        members.add(member);
      } else if (namesake.name().equals(claims.name())) {
        findings.add(Mistake.LISTED_TWICE, site, claims.name());
      } else {
        findings.add(Mistake.DUPLICATE_DOMAIN, site, claims.name(), namesake.name(), name);
      }
    }
    return catalog.withListed(List.copyOf(members));
  }

  private static void checkConditionSets(Compilation compilation, Site catalog, Findings findings) {
    for (Site item : catalog.items("conditions")) {
      if (requireNonNull(item.value()).getValue() instanceof TypeMirror literal
          && literal.getKind() != TypeKind.ERROR
          && !(compilation.types().asElement(literal) instanceof TypeElement set
              && Annotations.has(set, ErrorConditions.class))) {
        findings.add(Mistake.NOT_A_CONDITION_SET, item, literal);
      }
    }
  }

  /**
   * A library's error may name a condition from a dependency that the library does not pass on. In
   * a domain that is compiled here, that is the domain's own mistake.
   */
  private static void checkConditionsAreKnown(
      Compilation compilation, Domain domain, Site member, Findings findings) {
    Origin origin = domain.origin();
    if (compilation.isDeclaredHere(origin.qualifiedName())) {
      return;
    }
    Set<Site> unresolved = origin.unresolved().stream().map(Unresolved::site).collect(toSet());
    domain.errors().stream()
        .filter(error -> !Collections.disjoint(error.site().items("conditions"), unresolved))
        .min(comparingInt(DeclaredError::code))
        .ifPresent(
            error ->
                findings.add(
                    Mistake.CONDITION_OFF_THE_PATH,
                    member,
                    origin.qualifiedName() + "." + error.label()));
  }

  private static void checkNumbers(Claims first, Claims second, Site site, Findings findings) {
    boolean shares = checkShared(first.codes, second.codes, Mistake.CATALOG_CODE, site, findings);
    if (first.hasRange()
        && second.hasRange()
        && first.domain.min() <= second.domain.max()
        && second.domain.min() <= first.domain.max()) {
      findings.add(Mistake.CATALOG_RANGE, site, first.range(), second.range());
    } else if (!shares) {
      checkOutside(first, second, site, findings);
      checkOutside(second, first, site, findings);
    }
  }

  private static void checkOutside(Claims owner, Claims other, Site site, Findings findings) {
    Map.Entry<Integer, String> code = other.codes.ceilingEntry(owner.domain.min());
    if (owner.hasRange() && code != null && code.getKey() <= owner.domain.max()) {
      findings.add(
          Mistake.CATALOG_RANGE,
          site,
          owner.range(),
          "code " + code.getKey() + " of " + code.getValue());
    }
  }

  private static <K> boolean checkShared(
      Map<K, String> first, Map<K, String> second, Mistake mistake, Site site, Findings findings) {
    List<K> shared = second.keySet().stream().filter(first::containsKey).toList();
    if (!shared.isEmpty()) {
      K key = shared.get(0);
      String others =
          shared.size() == 1
              ? ""
              : " They also share " + Advice.firstOf(shared.subList(1, shared.size()), 10) + ".";
      findings.add(
          mistake,
          site,
          key,
          String.valueOf(first.get(key)),
          String.valueOf(second.get(key)),
          others);
    }
    return !shared.isEmpty();
  }
}
