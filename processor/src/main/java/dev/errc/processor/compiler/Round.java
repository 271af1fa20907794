package dev.errc.processor.compiler;

import java.lang.annotation.Annotation;
import java.util.Set;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * One round of processing.
 *
 * @param present the annotations that occur in it
 */
public record Round(Set<? extends TypeElement> present, RoundEnvironment environment) {
  /** It asks only if the annotation occurs, because the compiler then searches all the sources. */
  public Set<? extends Element> annotatedWith(Class<? extends Annotation> annotation) {
    for (TypeElement type : present) {
      if (type.getQualifiedName().contentEquals(annotation.getName())) {
        return environment.getElementsAnnotatedWith(type);
      }
    }
    return Set.of();
  }
}
