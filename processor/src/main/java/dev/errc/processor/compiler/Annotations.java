package dev.errc.processor.compiler;

import dev.errc.processor.model.Site;
import java.lang.annotation.Annotation;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Finds annotations as mirrors, which can name things that are not generated yet. */
public final class Annotations {
  private Annotations() {}

  public static @Nullable AnnotationMirror find(Element element, Class<? extends Annotation> type) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      TypeElement found = (TypeElement) mirror.getAnnotationType().asElement();
      if (found.getQualifiedName().contentEquals(type.getName())) {
        return mirror;
      }
    }
    return null;
  }

  public static boolean has(Element element, Class<? extends Annotation> type) {
    return find(element, type) != null;
  }

  /** An element with one of its annotations, or the element alone if it lacks that. */
  public static Site siteOf(Element element, Class<? extends Annotation> type) {
    return Site.of(element, find(element, type));
  }
}
