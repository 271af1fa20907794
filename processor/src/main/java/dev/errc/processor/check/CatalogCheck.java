package dev.errc.processor.check;

import dev.errc.processor.model.Advice;
import dev.errc.processor.model.Catalog;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Findings;
import dev.errc.processor.model.Mistake;
import dev.errc.processor.model.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;

/** Checks that the domains of a catalog do not collide. Each pair gives one finding of a kind. */
public final class CatalogCheck {
  /** What one domain takes, each with the words for its use. */
  private record Claims(
      Domain domain,
      Map<String, String> ids,
      Map<String, String> retiredIds,
      NavigableMap<Integer, String> codes) {
    static Claims of(Domain domain, Map<String, Integer> lockedIds) {
      Claims claims = new Claims(domain, new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
      Map<String, Integer> retired = new HashMap<>(lockedIds);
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
   * Adds every mistake, and gives the catalog with one domain of each name.
   *
   * @param lockedIds gives the ids that a domain's retired codes have in its lock
   */
  public static Catalog check(
      Catalog catalog, Function<Domain, Map<String, Integer>> lockedIds, Findings findings) {
    Map<String, Claims> earlier = new LinkedHashMap<>();
    List<Catalog.Member> members = new ArrayList<>();
    for (Catalog.Member member : catalog.members()) {
      Claims claims = Claims.of(member.domain(), lockedIds.apply(member.domain()));
      String name = member.domain().name();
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
        earlier.put(name, claims);
        members.add(member);
      } else if (namesake.name().equals(claims.name())) {
        findings.add(Mistake.LISTED_TWICE, site, claims.name());
      } else {
        findings.add(Mistake.DUPLICATE_DOMAIN, site, claims.name(), namesake.name(), name);
      }
    }
    return new Catalog(
        catalog.origin(),
        catalog.uniqueCodes(),
        List.copyOf(members),
        catalog.conditions(),
        catalog.exports());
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
