package dev.errc.processor.read;

import static java.util.Objects.requireNonNull;

import dev.errc.annotation.Condition;
import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorConditions;
import dev.errc.annotation.ErrorDomain;
import dev.errc.annotation.Sensitive;
import dev.errc.processor.model.Findings;
import dev.errc.processor.model.Mistake;
import dev.errc.processor.model.Site;
import java.lang.annotation.Annotation;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.Element;

/** Finds annotations that sit where no declaration would read them. */
public final class StrayAnnotations {
  private StrayAnnotations() {}

  public static void find(Round round, Findings findings) {
    Set<Element> seen = new HashSet<>();
    for (Element method : round.annotatedWith(Error.class)) {
      Element owner = ownerOf(method);
      // One @ErrorDomain mends all the methods of an interface, so one finding is enough.
      if (seen.add(owner) && !AnnotationValues.has(owner, ErrorDomain.class)) {
        findings.add(
            Mistake.STRAY_ERROR,
            siteOf(method, Error.class),
            method.getSimpleName(),
            owner.getSimpleName());
      }
    }
    for (Element type : round.annotatedWith(Condition.class)) {
      if (!AnnotationValues.has(ownerOf(type), ErrorConditions.class)) {
        findings.add(Mistake.STRAY_CONDITION, siteOf(type, Condition.class), type.getSimpleName());
      }
    }
    for (Element parameter : round.annotatedWith(Sensitive.class)) {
      if (!AnnotationValues.has(ownerOf(parameter), Error.class)) {
        findings.add(Mistake.STRAY_SENSITIVE, siteOf(parameter, Sensitive.class));
      }
    }
  }

  private static Element ownerOf(Element element) {
    return requireNonNull(element.getEnclosingElement());
  }

  private static Site siteOf(Element element, Class<? extends Annotation> annotation) {
    return Site.of(element, AnnotationValues.find(element, annotation));
  }
}
