package dev.errc.processor.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * A column of the project's own, which an {@code @ErrorAttribute} annotation gives a domain.
 *
 * @param uses where it is written: on the interface first, and then on its errors
 * @param name the enum's method
 * @param type that of its {@code value}, or none if that is not its one member
 * @param own the values on the errors' methods, by the method's name
 * @param fallback the value on the interface, or else the annotation's default
 */
public record Attribute(
    TypeElement annotation,
    List<Site> uses,
    String name,
    TypeMirror type,
    Map<String, Value> own,
    @Nullable Value fallback) {
  /**
   * One value.
   *
   * @param written a boxed primitive, a string, an enum constant's element, or a class's mirror
   * @param text how the reference shows it
   */
  public record Value(Site site, Object written, String text) {}

  /** The annotation's {@code value}, if it has that member and no other. */
  public static Optional<ExecutableElement> memberOf(TypeElement annotation) {
    List<ExecutableElement> members = ElementFilter.methodsIn(annotation.getEnclosedElements());
    return members.size() == 1 && members.get(0).getSimpleName().contentEquals("value")
        ? Optional.of(members.get(0))
        : Optional.empty();
  }

  /** Whether a member's type holds one value, and so is neither an array nor an annotation. */
  public static boolean isScalar(TypeMirror type) {
    return type.getKind() != TypeKind.ARRAY
        && (type.getKind() != TypeKind.DECLARED
            || ((DeclaredType) type).asElement().getKind() != ElementKind.ANNOTATION_TYPE);
  }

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
