package dev.errc.processor.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.type.TypeMirror;

/**
 * A class literal or a parent interface that is meant to name a condition.
 *
 * @param lineage the condition and all that it extends. It is empty if the type is no condition.
 */
public record ConditionReference(Site site, TypeMirror type, List<ConditionName> lineage) {
  /** Each condition that the references lead to, once. */
  public static List<ConditionName> namesOf(List<ConditionReference> references) {
    Set<ConditionName> names = new LinkedHashSet<>();
    for (ConditionReference reference : references) {
      names.addAll(reference.lineage);
    }
    return List.copyOf(names);
  }
}
