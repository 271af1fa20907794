package dev.errc.processor.write.java;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.errc.CodedException;
import dev.errc.processor.model.Attribute;
import dev.errc.processor.model.Companion;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.EnumShape;
import dev.errc.processor.model.Names;
import dev.errc.processor.model.Text;
import dev.errc.processor.write.SourceFile;
import dev.errc.spi.TypedCode;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;

/** Writes the enum of a domain's codes. */
final class ErrcWriter {
  private ErrcWriter() {}

  static SourceFile write(Domain domain, Target target) {
    ClassName self = Specs.className(domain.errc());
    ClassName exception =
        domain.exceptions()
            ? Specs.className(domain.exception())
            : ClassName.get(CodedException.class);
    TypeSpec.Builder type =
        Specs.topLevel(
                TypeSpec.enumBuilder(self),
                domain.origin(),
                "The codes of the " + Javadoc.text(domain.name()) + " domain.")
            .addSuperinterface(
                ParameterizedTypeName.get(ClassName.get(TypedCode.class), exception));
    domain
        .enumShape()
        .interfaces()
        .forEach(listed -> type.addSuperinterface(ClassName.get(listed)));
    Companion companion = domain.enumShape().companion();
    CompanionWriter members = companion == null ? null : new CompanionWriter(domain, companion);
    for (DeclaredError error : domain.errors()) {
      TypeSpec constant = Specs.enumConstant(Javadoc.of(error), error.doc());
      type.addEnumConstant(
          error.constant(), members == null ? constant : members.annotate(error, constant));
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
    if (companion == null || !companion.has("find(int)")) {
      type.addMethod(find(domain, target));
    }
    type.addMethod(
            Specs.override("category", Specs.className(domain.category()))
                .addStatement("return $T.INSTANCE", Specs.className(domain.category()))
                .build())
        .addMethod(
            Specs.override("toException", exception)
                .addStatement("return ($T) $T.super.toException()", exception, TypedCode.class)
                .build());
    for (Attribute attribute : domain.enumShape().attributes()) {
      type.addMethods(AttributeWriter.methods(domain, target, attribute));
    }
    for (ExecutableElement method : domain.enumShape().forwarded()) {
      type.addMethod(forwarding(method, exception));
    }
    if (members != null) {
      members.addToEnum(type, target);
    }
    return SourceText.of(type.build(), target, hidingNames(domain));
  }

  /** In an expression, a constant hides a type of its name, such as an attribute's enum. */
  private static Set<String> hidingNames(Domain domain) {
    EnumShape shape = domain.enumShape();
    Set<String> names = new HashSet<>(shape.memberTypes());
    for (DeclaredError error : domain.errors()) {
      // Errc's own types are never in capitals, as the usual constant is.
      if (!shape.attributes().isEmpty()
          || shape.companion() != null
          || error.site().at("constant").value() != null) {
        names.add(error.constant());
        error.aliases().forEach(alias -> names.add(alias.value()));
      }
    }
    return names;
  }

  /** An override that chooses errc's default method over an interface's abstract one. */
  private static MethodSpec forwarding(ExecutableElement method, ClassName exception) {
    String name = method.getSimpleName().toString();
    MethodSpec.Builder override =
        Specs.override(
                name, name.equals("toException") ? exception : TypeName.get(method.getReturnType()))
            .varargs(method.isVarArgs());
    StringJoiner arguments = new StringJoiner(", ");
    for (VariableElement parameter : method.getParameters()) {
      TypeName type = TypeName.get(parameter.asType());
      // The runtime's classes do not keep their parameters' names.
      String variable =
          type instanceof ClassName named ? Names.method(named.simpleName()) : "arguments";
      override.addParameter(type, variable);
      arguments.add(variable);
    }
    return override
        .addStatement("return $T.super.$L($L)", TypedCode.class, name, arguments.toString())
        .build();
  }

  private static MethodSpec find(Domain domain, Target target) {
    return MethodSpec.methodBuilder("find")
        .addJavadoc("Finds a code by its number.\n\n")
        .addJavadoc("@param value any number\n@return the code, or nothing if none has that number")
        .addModifiers(PUBLIC, STATIC)
        .returns(
            ParameterizedTypeName.get(
                ClassName.get(Optional.class), Specs.className(domain.errc())))
        .addParameter(int.class, "value")
        .addCode(
            findBody(Specs.className(domain.category()), Specs.className(domain.errc()), target))
        .build();
  }

  private static CodeBlock findBody(ClassName category, ClassName errc, Target target) {
    CodeBlock.Builder body = CodeBlock.builder();
    if (target.hasJava17Syntax()) {
      body.addStatement(
          "return $1T.INSTANCE.code(value) instanceof $2T code\n? $3T.of(code)\n: $3T.empty()",
          category,
          errc,
          Optional.class);
    } else {
      body.addStatement("$T code = $T.INSTANCE.code(value)", Object.class, category)
          .addStatement(
              "return code instanceof $1T ? $2T.of(($1T) code) : $2T.empty()",
              errc,
              Optional.class);
    }
    return body.build();
  }
}
