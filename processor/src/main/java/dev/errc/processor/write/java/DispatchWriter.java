package dev.errc.processor.write.java;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Parameter;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.TypeElement;

/** Writes the exception's {@code dispatch}, which calls a handler's method for its error. */
final class DispatchWriter {
  private DispatchWriter() {}

  /** With {@code calls} false, the method is empty. */
  static List<MethodSpec> methods(ErrorMembers members, boolean calls) {
    Domain domain = members.domain;
    TypeElement handler = domain.origin().element();
    if (handler.getModifiers().contains(PRIVATE)) {
      return List.of(); // Already a finding.
    }
    String inferred = domain.freeMethodName("inferredArgument");
    boolean infers = false;
    boolean castsUnchecked = false;
    Switch cases = Switch.ofStatements(members.target);
    for (DeclaredError error : calls ? domain.errors() : List.<DeclaredError>of()) {
      List<CodeBlock> arguments = new ArrayList<>();
      for (int i = 0; i < error.parameters().size(); i++) {
        Parameter parameter = error.parameters().get(i);
        arguments.add(
            parameter.mayBeHidden()
                ? CodeBlock.of("$L($L)", inferred, i)
                : members.argument(parameter, i));
        infers |= parameter.mayBeHidden();
        castsUnchecked |= parameter.isGeneric() && !parameter.mayBeHidden();
      }
      CodeBlock call =
          CodeBlock.of("handler.$L($L)", error.method(), CodeBlock.join(arguments, ", "));
      cases.addNamed(error, call, arguments.size());
    }
    MethodSpec head =
        MethodSpec.methodBuilder("dispatch")
            .addJavadoc("Calls the handler's method for this error, with its arguments.\n\n")
            .addJavadoc("@param handler has a method for every error")
            .addModifiers(PUBLIC, FINAL)
            .addParameter(ClassName.get(handler), "handler")
            .build();
    List<AnnotationSpec> unchecked = List.of(Specs.suppress(List.of("unchecked")));
    List<MethodSpec> methods =
        new ArrayList<>(
            cases.methods(head, "errorCode().value()", castsUnchecked ? unchecked : List.of()));
    if (infers) {
      methods.add(inferredArgument(inferred).addAnnotations(unchecked).build());
    }
    return methods;
  }

  /**
   * For a parameter whose type a generated one may hide. The handler then takes one or the other,
   * depending on how its source spells the type, and only inference fits both.
   */
  private static MethodSpec.Builder inferredArgument(String name) {
    TypeVariableName type = TypeVariableName.get("T");
    return MethodSpec.methodBuilder(name)
        .addJavadoc("Gives an argument as the type that the handler takes.\n")
        .addJavadoc("@param <T> that type\n@param index its position\n@return its value")
        .addModifiers(PRIVATE)
        .addTypeVariable(type)
        .returns(type)
        .addParameter(int.class, "index")
        .addStatement("return ($T) errorArgument(index)", type);
  }
}
