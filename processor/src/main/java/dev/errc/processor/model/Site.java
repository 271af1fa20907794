package dev.errc.processor.model;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * Where a diagnostic points: an element, and if known its annotation and a value in that.
 *
 * @param written the annotation's values by name. Asking the compiler for each would be slow.
 */
public record Site(
    @Nullable Element place,
    @Nullable AnnotationMirror annotation,
    Map<String, AnnotationValue> written,
    @Nullable AnnotationValue value) {
  /** For what concerns the whole compile. */
  public static final Site NOWHERE = new Site(null, null, Map.of(), null);

  public static Site of(Element element) {
    return of(element, null);
  }

  public static Site of(Element element, @Nullable AnnotationMirror annotation) {
    if (annotation == null) {
      return new Site(element, null, Map.of(), null);
    }
    Map<String, AnnotationValue> written = new HashMap<>();
    for (var entry : annotation.getElementValues().entrySet()) {
      written.put(entry.getKey().getSimpleName().toString(), entry.getValue());
    }
    return new Site(element, annotation, written, null);
  }

  public Element element() {
    return requireNonNull(place);
  }

  /** The value of one attribute, or the annotation if the attribute is not written. */
  public Site at(String attribute) {
    return new Site(place, annotation, written, written.get(attribute));
  }

  /** Each item of an array attribute. */
  public List<Site> items(String attribute) {
    AnnotationValue array = written.get(attribute);
    if (array == null) {
      return List.of();
    }
    List<?> items = array.getValue() instanceof List<?> list ? list : List.of(array);
    return items.stream()
        .map(item -> new Site(place, annotation, written, (AnnotationValue) item))
        .toList();
  }

  /** The text that is written for an attribute, or an empty one. */
  public String text(String attribute) {
    AnnotationValue text = written.get(attribute);
    return text != null && text.getValue() instanceof String string ? string : "";
  }
}
