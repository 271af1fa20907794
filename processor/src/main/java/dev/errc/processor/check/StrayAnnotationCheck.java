package dev.errc.processor.check;

import static java.util.Objects.requireNonNull;

import dev.errc.annotation.Condition;
import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorConditions;
import dev.errc.annotation.ErrorDomain;
import dev.errc.annotation.Self;
import dev.errc.annotation.Sensitive;
import dev.errc.processor.compiler.Annotations;
import dev.errc.processor.compiler.Round;
import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;

/** Finds annotations that sit where no declaration would read them. */
final class StrayAnnotationCheck {
  private StrayAnnotationCheck() {}

  static void check(Round round, Findings findings) {
    checkSelf(round, findings);
    Set<Element> seen = new HashSet<>();
    for (Element method : round.annotatedWith(Error.class)) {
      Element owner = ownerOf(method);
      // One @ErrorDomain mends all the methods of an interface, so one finding is enough.
      if (seen.add(owner) && !Annotations.has(owner, ErrorDomain.class)) {
        findings.add(
            Mistake.STRAY_ERROR,
            Annotations.siteOf(method, Error.class),
            method.getSimpleName(),
            owner.getSimpleName());
      }
    }
    for (Element type : round.annotatedWith(Condition.class)) {
      if (!Annotations.has(ownerOf(type), ErrorConditions.class)) {
        findings.add(
            Mistake.STRAY_CONDITION,
            Annotations.siteOf(type, Condition.class),
            type.getSimpleName());
      }
    }
    for (Element parameter : round.annotatedWith(Sensitive.class)) {
      if (!Annotations.has(ownerOf(parameter), Error.class)) {
        findings.add(Mistake.STRAY_SENSITIVE, Annotations.siteOf(parameter, Sensitive.class));
      }
    }
  }

  private static void checkSelf(Round round, Findings findings) {
    Set<Element> companions = new HashSet<>();
    for (Element domain : round.annotatedWith(ErrorDomain.class)) {
      AnnotationValue named = Annotations.siteOf(domain, ErrorDomain.class).at("companion").value();
      if (named != null
          && named.getValue() instanceof DeclaredType type
          && type.getKind() == TypeKind.DECLARED) {
        companions.add(type.asElement());
      }
    }
    for (Element member : round.annotatedWith(Self.class)) {
      Element owner =
          member.getKind() == ElementKind.FIELD ? ownerOf(member) : ownerOf(ownerOf(member));
      // One companion = mends the whole class, so one finding is enough.
      if (companions.add(owner)) {
        findings.add(
            Mistake.STRAY_SELF, Annotations.siteOf(member, Self.class), owner.getSimpleName());
      }
    }
  }

  private static Element ownerOf(Element element) {
    return requireNonNull(element.getEnclosingElement());
  }
}
