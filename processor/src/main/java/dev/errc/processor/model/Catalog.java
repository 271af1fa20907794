package dev.errc.processor.model;

import dev.errc.annotation.Export;
import dev.errc.processor.model.export.Exports;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * An {@code @ErrorCatalog}.
 *
 * @param listed what {@code domains} names
 * @param conditions those of each set that the catalog lists, or that an error of a member names
 */
public record Catalog(
    Origin origin,
    boolean uniqueCodes,
    List<DomainReference> listed,
    List<DeclaredCondition> conditions,
    Exports exports)
    implements Declaration {
  public static final String REGISTRY = "Registry";

  /**
   * A listed domain, and where it is listed. One from a class file has no comments, and its
   * parameters' names and its errors' order cannot be relied on.
   */
  public record Member(Domain domain, Site site) {}

  public List<Member> members() {
    return membersOf(listed);
  }

  /** The references that do name a domain. */
  public static List<Member> membersOf(List<DomainReference> listed) {
    List<Member> members = new ArrayList<>();
    for (DomainReference reference : listed) {
      if (reference.domain() != null) {
        members.add(new Member(reference.domain(), reference.site()));
      }
    }
    return List.copyOf(members);
  }

  public Catalog withListed(List<DomainReference> others) {
    return new Catalog(origin, uniqueCodes, others, conditions, exports);
  }

  /** The labels of the conditions that an error meets, whichever side declares it. */
  public SortedSet<String> conditionsOf(Domain domain, DeclaredError error) {
    SortedSet<String> labels = new TreeSet<>();
    error.conditions().forEach(name -> labels.add(name.label()));
    for (DeclaredCondition condition : conditions) {
      if (condition.takesIn(domain, error)) {
        labels.add(condition.name().label());
        condition.implies().stream()
            .filter(parent -> parent.set().equals(condition.name().set()))
            .forEach(parent -> labels.add(parent.label()));
      }
    }
    return labels;
  }

  /** The name of the page or of an export, such as {@code ShopCatalog.ts}. */
  public String fileName(String extension) {
    return origin.prefix() + "Catalog." + extension;
  }

  /** The name of the export in one language. */
  public String fileName(Export language) {
    return fileName(
        switch (language) {
          case CPP -> "hpp";
          case TYPESCRIPT -> "ts";
        });
  }

  public GeneratedName registry() {
    return origin.generated(REGISTRY);
  }

  @Override
  public List<GeneratedName> generatedNames() {
    return List.of(registry());
  }
}
