package dev.errc.processor.write.java;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.SYNCHRONIZED;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.errc.CodedError;
import dev.errc.processor.model.Base;
import dev.errc.processor.model.Domain;
import dev.errc.spi.ErrorDetails;
import dev.errc.spi.HasDetails;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Writes the methods that make a generated exception a {@code CodedError}. A subclass of {@code
 * CodedException} inherits most of them. With any other base, the exception holds its own details.
 */
final class CodedErrorWriter {
  private final Domain domain;
  private final Base base;

  private final ClassName self;

  /** The private method that gives details that are never null. */
  private final String detailsMethod;

  CodedErrorWriter(Domain domain) {
    this.domain = domain;
    this.base = domain.base();

    this.self = Specs.className(domain.exception());

    this.detailsMethod = base.holdsDetails() ? "" : domain.freeMethodName("details");
  }

  /** An expression for the code, before it is cast to the domain's enum. */
  CodeBlock anyCode() {
    return base.holdsDetails()
        ? CodeBlock.of("super.errorCode()")
        : CodeBlock.of("$L().code()", detailsMethod);
  }

  void addTo(TypeSpec.Builder type) {
    ClassName errc = Specs.className(domain.errc());
    type.addMethod(
        finalOverride("errorCode", errc).addStatement("return ($T) $L", errc, anyCode()).build());
    if (base.holdsDetails()) {
      addNarrowedMethods(type);
    } else {
      addOwnDetails(type);
    }
  }

  /** These only give an inherited method the exception's own type to return. */
  private void addNarrowedMethods(TypeSpec.Builder type) {
    type.addMethod(
        addContext().addStatement("super.addContext(context)").addStatement("return this").build());
    if (!domain.subtypes()) { // A factory takes no extra cause, so callers chain this method.
      type.addMethod(
          initCause().addStatement("super.initCause(cause)").addStatement("return this").build());
    }
  }

  private void addOwnDetails(TypeSpec.Builder type) {
    ClassName string = ClassName.get(String.class);

    type.addSuperinterface(CodedError.class)
        .addSuperinterface(HasDetails.class)
        .addField(
            FieldSpec.builder(ErrorDetails.class, "details", PRIVATE)
                .addJavadoc(
                    "The code, arguments, cause and context. Null until the constructor sets it.")
                .build())
        .addMethod(
            addContext()
                .addCode(
                    "details = $L(); // Keeps the bare ones, if no constructor has set any.\n",
                    detailsMethod)
                .addStatement("details.addContext(context)")
                .addStatement("return this")
                .build())
        .addMethod(
            finalOverride(
                    "errorArguments",
                    ParameterizedTypeName.get(Map.class, String.class, Object.class))
                .addStatement("return $L().argumentsByName()", detailsMethod)
                .build())
        .addMethod(
            finalOverride("errorDetails", ClassName.get(ErrorDetails.class))
                .addJavadoc("For errc's own use.")
                .addParameter(HasDetails.Key.class, "key")
                .addStatement("return $L()", detailsMethod)
                .build())
        .addMethod(
            finalOverride("errorMessage", string)
                .addStatement("return $L().message($T.ROOT)", detailsMethod, Locale.class)
                .build())
        .addMethod(
            finalOverride("errorMessage", string)
                .addParameter(Locale.class, "locale")
                .addStatement("return $L().message(locale)", detailsMethod)
                .build())
        .addMethod(finalOverride("getMessage", string).addStatement("return $L", message()).build())
        .addMethod(
            finalOverride("getCause", ClassName.get(Throwable.class))
                .addModifiers(SYNCHRONIZED)
                .addStatement("return $T.causeOf(details, super.getCause())", ErrorDetails.class)
                .build())
        .addMethod(
            initCause()
                .beginControlFlow("if (details == null)")
                .addStatement("super.initCause(cause)")
                .nextControlFlow("else")
                .addStatement("details.initCause(this, cause)")
                .endControlFlow()
                .addStatement("return this")
                .build());
    if (!domain.subtypes() && base.letsTraceWait()) {
      addTraceReaders(type);
    }
    type.addMethod(
            MethodSpec.methodBuilder("errorArgument")
                .addJavadoc("Gives an argument.\n@param index its position\n@return its value")
                .addModifiers(FINAL)
                .returns(Object.class)
                .addParameter(int.class, "index")
                .addStatement("return $L().argument(index)", detailsMethod)
                .build())
        .addMethod(
            MethodSpec.methodBuilder(detailsMethod)
                .addJavadoc(
                    "{@return the details, or those of a bare code if no constructor has set them}")
                .addModifiers(PRIVATE)
                .returns(ErrorDetails.class)
                .addStatement("return $T.orBare(details, this)", ErrorDetails.class)
                .build());
  }

  private CodeBlock message() {
    return base.takesCode()
        ? CodeBlock.of("$T.messageOf(details, this, super::getMessage)", ErrorDetails.class)
        : CodeBlock.of(
            "details == null && super.getMessage() != null\n? super.getMessage()\n: $L().fullMessage()",
            detailsMethod);
  }

  /** Each way to read the stack trace first drops the factory's frame. */
  private void addTraceReaders(TypeSpec.Builder type) {
    type.addMethod(
        Specs.override("getStackTrace", ArrayTypeName.of(StackTraceElement.class))
            .addStatement("$T.beforeTraceIsRead(details, this)", ErrorDetails.class)
            .addStatement("return super.getStackTrace()")
            .build());
    for (Class<?> sink : List.of(PrintStream.class, PrintWriter.class)) {
      type.addMethod(
          Specs.override("printStackTrace", TypeName.VOID)
              .addParameter(sink, "out")
              .addStatement("$T.beforeTraceIsRead(details, this)", ErrorDetails.class)
              .addStatement("super.printStackTrace(out)")
              .build());
    }
  }

  private MethodSpec.Builder addContext() {
    return finalOverride("addContext", self).addParameter(String.class, "context");
  }

  private MethodSpec.Builder initCause() {
    return finalOverride("initCause", self)
        .addModifiers(SYNCHRONIZED)
        .addParameter(Throwable.class, "cause");
  }

  private static MethodSpec.Builder finalOverride(String name, TypeName returns) {
    return Specs.override(name, returns).addModifiers(FINAL);
  }
}
