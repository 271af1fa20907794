package dev.errc.processor.check.common;

import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import dev.errc.processor.model.ConditionName;
import dev.errc.processor.model.ConditionReference;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.DomainReference;
import dev.errc.processor.model.GeneratedName;
import dev.errc.processor.model.Site;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.TypeElement;

/**
 * Checks a reference to another declaration: that it names one, that generated code can see it, and
 * that its code was generated. The other declaration's own mistakes are reported where it stands.
 */
public final class ReferenceCheck {
  private ReferenceCheck() {}

  public static boolean isUsable(
      Compilation compilation, DomainReference reference, Findings findings) {
    Domain domain = reference.domain();
    if (domain == null) {
      findings.add(Mistake.NOT_A_DOMAIN, reference.site(), reference.literal());
      return false;
    }
    return isUsable(
        compilation,
        domain.origin().element(),
        domain.category(),
        "public, with the types around it",
        reference.site(),
        findings);
  }

  /** Gives the references without the conditions that generated code cannot name. */
  public static List<ConditionReference> usable(
      Compilation compilation, List<ConditionReference> references, Findings findings) {
    List<ConditionReference> usable = new ArrayList<>();
    for (ConditionReference reference : references) {
      Site site = reference.site();
      if (reference.lineage().isEmpty()) {
        findings.add(Mistake.NOT_A_CONDITION, site, reference.type());
      }
      List<ConditionName> names = new ArrayList<>();
      for (ConditionName name : reference.lineage()) {
        TypeElement set = compilation.find(name.set(), site.element());
        if (set == null) {
          findings.add(Mistake.INACCESSIBLE, site, name.set(), "public");
        } else if (isUsable(compilation, set, name.type(), "public", site, findings)) {
          names.add(name);
        }
      }
      usable.add(new ConditionReference(site, reference.type(), List.copyOf(names)));
    }
    return List.copyOf(usable);
  }

  private static boolean isUsable(
      Compilation compilation,
      TypeElement declaration,
      GeneratedName generated,
      String visibility,
      Site user,
      Findings findings) {
    if (!Compilation.isPublic(declaration)
        && !compilation.packageOf(declaration).equals(compilation.packageOf(user.element()))) {
      findings.add(Mistake.INACCESSIBLE, user, declaration.getQualifiedName(), visibility);
      return false;
    } else if (!compilation.isGenerated(generated, declaration)) {
      findings.add(
          Mistake.NOT_GENERATED, user, declaration.getQualifiedName(), generated.simpleName());
      return false;
    }
    return true;
  }
}
