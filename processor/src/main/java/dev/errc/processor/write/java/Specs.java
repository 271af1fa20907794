package dev.errc.processor.write.java;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.errc.processor.model.Doc;
import dev.errc.processor.model.GeneratedName;
import dev.errc.processor.model.Literal;
import dev.errc.processor.model.Origin;
import dev.errc.processor.model.Text;
import dev.errc.spi.Generated;
import dev.errc.spi.Translations;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** The pieces that several generated types have in common. */
final class Specs {
  static final FieldSpec SERIAL_VERSION =
      FieldSpec.builder(long.class, "serialVersionUID", PRIVATE, STATIC, FINAL)
          .addJavadoc("Fixed for all versions.")
          .initializer("1L")
          .build();

  static final MethodSpec UNUSED_CONSTRUCTOR =
      MethodSpec.constructorBuilder().addJavadoc("Never called.").addModifiers(PRIVATE).build();

  private Specs() {}

  /** The simple name may name a nested type, as in {@code ShopException.Lost}. */
  static ClassName className(GeneratedName name) {
    List<String> parts = List.of(name.simpleName().split("\\.", -1));
    return ClassName.get(
        name.packageName(), parts.get(0), parts.subList(1, parts.size()).toArray(new String[0]));
  }

  /** Gives a top-level type its origin's visibility, deprecation and documentation. */
  static TypeSpec.Builder topLevel(TypeSpec.Builder type, Origin origin, String summary) {
    String generated = summary + " Generated from {@code " + origin.simpleName() + "}.";
    type.addJavadoc("$L", Javadoc.of(origin.doc(), generated))
        .alwaysQualify(origin.hiddenTypes().toArray(new String[0]))
        .addAnnotation(
            AnnotationSpec.builder(Generated.class)
                .addMember("value", "$S", "errc")
                .addMember("from", "$L", Literal.of(origin.qualifiedName()))
                .addMember("checksum", "$S", origin.checksum())
                .build())
        .addAnnotations(deprecation(origin.doc()));
    if (!origin.lintToSuppress().isEmpty()) {
      type.addAnnotation(suppress(origin.lintToSuppress()));
    }
    return origin.isPublic() ? type.addModifiers(PUBLIC) : type;
  }

  /** A public method that overrides another. */
  static MethodSpec.Builder override(String name, TypeName returns) {
    return override(name, PUBLIC).returns(returns);
  }

  static MethodSpec.Builder override(String name, Modifier visibility) {
    return MethodSpec.methodBuilder(name).addAnnotation(Override.class).addModifiers(visibility);
  }

  static TypeSpec enumConstant(String javadoc, Doc doc) {
    return TypeSpec.anonymousClassBuilder("")
        .addJavadoc("$L", javadoc)
        .addAnnotations(deprecation(doc))
        .build();
  }

  /** An annotation of the user's, whose values are Java source already. */
  static AnnotationSpec annotation(TypeElement type, Map<String, String> members) {
    AnnotationSpec.Builder spec = AnnotationSpec.builder(ClassName.get(type));
    members.forEach((name, value) -> spec.addMember(name, "$L", value));
    return spec.build();
  }

  static AnnotationSpec suppress(Collection<String> warnings) {
    AnnotationSpec.Builder annotation = AnnotationSpec.builder(SuppressWarnings.class);
    for (String warning : warnings) {
      annotation.addMember("value", "$S", warning);
    }
    return annotation.build();
  }

  /** {@code @Deprecated} as on the declaration, if it is deprecated. */
  static List<AnnotationSpec> deprecation(Doc doc) {
    Doc.Deprecation deprecation = doc.deprecation();
    if (deprecation == null) {
      return List.of();
    }
    AnnotationSpec.Builder annotation = AnnotationSpec.builder(Deprecated.class);
    if (!deprecation.since().isEmpty()) {
      annotation.addMember("since", "$L", Literal.of(deprecation.since()));
    }
    if (deprecation.forRemoval()) {
      annotation.addMember("forRemoval", "true");
    }
    return List.of(annotation.build());
  }

  /** An expression for a declaration's translations, whose files the generated type opens. */
  static CodeBlock translations(Origin origin, List<Text> locales, ClassName opener) {
    return CodeBlock.of(
        "new $T(\n$>$>$L,\nfile -> $T.class.getResourceAsStream(file),\n$L)$<$<",
        Translations.class,
        Literal.of(origin.simpleName()),
        opener,
        locales.stream().map(tag -> Literal.of(tag.value())).collect(CodeBlock.joining(", ")));
  }
}
