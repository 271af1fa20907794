package dev.errc.processor.compiler;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import dev.errc.processor.model.Parameter;
import dev.errc.processor.model.TypeAnnotation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Lists the annotations on the parts of a type. */
final class TypeAnnotations {
  private TypeAnnotations() {}

  static List<TypeAnnotation> of(TypeMirror type) {
    List<TypeAnnotation> found = new ArrayList<>();
    collect(type, "", found);
    return List.copyOf(found);
  }

  private static void collect(@Nullable TypeMirror type, String path, List<TypeAnnotation> found) {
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

  /** JavaPoet spells the values, because each compiler has its own way. */
  private static TypeAnnotation annotation(AnnotationMirror mirror, String path) {
    Map<String, List<String>> members = new LinkedHashMap<>();
    AnnotationSpec.get(mirror)
        .members()
        .forEach(
            (name, values) -> members.put(name, values.stream().map(CodeBlock::toString).toList()));
    TypeElement type = (TypeElement) mirror.getAnnotationType().asElement();
    return new TypeAnnotation(
        path, type.getQualifiedName().toString(), Collections.unmodifiableMap(members));
  }
}
