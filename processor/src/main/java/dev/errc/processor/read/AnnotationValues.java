package dev.errc.processor.read;

import dev.errc.ErrorKind;
import dev.errc.processor.model.Findings;
import dev.errc.processor.model.Limits;
import dev.errc.processor.model.Mistake;
import dev.errc.processor.model.Site;
import dev.errc.processor.model.Text;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The values written in one annotation. They come from mirrors, because a class literal or a
 * constant may name something that is not generated yet.
 */
final class AnnotationValues {
  private final Site site;
  private final Findings findings;

  private AnnotationValues(Site site, Findings findings) {
    this.site = site;
    this.findings = findings;
  }

  static @Nullable AnnotationMirror find(Element element, Class<? extends Annotation> type) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      TypeElement found = (TypeElement) mirror.getAnnotationType().asElement();
      if (found.getQualifiedName().contentEquals(type.getName())) {
        return mirror;
      }
    }
    return null;
  }

  static boolean has(Element element, Class<? extends Annotation> type) {
    return find(element, type) != null;
  }

  /** With no such annotation on the element, every attribute has its default. */
  static AnnotationValues of(Element element, Class<? extends Annotation> type, Findings findings) {
    return new AnnotationValues(Site.of(element, find(element, type)), findings);
  }

  Site site() {
    return site;
  }

  /** The value, or the fallback if it is absent or cannot be resolved. */
  <T> T get(String name, Class<T> type, T fallback) {
    return valueAt(site.at(name), type).orElse(fallback);
  }

  String string(String name) {
    Optional<Text> text = textAt(site.at(name));
    return text.isPresent() ? text.get().value() : "";
  }

  List<Text> strings(String name) {
    List<Text> texts = new ArrayList<>();
    for (Site item : site.items(name)) {
      textAt(item).ifPresent(texts::add);
    }
    return List.copyOf(texts);
  }

  <T> List<T> list(String name, Class<T> type) {
    return site.items(name).stream().flatMap(item -> valueAt(item, type).stream()).toList();
  }

  List<AnnotationValues> annotations(String name) {
    return list(name, AnnotationMirror.class).stream()
        .map(nested -> new AnnotationValues(Site.of(site.element(), nested), findings))
        .toList();
  }

  Optional<ErrorKind> kindAt(Site at) {
    return valueAt(at, VariableElement.class)
        .map(kind -> ErrorKind.valueOf(kind.getSimpleName().toString()));
  }

  /** The type of a class literal. It may be a primitive or an array. */
  Optional<TypeMirror> typeAt(Site at) {
    Optional<TypeMirror> type = valueAt(at, TypeMirror.class);
    if (type.isPresent() && type.get().getKind() == TypeKind.ERROR) {
      return unresolved(at);
    }
    return type;
  }

  Optional<Text> textAt(Site at) {
    Optional<String> text = valueAt(at, String.class);
    int bytes = Limits.bytesOf(text.orElse(""));
    if (bytes > Limits.TEXT_BYTES) {
      findings.add(Mistake.TEXT_TOO_LONG, at, bytes);
      return Optional.of(new Text("too-long", at));
    }
    return text.map(value -> new Text(value, at));
  }

  <T> Optional<T> valueAt(Site at, Class<T> type) {
    AnnotationValue written = at.value();
    if (written == null) {
      return Optional.empty();
    }
    Object value = written.getValue();
    if (type == Integer.class && value instanceof Character character) {
      value = (int) character;
    } else if (type == Integer.class && (value instanceof Short || value instanceof Byte)) {
      value = ((Number) value).intValue();
    }
    return isUnresolved(written) || !type.isInstance(value)
        ? unresolved(at)
        : Optional.of(type.cast(value));
  }

  /**
   * For a constant that they cannot resolve, compilers give the string {@code <error>}. If the user
   * wrote that very string, the value prints with quotes around it.
   */
  static boolean isUnresolved(AnnotationValue written) {
    return "<error>".equals(written.getValue()) && !written.toString().startsWith("\"");
  }

  private <T> Optional<T> unresolved(Site at) {
    findings.add(Mistake.UNRESOLVED, at, "The annotation on " + site.element().getSimpleName());
    return Optional.empty();
  }
}
