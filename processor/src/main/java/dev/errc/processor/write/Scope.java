package dev.errc.processor.write;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.errc.processor.model.Declaration;
import dev.errc.processor.model.Doc;
import dev.errc.processor.model.GeneratedName;
import dev.errc.processor.model.Origin;
import dev.errc.processor.model.Text;
import dev.errc.spi.Generated;
import dev.errc.spi.Translations;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Names types so that they mean the right thing inside one generated file. */
final class Scope {
  private final Origin origin;
  private final Imports imports;

  /** Rendering a type is slow, and the compiler gives most parameters the same few objects. */
  private final IdentityHashMap<TypeMirror, String> annotatedTexts = new IdentityHashMap<>();

  private final IdentityHashMap<TypeMirror, String> plainTexts = new IdentityHashMap<>();

  /** Takes the simple names of the file's nested and inherited types, which hide all others. */
  Scope(Declaration declaration, Set<String> memberTypes) {
    this.origin = declaration.origin();
    this.imports = new Imports(declaration, memberTypes);
  }

  /** The file of a top-level type that was built in this scope. */
  SourceFile file(TypeSpec.Builder type) {
    return file(type, new MemberText());
  }

  /** The file of a top-level type, with more members at its end. */
  SourceFile file(TypeSpec.Builder type, MemberText members) {
    TypeSpec spec = type.build();
    // An argument list that goes on in the next line leaves a space behind.
    String text = spec.toString().replace(", \n", ",\n");
    return new SourceFile(
        spec.name(), imports.header() + text.substring(0, text.lastIndexOf('}')) + members + "}\n");
  }

  ClassName of(Class<?> type) {
    return imports.name(type.getPackageName(), type.getSimpleName());
  }

  ClassName of(GeneratedName name) {
    return imports.name(name.packageName(), name.simpleName());
  }

  ClassName of(TypeElement type) {
    String simpleName = type.getSimpleName().toString();
    if (type.getEnclosingElement() instanceof TypeElement outer) {
      return of(outer).nestedClass(simpleName);
    }
    return imports.name(
        ((PackageElement) requireNonNull(type.getEnclosingElement())).getQualifiedName().toString(),
        simpleName);
  }

  /** The type as declared, with the type annotations that JavaPoet's own conversion drops. */
  String annotated(TypeMirror type) {
    return annotatedTexts.computeIfAbsent(type, first -> convert(type, true).toString());
  }

  /** The type for a cast. */
  String plain(TypeMirror type) {
    return plainTexts.computeIfAbsent(type, first -> convert(type, false).toString());
  }

  /** The type for a class literal. */
  String erased(TypeMirror type) {
    if (type instanceof ArrayType array && type.getKind() == TypeKind.ARRAY) {
      return erased(array.getComponentType()) + "[]";
    }
    return type.getKind() == TypeKind.DECLARED
        ? of((TypeElement) ((DeclaredType) type).asElement()).canonicalName()
        : plain(type);
  }

  /** The erased type, then its type arguments in the order that they are written. */
  List<String> classesOf(TypeMirror type) {
    List<String> classes = new ArrayList<>();
    addClasses(type, classes);
    return classes;
  }

  private void addClasses(@Nullable TypeMirror type, List<String> classes) {
    if (type == null) {
      classes.add(of(Object.class).canonicalName());
    } else if (type.getKind() == TypeKind.WILDCARD) {
      addClasses(((WildcardType) type).getExtendsBound(), classes);
    } else {
      classes.add(erased(type));
      TypeMirror element = type;
      while (element.getKind() == TypeKind.ARRAY) {
        element = ((ArrayType) element).getComponentType();
      }
      if (element.getKind() == TypeKind.DECLARED) {
        DeclaredType declared = (DeclaredType) element;
        List<? extends TypeMirror> arguments = declared.getTypeArguments();
        int count = ((TypeElement) declared.asElement()).getTypeParameters().size();
        for (int i = 0; i < count; i++) {
          addClasses(arguments.isEmpty() ? null : arguments.get(i), classes);
        }
      }
    }
  }

  AnnotationSpec annotation(Class<? extends Annotation> type) {
    return AnnotationSpec.builder(of(type)).build();
  }

