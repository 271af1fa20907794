package dev.errc.processor.model;

import static java.util.Objects.requireNonNull;

import dev.errc.Violation;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * A parameter of an error, or a type in a companion's member.
 *
 * @param typeName the type, spelled the same by every compiler: qualified, without annotations
 * @param namedTypes the classes and annotations in the type that exist already
 * @param topLevelTypes the qualified names of the top-level types that spelling it involves
 * @param futureTypes the parts of the type that this compile has yet to generate, by their names as
 *     the compiler gives them
 * @param namesakes those top-level types whose simple names this compile also gives to a generated
 *     type of the package
 */
public record Parameter(
    Site site,
    String name,
    TypeMirror type,
    String typeName,
    List<TypeAnnotation> typeAnnotations,
    Set<TypeElement> namedTypes,
    Set<String> topLevelTypes,
    Map<String, GeneratedName> futureTypes,
    Set<String> namesakes,
    boolean hasVariable,
    boolean sensitive,
    boolean throwable) {
  /** Whether a problem lists it in {@code errors}, and not in {@code arguments}. */
  public boolean holdsViolations() {
    return topLevelTypes.contains(Violation.class.getName());
  }

  /** Whether a generated type may hide a part of its type. */
  public boolean mayBeHidden() {
    return !namesakes.isEmpty();
  }

  /** The parameter as an {@code Object}, for when generated code cannot name its own type. */
  public Parameter as(TypeMirror object) {
    return new Parameter(
        site, name, object, typeName, List.of(), Set.of(), Set.of(), Map.of(), Set.of(), false,
        sensitive, false);
  }

  /**
   * The kind of a part of a parameter's type. The Eclipse compiler calls {@code List<Missing>} an
   * error as a whole, where javac says that only of the type argument.
   */
  public static TypeKind kindOf(TypeMirror type) {
    return type.getKind() == TypeKind.ERROR
            && type instanceof DeclaredType declared
            && !declared.getTypeArguments().isEmpty()
            && declared.asElement().asType().getKind() == TypeKind.DECLARED
        ? TypeKind.DECLARED
        : type.getKind();
  }

  /** The generated type that an unresolved part of this parameter's type stands for. */
  public GeneratedName futureType(DeclaredType unresolved) {
    return requireNonNull(
        futureTypes.get(((TypeElement) unresolved.asElement()).getQualifiedName().toString()));
  }

  /** Whether a cast to the type is unchecked, because it has a type argument other than "?". */
  public boolean isGeneric() {
    return typeName.contains("<") && typeName.replace("?, ", "").replace("<?>", "").contains("<");
  }
}
