package dev.errc.processor.write.java;

import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.errc.processor.model.Parameter;
import dev.errc.processor.model.TypeAnnotation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Turns the types of a domain's parameters into JavaPoet's. */
final class ParameterTypes {
  /** The compiler gives most parameters the same few objects, so each is converted once. */
  private final IdentityHashMap<TypeMirror, TypeName> plain = new IdentityHashMap<>();

  private final Map<TypeElement, ClassName> classNames = new HashMap<>();

  /** The type as declared, with the type annotations that JavaPoet's own conversion drops. */
  TypeName annotated(Parameter parameter) {
    return parameter.typeAnnotations().isEmpty()
        ? plain(parameter)
        : Wildcards.keepingAnnotations(convert(parameter.type(), parameter, ""));
  }

  /** The type for a cast. */
  TypeName plain(Parameter parameter) {
    return plain.computeIfAbsent(parameter.type(), type -> convert(type, parameter, null));
  }

  /** The erased type, then its type arguments in the order that they are written. */
  List<TypeName> classes(Parameter parameter) {
    List<TypeName> classes = new ArrayList<>();
    addClasses(parameter.type(), parameter, classes);
    return classes;
  }

  private void addClasses(@Nullable TypeMirror type, Parameter parameter, List<TypeName> classes) {
    if (type == null) {
      classes.add(ClassName.OBJECT);
      return;
    } else if (type.getKind() == TypeKind.WILDCARD) {
      addClasses(((WildcardType) type).getExtendsBound(), parameter, classes);
      return;
    }
    classes.add(erased(classes.isEmpty() ? plain(parameter) : convert(type, parameter, null)));
    TypeMirror element = type;
    while (element.getKind() == TypeKind.ARRAY) {
      element = ((ArrayType) element).getComponentType();
    }
    if (Parameter.kindOf(element) == TypeKind.DECLARED) {
      DeclaredType declared = (DeclaredType) element;
      List<? extends TypeMirror> arguments = declared.getTypeArguments();
      int count = ((TypeElement) declared.asElement()).getTypeParameters().size();
      for (int i = 0; i < count; i++) {
        addClasses(arguments.isEmpty() ? null : arguments.get(i), parameter, classes);
      }
    }
  }

  static TypeName erased(TypeName type) {
    if (type instanceof ArrayTypeName array) {
      return ArrayTypeName.of(erased(array.componentType()));
    }
    return type instanceof ParameterizedTypeName generic ? generic.rawType() : type;
  }

  /**
   * Converts one part of a parameter's type.
   *
   * @param path where the part is, as in {@link TypeAnnotation}. With null, annotations are left
   *     out.
   */
  private TypeName convert(TypeMirror type, Parameter parameter, @Nullable String path) {
    TypeName name =
        switch (Parameter.kindOf(type)) {
          case ARRAY ->
              ArrayTypeName.of(
                  convert(((ArrayType) type).getComponentType(), parameter, step(path, "[")));
          case DECLARED -> convertDeclared((DeclaredType) type, parameter, path);
          case WILDCARD -> convertWildcard((WildcardType) type, parameter, step(path, "*"));
          case ERROR -> Specs.className(parameter.futureType((DeclaredType) type));
          default -> TypeName.get(type);
        };
    List<AnnotationSpec> annotations =
        parameter.typeAnnotations().stream()
            .filter(annotation -> annotation.path().equals(path))
            .map(annotation -> specOf(annotation, parameter))
            .toList();
    return annotations.isEmpty() ? name : name.annotated(annotations);
  }

  private static @Nullable String step(@Nullable String path, String step) {
    return path == null ? null : path + step;
  }

  private static AnnotationSpec specOf(TypeAnnotation annotation, Parameter parameter) {
    TypeElement type =
        parameter.namedTypes().stream()
            .filter(named -> named.getQualifiedName().contentEquals(annotation.type()))
            .findFirst()
            .orElseThrow();
    return Specs.annotation(type, annotation.members());
  }

  private TypeName convertDeclared(DeclaredType type, Parameter parameter, @Nullable String path) {
    TypeElement element = (TypeElement) type.asElement();
    List<TypeName> arguments = new ArrayList<>();
    for (TypeMirror argument : type.getTypeArguments()) {
      arguments.add(convert(argument, parameter, step(path, arguments.size() + ";")));
    }
    if (type.getEnclosingType().getKind() == TypeKind.DECLARED
        && !element.getModifiers().contains(STATIC)
        && convert(type.getEnclosingType(), parameter, step(path, "."))
            instanceof ParameterizedTypeName outer) {
      return outer.nestedClass(element.getSimpleName().toString(), arguments);
    }
    ClassName raw = classNames.computeIfAbsent(element, ClassName::get);
    return arguments.isEmpty()
        ? raw
        : ParameterizedTypeName.get(raw, arguments.toArray(new TypeName[0]));
  }

  private TypeName convertWildcard(
      WildcardType type, Parameter parameter, @Nullable String boundPath) {
    if (type.getSuperBound() != null) {
      return WildcardTypeName.supertypeOf(convert(type.getSuperBound(), parameter, boundPath));
    }
    TypeMirror bound = type.getExtendsBound();
    return WildcardTypeName.subtypeOf(
        bound == null ? ClassName.OBJECT : convert(bound, parameter, boundPath));
  }
}