  AnnotationSpec suppress(Collection<String> warnings) {
    AnnotationSpec.Builder annotation = AnnotationSpec.builder(of(SuppressWarnings.class));
    warnings.forEach(warning -> annotation.addMember("value", "$S", warning));
    return annotation.build();
  }

  /** {@code @Deprecated} as on the declaration, if it is deprecated. */
  List<AnnotationSpec> deprecation(Doc doc) {
    Doc.Deprecation deprecation = doc.deprecation();
    if (deprecation == null) {
      return List.of();
    }
    AnnotationSpec.Builder annotation = AnnotationSpec.builder(of(Deprecated.class));
    if (!deprecation.since().isEmpty()) {
      annotation.addMember("since", "$S", deprecation.since());
    }
    if (deprecation.forRemoval()) {
      annotation.addMember("forRemoval", "true");
    }
    return List.of(annotation.build());
  }

  /** A public method that overrides another. */
  MethodSpec.Builder override(String name, TypeName returns) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(annotation(Override.class))
        .addModifiers(PUBLIC)
        .returns(returns);
  }

  /** Gives a top-level type its origin's visibility, deprecation and documentation. */
  TypeSpec.Builder topLevelType(TypeSpec.Builder type, String summary) {
    type.addJavadoc(
            "$L",
            Javadoc.of(
                origin.doc(), summary + " Generated from {@code " + origin.simpleName() + "}."))
        .addAnnotation(
            AnnotationSpec.builder(of(Generated.class)).addMember("value", "$S", "errc").build())
        .addAnnotations(deprecation(origin.doc()));
    if (!origin.warnings().isEmpty()) {
      type.addAnnotation(suppress(origin.warnings()));
    }
    return origin.isPublic() ? type.addModifiers(PUBLIC) : type;
  }

  /** An expression for the translations of the origin, which the generated type opens. */
  CodeBlock translations(List<Text> locales, ClassName generated) {
    if (locales.isEmpty()) {
      return CodeBlock.of("null");
    }
    return CodeBlock.of(
        "\nnew $T($S,\n    file -> $T.class.getResourceAsStream(file),\n    $L)",
        of(Translations.class),
        origin.simpleName(),
        generated,
        locales.stream().map(tag -> Literal.of(tag.value())).collect(joining(", ")));
  }

  private TypeName convert(TypeMirror type, boolean annotate) {
    TypeName name =
        switch (type.getKind()) {
          case ARRAY -> ArrayTypeName.of(convert(((ArrayType) type).getComponentType(), annotate));
          case DECLARED -> convertDeclared((DeclaredType) type, annotate);
          case WILDCARD -> convertWildcard((WildcardType) type, annotate);
          // One of the domain's own generated types, as its user spelled it.
          case ERROR ->
              ClassName.get(
                  "",
                  ((TypeElement) ((DeclaredType) type).asElement()).getQualifiedName().toString());
          default -> TypeName.get(type);
        };
    return annotate && !type.getAnnotationMirrors().isEmpty()
        ? name.annotated(type.getAnnotationMirrors().stream().map(AnnotationSpec::get).toList())
        : name;
  }

  private TypeName convertDeclared(DeclaredType type, boolean annotate) {
    TypeElement element = (TypeElement) type.asElement();
    List<TypeName> arguments =
        type.getTypeArguments().stream().map(argument -> convert(argument, annotate)).toList();
    if (type.getEnclosingType().getKind() == TypeKind.DECLARED
        && !element.getModifiers().contains(STATIC)
        && convert(type.getEnclosingType(), annotate) instanceof ParameterizedTypeName outer) {
      return outer.nestedClass(element.getSimpleName().toString(), arguments);
    }
    return arguments.isEmpty()
        ? of(element)
        : ParameterizedTypeName.get(of(element), arguments.toArray(new TypeName[0]));
  }

  private TypeName convertWildcard(WildcardType type, boolean annotate) {
    if (type.getSuperBound() != null) {
      return WildcardTypeName.supertypeOf(convert(type.getSuperBound(), annotate));
    }
    TypeMirror bound = type.getExtendsBound();
    return WildcardTypeName.subtypeOf(bound == null ? ClassName.OBJECT : convert(bound, annotate));
  }
}
