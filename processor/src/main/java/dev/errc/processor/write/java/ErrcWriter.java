package dev.errc.processor.write.java;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Text;
import dev.errc.processor.write.SourceFile;
import dev.errc.spi.DeclaredCode;
import java.util.Optional;
import java.util.Set;

/** Writes the enum of a domain's codes. */
final class ErrcWriter {
  private ErrcWriter() {}

  static SourceFile write(Domain domain) {
    TypeNames names = new TypeNames(domain, Set.of());
    ClassName self = Specs.className(domain.errc());
    ClassName exception = Specs.className(domain.exception());
    TypeSpec.Builder type =
        Specs.topLevel(
                TypeSpec.enumBuilder(self),
                domain.origin(),
                "The codes of the " + Javadoc.text(domain.name()) + " domain.")
            .addSuperinterface(DeclaredCode.class);
    for (DeclaredError error : domain.errors()) {
      type.addEnumConstant(error.constant(), Specs.enumConstant(Javadoc.of(error), error.doc()));
      for (Text alias : error.aliases()) {
        type.addField(
            FieldSpec.builder(self, alias.value(), PUBLIC, STATIC, FINAL)
                .addJavadoc(
                    "Another name for {@link #$L}.\n$L",
                    error.constant(),
                    Javadoc.deprecation(error.doc()))
                .addAnnotations(Specs.deprecation(error.doc()))
                .initializer("$L", error.constant())
                .build());
      }
    }
    type.addMethod(find(domain, names))
        .addMethod(
            Specs.override("category", Specs.className(domain.category()))
                .addStatement("return $L.INSTANCE", names.of(domain.category()))
                .build())
        .addMethod(
            Specs.override("toException", exception)
                .addStatement(
                    "return ($L) $L.super.toException()",
                    names.of(exception),
                    names.of(DeclaredCode.class))
                .build());
    return JavaPrinter.print(type.build(), names);
  }

  private static MethodSpec find(Domain domain, TypeNames names) {
    String optional = names.of(Optional.class);
    return MethodSpec.methodBuilder("find")
        .addJavadoc("Finds a code by its number.\n\n")
        .addJavadoc("@param value any number\n@return the code, or nothing if none has that number")
        .addModifiers(PUBLIC, STATIC)
        .returns(
            ParameterizedTypeName.get(
                ClassName.get(Optional.class), Specs.className(domain.errc())))
        .addParameter(int.class, "value")
        .addStatement(
            "return $L.INSTANCE.code(value) instanceof $L code\n? $L.of(code)\n: $L.empty()",
            names.of(domain.category()),
            names.of(domain.errc()),
            optional,
            optional)
        .build();
  }
}
