package dev.errc.processor.read;

import dev.errc.annotation.ErrorCatalog;
import dev.errc.annotation.ErrorConditions;
import dev.errc.processor.model.Catalog;
import dev.errc.processor.model.ConditionName;
import dev.errc.processor.model.ConditionSet;
import dev.errc.processor.model.Findings;
import dev.errc.processor.model.Limits;
import dev.errc.processor.model.Mistake;
import dev.errc.processor.model.Site;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Reads an {@code @ErrorCatalog} interface, and the domains that it lists. */
public final class CatalogReader {
  private CatalogReader() {}

  /** The catalog, less whatever the findings say could not be read. */
  public static Catalog read(Compilation compilation, TypeElement type, Findings findings) {
    AnnotationValues attributes = AnnotationValues.of(type, ErrorCatalog.class, findings);
    Site site = attributes.site();
    OriginReader.requireInterface(site, ErrorCatalog.class, findings);
    List<Site> items = site.items("domains");
    if (items.size() > Limits.DOMAINS) {
      findings.add(
          Mistake.TOO_MANY,
          site,
          type.getSimpleName(),
          items.size(),
          "domains",
          Limits.DOMAINS,
          "Split it.");
      items = List.of();
    }
    Set<String> lintToSuppress = new HashSet<>();
    List<Catalog.Member> members = new ArrayList<>();
    for (Site item : items) {
      attributes
          .typeAt(item)
          .flatMap(literal -> DomainReader.referredTo(compilation, literal, item, findings))
          .ifPresent(domain -> members.add(new Catalog.Member(domain, item)));
    }
    members.forEach(
        member -> compilation.noteUse(member.domain().origin().element(), lintToSuppress));
    String prefix = OriginReader.catalogPrefix(type, findings);
    List<ConditionSet> sets = new ArrayList<>();
    for (TypeElement set : conditionSets(compilation, attributes, members, findings)) {
      Findings its = new Findings(); // They are reported where the set is declared.
      sets.add(ConditionSetReader.read(compilation, set, its));
      if (its.awaitsLaterRound() && compilation.isDeclaredHere(set.getQualifiedName().toString())) {
        findings.add(Mistake.UNRESOLVED, site, set.getSimpleName());
      }
    }
    return new Catalog(
        OriginReader.read(compilation, site, prefix, Set.of(), lintToSuppress),
        attributes.get("uniqueCodes", Boolean.class, false),
        List.copyOf(members),
        sets.stream().flatMap(set -> set.conditions().stream()).toList(),
        ExportReader.read(compilation, attributes, members, sets, findings));
  }

  /** The interfaces that the catalog lists or that its errors name, in the order of their names. */
  private static Collection<TypeElement> conditionSets(
      Compilation compilation,
      AnnotationValues attributes,
      List<Catalog.Member> members,
      Findings findings) {
    Map<String, TypeElement> sets = new TreeMap<>();
    members.stream()
        .flatMap(member -> member.domain().errors().stream())
        .flatMap(error -> error.conditions().stream())
        .map(ConditionName::set)
        .distinct()
        .flatMap(name -> Stream.ofNullable(compilation.find(name, attributes.site().element())))
        .forEach(set -> sets.put(set.getQualifiedName().toString(), set));
    for (Site item : attributes.site().items("conditions")) {
      TypeMirror literal = attributes.typeAt(item).orElse(null);
      if (literal == null) {
        continue; // Already a finding.
      }
      if (compilation.types.asElement(literal) instanceof TypeElement set
          && AnnotationValues.has(set, ErrorConditions.class)) {
        sets.put(set.getQualifiedName().toString(), set);
      } else {
        findings.add(Mistake.NOT_A_CONDITION_SET, item, literal);
      }
    }
    return sets.values();
  }
}
