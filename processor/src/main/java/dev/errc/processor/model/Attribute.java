package dev.errc.processor.model;

import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A column of the project's own, which an {@code @ErrorAttribute} annotation gives a domain.
 *
 * @param name the enum's method
 * @param own the values on the errors' methods, by the method's name
 * @param fallback the value on the interface, or else the annotation's default
 */
public record Attribute(
    String name, TypeMirror type, Map<String, Value> own, @Nullable Value fallback) {
  /**
   * One value.
   *
   * @param written a boxed primitive, a string, an enum constant's element, or a class's mirror
   * @param text how the reference shows it
   */
  public record Value(Object written, String text) {}

  /** An error has no value only in a domain with mistakes. */
  public Optional<Value> valueOf(DeclaredError error) {
    return Optional.ofNullable(own.getOrDefault(error.method(), fallback));
  }

  public boolean isText() {
    return type.getKind() == TypeKind.DECLARED
        && ((TypeElement) ((DeclaredType) type).asElement())
            .getQualifiedName()
            .contentEquals("java.lang.String");
  }
}
