package dev.errc.processor.read;

import static java.util.Objects.requireNonNull;

import dev.errc.annotation.Condition;
import dev.errc.annotation.ErrorConditions;
import dev.errc.processor.model.ConditionName;
import dev.errc.processor.model.ConditionSet;
import dev.errc.processor.model.Findings;
import dev.errc.processor.model.GeneratedName;
import dev.errc.processor.model.Mistake;
import dev.errc.processor.model.Names;
import dev.errc.processor.model.Site;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Finds the generated constants behind references to {@code @Condition} interfaces. */
final class ConditionResolver {
  private final Compilation compilation;
  private final Findings findings;
  private final Set<String> lintToSuppress;

  ConditionResolver(Compilation compilation, Findings findings, Set<String> lintToSuppress) {
    this.compilation = compilation;
    this.findings = findings;
    this.lintToSuppress = lintToSuppress;
  }

  /** The condition and all that it extends. Nothing, and a finding, if the type is no condition. */
  List<ConditionName> withParents(TypeMirror type, Site user) {
    if (!(compilation.types.asElement(type) instanceof TypeElement element)
        || !isCondition(element)) {
      findings.add(Mistake.NOT_A_CONDITION, user, type);
      return List.of();
    }
    Set<TypeElement> lineage = new LinkedHashSet<>();
    collect(element, lineage, user);
    List<ConditionName> names = new ArrayList<>();
    for (TypeElement condition : lineage) {
      TypeElement set = (TypeElement) requireNonNull(condition.getEnclosingElement());
      ConditionName name = nameOf(condition);
      compilation.noteUse(condition, lintToSuppress);
      if (!Compilation.isPublic(set)
          && !compilation.packageOf(set).equals(compilation.packageOf(user.element()))) {
        findings.add(Mistake.INACCESSIBLE, user, set.getQualifiedName(), "public");
      } else if (compilation.requireGenerated(set, name.type(), user, findings)) {
        names.add(name);
      }
    }
    return names;
  }

  ConditionName nameOf(TypeElement condition) {
    TypeElement set = (TypeElement) requireNonNull(condition.getEnclosingElement());
    String prefix = OriginReader.conditionPrefix(set, new Findings());
    return new ConditionName(
        set.getQualifiedName().toString(),
        new GeneratedName(compilation.packageOf(set), prefix + ConditionSet.CONDITION),
        Names.constant(condition.getSimpleName().toString()));
  }

  /** A parent that is no condition is reported where it is extended. */
  private void collect(TypeElement condition, Set<TypeElement> lineage, Site user) {
    if (lineage.add(condition)) {
      for (TypeMirror parent : condition.getInterfaces()) {
        if (parent.getKind() == TypeKind.ERROR) {
          findings.add(Mistake.UNRESOLVED, user, condition.getSimpleName());
        } else if (compilation.types.asElement(parent) instanceof TypeElement element
            && isCondition(element)) {
          collect(element, lineage, user);
        }
      }
    }
  }

  private static boolean isCondition(TypeElement type) {
    return AnnotationValues.has(type, Condition.class)
        && AnnotationValues.has(requireNonNull(type.getEnclosingElement()), ErrorConditions.class);
  }
}
