package dev.errc.processor.read;

import dev.errc.ErrorKind;
import dev.errc.processor.model.Site;
import dev.errc.processor.model.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * The values written in one annotation. They come from mirrors, because a class literal or a
 * constant may name something that is not generated yet.
 */
final class AnnotationValues {
  private final Site site;
  private final Reading reading;

  AnnotationValues(Site site, Reading reading) {
    this.site = site;
    this.reading = reading;
  }

  Site site() {
    return site;
  }

  /** The value, or the fallback if it is absent or cannot be resolved. */
  <T> T get(String name, Class<T> type, T fallback) {
    return valueAt(site.at(name), type).orElse(fallback);
  }

  String string(String name) {
    return get(name, String.class, "");
  }

  List<Text> strings(String name) {
    List<Text> texts = new ArrayList<>();
    for (Site item : site.items(name)) {
      valueAt(item, String.class).ifPresent(text -> texts.add(new Text(text, item)));
    }
    return List.copyOf(texts);
  }

  <T> List<T> list(String name, Class<T> type) {
    return site.items(name).stream().flatMap(item -> valueAt(item, type).stream()).toList();
  }

  List<AnnotationValues> annotations(String name) {
    return list(name, AnnotationMirror.class).stream()
        .map(nested -> new AnnotationValues(Site.of(site.element(), nested), reading))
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
    reading.unresolved(at, "The annotation on " + site.element().getSimpleName());
    return Optional.empty();
  }
}
