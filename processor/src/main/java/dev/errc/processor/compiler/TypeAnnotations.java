package dev.errc.processor.compiler;

import static java.util.stream.Collectors.joining;

import dev.errc.processor.model.Literal;
import dev.errc.processor.model.Parameter;
import dev.errc.processor.model.TypeAnnotation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Lists the annotations on the parts of a type. */
final class TypeAnnotations {
  private final Elements elements;

  TypeAnnotations(Elements elements) {
    this.elements = elements;
  }

  List<TypeAnnotation> of(TypeMirror type) {
    List<TypeAnnotation> found = new ArrayList<>();
    collect(type, "", found);
    return List.copyOf(found);
  }

  private void collect(@Nullable TypeMirror type, String path, List<TypeAnnotation> found) {
    if (type == null) {
      return;
    }
    for (AnnotationMirror mirror : type.getAnnotationMirrors()) {
      found.add(annotation(mirror, path));
    }
    TypeKind kind = Parameter.kindOf(type);
    if (kind == TypeKind.ARRAY) {
      collect(((ArrayType) type).getComponentType(), path + "[", found);
    } else if (kind == TypeKind.WILDCARD) {
      collect(((WildcardType) type).getExtendsBound(), path + "*", found);
      collect(((WildcardType) type).getSuperBound(), path + "*", found);
    } else if (kind == TypeKind.DECLARED) {
      DeclaredType declared = (DeclaredType) type;
      if (declared.getEnclosingType().getKind() == TypeKind.DECLARED) {
        collect(declared.getEnclosingType(), path + ".", found);
      }
      List<? extends TypeMirror> arguments = declared.getTypeArguments();
      for (int i = 0; i < arguments.size(); i++) {
        collect(arguments.get(i), path + i + ";", found);
      }
    }
  }

  private TypeAnnotation annotation(AnnotationMirror mirror, String path) {
    return new TypeAnnotation(path, nameOf(mirror.getAnnotationType()), membersOf(mirror));
  }

  Map<String, String> membersOf(AnnotationMirror mirror) {
    Map<String, String> members = new LinkedHashMap<>();
    mirror
        .getElementValues()
        .forEach((member, value) -> members.put(member.getSimpleName().toString(), spell(value)));
    return Collections.unmodifiableMap(members);
  }

  private String spell(AnnotationValue written) {
    Object value = written.getValue();
    if (value instanceof List<?> items) {
      return items.stream()
          .map(item -> spell((AnnotationValue) item))
          .collect(joining(", ", "{", "}"));
    } else if (value instanceof VariableElement constant) {
      return nameOf(constant.asType()) + "." + constant.getSimpleName();
    } else if (value instanceof TypeMirror type) {
      return nameOf(type) + ".class";
    } else if (value instanceof AnnotationMirror nested) {
      return nested.getElementValues().entrySet().stream()
          .map(member -> member.getKey().getSimpleName() + " = " + spell(member.getValue()))
          .collect(joining(", ", "@" + nameOf(nested.getAnnotationType()) + "(", ")"));
    }
    // The Eclipse compiler does not escape all that needs it in a text.
    return value instanceof String text
        ? Literal.of(text).toString()
        : value instanceof Character letter
            ? Literal.of(letter).toString()
            : elements.getConstantExpression(value);
  }

  private static String nameOf(TypeMirror type) {
    return switch (type.getKind()) {
      case ARRAY -> nameOf(((ArrayType) type).getComponentType()) + "[]";
      case DECLARED, ERROR ->
          ((TypeElement) ((DeclaredType) type).asElement()).getQualifiedName().toString();
      default -> type.getKind().name().toLowerCase(Locale.ROOT);
    };
  }
}
