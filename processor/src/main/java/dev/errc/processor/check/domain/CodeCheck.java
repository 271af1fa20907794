package dev.errc.processor.check.domain;

import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Site;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Checks that each number and each id means one error. */
final class CodeCheck {
  private final Domain domain;
  private final Function<Site, String> source;
  private final Findings findings;
  private final Set<Integer> taken = new HashSet<>();

  /** Where the search for a free code goes on, so that no two findings advise the same one. */
  private long next;

  private CodeCheck(Domain domain, Function<Site, String> source, Findings findings) {
    this.domain = domain;
    this.source = source;
    this.findings = findings;
    taken.addAll(domain.retired());
    domain.errors().forEach(error -> taken.add(error.code()));
    next =
        taken.stream().filter(this::isInRange).mapToLong(code -> code + 1L).max().orElse(lowest());
    taken.add(0);
  }

  static void check(Domain domain, Function<Site, String> source, Findings findings) {
    CodeCheck check = new CodeCheck(domain, source, findings);
    check.checkCodes();
    check.checkIds();
  }

  private void checkCodes() {
    boolean emptyRange = domain.min() > domain.max();
    if (emptyRange) {
      findings.add(
          Mistake.EMPTY_RANGE,
          domain.origin().site().at("min"),
          bound("min", domain.min()),
          bound("max", domain.max()));
    }
    Map<Integer, DeclaredError> owners = new HashMap<>();
    for (DeclaredError error : domain.errors()) {
      int code = error.code();
      Site site = error.site().at("code");
      DeclaredError owner = owners.putIfAbsent(code, error);
      if (owner != null) {
        findings.add(
            Mistake.DUPLICATE_CODE,
            site,
            error.method(),
            written(code, site),
            owner.method(),
            advice(site));
      } else if (domain.retired().contains(code)) {
        findings.add(Mistake.RETIRED_CODE, site, error.method(), written(code, site), advice(site));
      } else if (!emptyRange && !isInRange(code)) {
        findings.add(
            Mistake.OUT_OF_RANGE,
            site,
            error.method(),
            written(code, site),
            bound("min", domain.min()),
            bound("max", domain.max()),
            advice(site));
      } else if (code == 0) {
        findings.add(Mistake.ZERO, site, error.method());
      }
    }
  }

  private void checkIds() {
    Site format = domain.origin().site().at("idFormat");
    if (!domain.hasValidIdFormat() || (format.value() != null && !isOneLine(domain.idFormat()))) {
      findings.add(Mistake.ID_FORMAT, format, domain.idFormat());
      return;
    }
    Map<String, Integer> retired = domain.retiredIds();
    Map<String, DeclaredError> owners = new HashMap<>();
    for (DeclaredError error : domain.errors()) {
      String id = domain.idOf(error);
      DeclaredError owner = owners.putIfAbsent(id, error);
      if (!isOneLine(error.id())) {
        findings.add(Mistake.BAD_ID, error.site().at("id"), error.method());
      } else if (retired.containsKey(id) && !domain.retired().contains(error.code())) {
        findings.add(
            Mistake.RETIRED_ID, error.site().at("id"), error.method(), id, retired.get(id));
      } else if (owner != null && owner.code() != error.code()) {
        findings.add(
            Mistake.DUPLICATE_ID,
            error.site().at(error.id().isEmpty() ? "code" : "id"),
            error.label(),
            id,
            owner.label());
      }
    }
  }

  /** A number that was written in hex shows both ways, so that its author knows it again. */
  private String written(int number, Site site) {
    return isHex(site) ? source.apply(site) + " (" + number + ")" : Integer.toString(number);
  }

  private String bound(String attribute, int number) {
    return written(number, domain.origin().site().at(attribute));
  }

  private boolean isHex(Site site) {
    return source.apply(site).matches("-?0[xX][0-9a-fA-F_]+");
  }

  private static boolean isOneLine(String id) {
    return id.equals(id.strip())
        && id.codePoints()
            .noneMatch(
                c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE);
  }

  /** Advises a code above all others, since a gap may be a code that was once in use. */
  private String advice(Site site) {
    for (int lap = 0; lap < 2; lap++) {
      for (; next <= domain.max(); next++) {
        if (taken.add((int) next)) {
          return "The next free code is "
              + (isHex(site) ? String.format(Locale.ROOT, "0x%X (%<d)", (int) next) : next)
              + ".";
        }
      }
      next = lowest();
    }
    return "The range has no free code. Widen it.";
  }

  private long lowest() {
    return domain.min() == Integer.MIN_VALUE && domain.max() > 0 ? 1 : domain.min();
  }

  private boolean isInRange(int code) {
    return domain.min() <= code && code <= domain.max();
  }
}
