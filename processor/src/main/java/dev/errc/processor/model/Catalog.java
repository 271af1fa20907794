package dev.errc.processor.model;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * An {@code @ErrorCatalog}.
 *
 * @param conditions those of each set that the catalog lists, or that an error of a member names
 */
public record Catalog(
    Origin origin,
    boolean uniqueCodes,
    List<Member> members,
    List<DeclaredCondition> conditions,
    Exports exports)
    implements Declaration {
  public static final String REGISTRY = "Registry";

  /**
   * A listed domain, and where it is listed. One from a class file has no comments, and its
   * parameters' names and its errors' order cannot be relied on.
   */
  public record Member(Domain domain, Site site) {}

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

  public GeneratedName registry() {
    return origin.generated(REGISTRY);
  }

  @Override
  public List<GeneratedName> generatedNames() {
    return List.of(registry());
  }
}
