package dev.errc.processor.check.domain;

import dev.errc.processor.check.common.FileNameCheck;
import dev.errc.processor.check.common.UniqueNames;
import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Names;
import dev.errc.processor.model.Site;
import dev.errc.processor.model.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks that each error gives names that compile and that file systems can hold. */
final class ErrorNameCheck {
  private ErrorNameCheck() {}

  /**
   * Gives the domain without the errors and aliases whose names are unusable.
   *
   * @param helpers the names of the interface's methods that are not errors
   */
  static Domain check(Domain domain, Set<String> helpers, Findings findings) {
    UniqueNames names = new UniqueNames(findings);
    Set<String> methods = new HashSet<>(helpers);
    Map<String, String> reserved = reservedTypeNames(domain);
    Map<String, String> fields = new HashMap<>();
    List<DeclaredError> named = new ArrayList<>();
    for (DeclaredError error : domain.errors()) {
      Site site = Site.of(error.site().element());
      if (!methods.add(error.method())) {
        findings.add(Mistake.OVERLOAD, site, error.method());
      } else if (names.claim(error.method(), error.label(), site)
          && hasItsOwnConstant(domain, error, names, fields, findings)
          && (!domain.subtypes() || hasUsableSubtype(domain, error, reserved, site, findings))) {
        named.add(error);
      }
    }
    // An alias is only a field, so it may differ from a constant in underscores alone.
    named.replaceAll(
        error ->
            error.aliases().isEmpty()
                ? error
                : error.withAliases(
                    error.aliases().stream()
                        .filter(alias -> isUsable(alias, error, fields, findings))
                        .toList()));
    return domain.withErrors(List.copyOf(named));
  }

  /**
   * Two constants that differ only in case or underscores would share a subtype's file and a
   * translation's key. A domain that has neither may have such constants.
   */
  private static boolean hasItsOwnConstant(
      Domain domain,
      DeclaredError error,
      UniqueNames names,
      Map<String, String> fields,
      Findings findings) {
    Site site = error.site().at("constant");
    String label = "the constant " + error.constant() + " of " + error.label();
    boolean mustDifferMore = domain.subtypes() || !domain.locales().isEmpty();
    if (mustDifferMore
        && !error.isNamedAfterItsMethod()
        && !names.claim(error.constant(), label, site)) {
      return false;
    }
    String owner = fields.putIfAbsent(error.constant(), error.label());
    if (owner != null) {
      findings.add(Mistake.NAME_CLASH, site, label, owner);
    }
    return owner == null;
  }

  private static boolean isUsable(
      Text alias, DeclaredError error, Map<String, String> fields, Findings findings) {
    if (!Names.isUsable(alias.value())) {
      findings.add(Mistake.BAD_NAME, alias.site(), alias.value());
      return false;
    }
    String label = "the alias " + alias.value() + " of " + error.label();
    String owner = fields.putIfAbsent(alias.value(), label);
    if (owner != null) {
      findings.add(Mistake.NAME_CLASH, alias.site(), owner, label);
    }
    return owner == null;
  }

  private static boolean hasUsableSubtype(
      Domain domain,
      DeclaredError error,
      Map<String, String> reserved,
      Site site,
      Findings findings) {
    String subtype = error.subtype();
    String other = reserved.get(subtype);
    if (other != null) {
      findings.add(Mistake.SUBTYPE_CLASH, site, error.method(), subtype, other);
      return false;
    }
    return FileNameCheck.check(
        domain.exception().simpleName() + "$" + subtype + ".class", site, findings);
  }

  /**
   * The names that no subtype may have. Generated code reaches a type that a subtype hides by its
   * qualified name, so the first part of that name must stay visible.
   */
  private static Map<String, String> reservedTypeNames(Domain domain) {
    Set<String> used = new HashSet<>(Set.of(domain.errc().qualified()));
    used.add(domain.origin().qualifiedName());
    used.add(domain.base().type().getQualifiedName().toString());
    domain
        .errors()
        .forEach(
            error ->
                error.parameters().forEach(parameter -> used.addAll(parameter.topLevelTypes())));
    Map<String, String> reserved = new HashMap<>();
    for (String name : used) {
      reserved.put(
          name.split("\\.", 2)[0],
          "a package, or a type without a package, that the generated code uses");
    }
    reserved.put(domain.exception().simpleName(), "its parent");
    return reserved;
  }
}
