package dev.errc.processor.check.domain;

import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import dev.errc.processor.model.Attribute;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Limits;
import dev.errc.processor.model.Parameter;
import dev.errc.processor.model.Site;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks that a domain's generated code fits in class files. */
final class SizeCheck {
  private final Findings findings;

  private SizeCheck(Findings findings) {
    this.findings = findings;
  }

  /** Gives the domain without what does not fit. */
  static Domain check(Domain domain, Limits limits, Findings findings) {
    SizeCheck check = new SizeCheck(findings);
    List<DeclaredError> errors = domain.errors().stream().filter(check::fits).toList();
    Set<Object> distinct = new HashSet<>();
    int aliases = 0;
    for (DeclaredError error : errors) {
      aliases += error.aliases().size();
      distinct.addAll(error.conditions());
      for (Parameter parameter : error.parameters()) {
        distinct.add(parameter.name());
        distinct.add(parameter.typeName());
      }
    }
    Site site = domain.origin().site();
    String name = domain.origin().simpleName();
    String split = "Split it into several domains under one @ErrorCatalog.";
    boolean fits =
        check.within(
                site,
                name,
                aliases,
                "aliases beside its errors",
                limits.aliases(errors.size()),
                split)
            && check.within(
                site,
                name,
                distinct.size(),
                "different parameter names, types and conditions",
                Limits.DISTINCT_NAMES,
                split);
    List<Attribute> attributes = domain.enumShape().attributes();
    Set<String> values = new HashSet<>();
    for (Attribute attribute : attributes) {
      attribute.own().values().forEach(value -> values.add(attribute.name() + " " + value.text()));
    }
    fits =
        fits
            && check.within(
                site,
                name,
                attributes.size(),
                "attributes",
                Limits.ATTRIBUTES,
                "Group some in an enum.")
            && check.within(
                site,
                name,
                values.size(),
                "different values of attributes",
                Limits.ATTRIBUTE_VALUES,
                split);
    return domain.withErrors(fits ? errors : List.of());
  }

  private boolean fits(DeclaredError error) {
    Site site = error.site();
    return within(
            site,
            error.label(),
            error.parameters().size(),
            "parameters",
            Limits.PARAMETERS,
            "Group them in a record.")
        && within(
            site.at("aliases"),
            error.label(),
            error.aliases().size(),
            "aliases",
            Limits.ALIASES_OR_CONDITIONS,
            "Remove some.")
        && within(
            site.at("conditions"),
            error.label(),
            error.conditions().size(),
            "conditions",
            Limits.ALIASES_OR_CONDITIONS,
            "Remove some.");
  }

  private boolean within(
      Site site, String owner, int count, String what, int limit, String advice) {
    if (count > limit) {
      findings.add(Mistake.TOO_MANY, site, owner, count, what, limit, advice);
    }
    return count <= limit;
  }
}
