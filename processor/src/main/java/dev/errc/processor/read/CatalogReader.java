package dev.errc.processor.read;

import dev.errc.annotation.ErrorCatalog;
import dev.errc.processor.model.Catalog;
import dev.errc.processor.model.ConditionName;
import dev.errc.processor.model.DeclaredCondition;
import dev.errc.processor.model.Findings;
import dev.errc.processor.model.Limits;
import dev.errc.processor.model.Mistake;
import dev.errc.processor.model.Site;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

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
    return new Catalog(
        OriginReader.read(compilation, site, prefix, Set.of(), lintToSuppress),
        attributes.get("uniqueCodes", Boolean.class, false),
        List.copyOf(members),
        conditionsOf(compilation, type, members));
  }

  /** Their mistakes are reported where they are declared. */
  private static List<DeclaredCondition> conditionsOf(
      Compilation compilation, TypeElement catalog, List<Catalog.Member> members) {
    return members.stream()
        .flatMap(member -> member.domain().errors().stream())
        .flatMap(error -> error.conditions().stream())
        .map(ConditionName::set)
        .distinct()
        .flatMap(name -> Stream.ofNullable(compilation.find(name, catalog)))
        .flatMap(
            set -> ConditionSetReader.read(compilation, set, new Findings()).conditions().stream())
        .toList();
  }
}
