package dev.errc.processor.read;

import static java.util.Objects.requireNonNull;

import dev.errc.annotation.Condition;
import dev.errc.annotation.ErrorConditions;
import dev.errc.processor.compiler.Annotations;
import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.model.ConditionName;
import dev.errc.processor.model.ConditionReference;
import dev.errc.processor.model.ConditionSet;
import dev.errc.processor.model.GeneratedName;
import dev.errc.processor.model.Names;
import dev.errc.processor.model.Site;
import java.util.LinkedHashSet;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Finds the generated constants behind references to {@code @Condition} interfaces. */
final class ConditionReferences {
  private ConditionReferences() {}

  /** A reference whose conditions the generated code names. */
  static ConditionReference usedBy(Reading reading, TypeMirror type, Site site) {
    Set<TypeElement> lineage = lineage(reading, type, site);
    lineage.forEach(reading::uses);
    return reference(reading, type, site, lineage);
  }

  /**
   * A condition's parent. Its enum names only its own constants, and so no parent from elsewhere.
   */
  static ConditionReference parent(Reading reading, TypeMirror type, Site site) {
    return reference(reading, type, site, lineage(reading, type, site));
  }

  static ConditionName nameOf(Compilation compilation, TypeElement condition) {
    TypeElement set = (TypeElement) requireNonNull(condition.getEnclosingElement());
    String prefix =
        Prefixes.ofConditions(new Reading(compilation, set).annotation(set, ErrorConditions.class));
    return new ConditionName(
        set.getQualifiedName().toString(),
        new GeneratedName(compilation.packageOf(set), prefix + ConditionSet.CONDITION),
        Names.constant(condition.getSimpleName().toString()));
  }

  private static ConditionReference reference(
      Reading reading, TypeMirror type, Site site, Set<TypeElement> lineage) {
    return new ConditionReference(
        site,
        type,
        lineage.stream().map(condition -> nameOf(reading.compilation, condition)).toList());
  }

  private static Set<TypeElement> lineage(Reading reading, TypeMirror type, Site site) {
    Set<TypeElement> lineage = new LinkedHashSet<>();
    collect(reading, type, site, lineage);
    return lineage;
  }

  private static void collect(
      Reading reading, TypeMirror type, Site site, Set<TypeElement> lineage) {
    if (reading.compilation.types().asElement(type) instanceof TypeElement condition
        && isCondition(condition)
        && lineage.add(condition)) {
      for (TypeMirror parent : condition.getInterfaces()) {
        if (parent.getKind() == TypeKind.ERROR) {
          reading.unresolved(site, condition.getSimpleName());
        } else {
          collect(reading, parent, site, lineage);
        }
      }
    }
  }

  private static boolean isCondition(TypeElement type) {
    return Annotations.has(type, Condition.class)
        && Annotations.has(requireNonNull(type.getEnclosingElement()), ErrorConditions.class);
  }
}
