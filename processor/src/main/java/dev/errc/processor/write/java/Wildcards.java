package dev.errc.processor.write.java;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import java.util.List;

/** JavaPoet 0.23 prints {@code List<@Nullable ?>} without its annotation. This keeps it. */
final class Wildcards {
  private Wildcards() {}

  /** Each annotated wildcard becomes a type variable of the same text, which JavaPoet annotates. */
  static TypeName keepingAnnotations(TypeName type) {
    if (type instanceof WildcardTypeName wildcard) {
      TypeName bare =
          wildcard.lowerBounds().isEmpty()
              ? WildcardTypeName.subtypeOf(keepingAnnotations(wildcard.upperBounds().get(0)))
              : WildcardTypeName.supertypeOf(keepingAnnotations(wildcard.lowerBounds().get(0)));
      return type.isAnnotated()
          ? TypeVariableName.get(bare.toString()).annotated(type.annotations())
          : bare;
    } else if (type instanceof ArrayTypeName array) {
      return ArrayTypeName.of(keepingAnnotations(array.componentType()))
          .annotated(type.annotations());
    } else if (type instanceof ParameterizedTypeName generic) {
      List<TypeName> arguments =
          generic.typeArguments().stream().map(Wildcards::keepingAnnotations).toList();
      ParameterizedTypeName outer = generic.enclosingType();
      return outer == null
          ? ParameterizedTypeName.get(generic.rawType(), arguments.toArray(new TypeName[0]))
          : ((ParameterizedTypeName) keepingAnnotations(outer))
              .nestedClass(generic.rawType().simpleName(), arguments)
              .annotated(type.annotations());
    }
    return type;
  }
}
