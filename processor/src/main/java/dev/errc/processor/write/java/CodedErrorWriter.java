package dev.errc.processor.write.java;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.SYNCHRONIZED;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.errc.CodedError;
import dev.errc.processor.model.Base;
import dev.errc.processor.model.Domain;
import dev.errc.spi.ErrorDetails;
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
  private final TypeNames names;
  private final ClassName self;
  private final String detailsType;

  /** The private method that gives details that are never null. */
  private final String detailsMethod;

  CodedErrorWriter(Domain domain, TypeNames names) {
    this.domain = domain;
    this.base = domain.base();
    this.names = names;
    this.self = Specs.className(domain.exception());
    this.detailsType = names.of(ErrorDetails.class);
    this.detailsMethod = base.holdsDetails() ? "" : domain.freeMethodName("details");
  }

  /** An expression for the code, before it is cast to the domain's enum. */
  String anyCode() {
    return base.holdsDetails() ? "super.errorCode()" : detailsMethod + "().code()";
  }

  void addTo(TypeSpec.Builder type) {
    ClassName errc = Specs.className(domain.errc());
    type.addMethod(returning("errorCode", errc, "(" + names.of(errc) + ") " + anyCode()).build());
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
    String details = detailsMethod + "()";
    type.addSuperinterface(CodedError.class)
        .addField(
            FieldSpec.builder(ErrorDetails.class, "details", PRIVATE)
                .addJavadoc(
                    "The code, arguments, cause and context. Null until the constructor sets it.")
                .build())
        .addMethod(
            addContext()
                .addCode(
                    "details = $L; // Keeps the bare ones, if no constructor has set any.\n",
                    details)
                .addStatement("details.addContext(context)")
                .addStatement("return this")
                .build())
        .addMethod(
            returning(
                    "errorArguments",
                    ParameterizedTypeName.get(Map.class, String.class, Object.class),
                    details + ".arguments()")
                .build())
        .addMethod(
            returning(
                    "errorMessage",
                    string,
                    details + ".message(" + names.of(Locale.class) + ".ROOT)")
                .build())
        .addMethod(
            returning("errorMessage", string, details + ".message(locale)")
                .addParameter(Locale.class, "locale")
                .build())
        .addMethod(
            returning(
                    "getMessage",
                    string,
                    base.takesCode()
                        ? detailsType + ".messageOf(details, this, super::getMessage)"
                        : "details == null && super.getMessage() != null\n? super.getMessage()\n: "
                            + details
                            + ".fullMessage()")
                .build())
        .addMethod(
            returning(
                    "getCause",
                    ClassName.get(Throwable.class),
                    detailsType + ".causeOf(details, super.getCause())")
                .addModifiers(SYNCHRONIZED)
                .build())
        .addMethod(
            initCause()
                .beginControlFlow("if (details == null)")
                .addStatement("super.initCause(cause)")
                .nextControlFlow("else")
                .addStatement("details.initCause(this, cause)")
                .endControlFlow()
                .addStatement("return this")
                .build())
        .addMethod(
            MethodSpec.methodBuilder("errorArgument")
                .addJavadoc("Gives an argument.\n@param index its position\n@return its value")
                .addModifiers(FINAL)
                .returns(Object.class)
                .addParameter(int.class, "index")
                .addStatement("return $L.argument(index)", details)
                .build())
        .addMethod(
            MethodSpec.methodBuilder(detailsMethod)
                .addJavadoc(
                    "{@return the details, or those of a bare code if no constructor has set them}")
                .addModifiers(PRIVATE)
                .returns(ErrorDetails.class)
                .addStatement("return $L.orBare(details, this)", detailsType)
                .build());
    if (!domain.subtypes() && base.letsTraceWait()) {
      addTraceReaders(type);
    }
  }

  /** Each way to read the stack trace first drops the factory's frame. */
  private void addTraceReaders(TypeSpec.Builder type) {
    type.addMethod(
        Specs.override("getStackTrace", ArrayTypeName.of(StackTraceElement.class))
            .addStatement("$L.beforeTraceIsRead(details, this)", detailsType)
            .addStatement("return super.getStackTrace()")
            .build());
    for (Class<?> sink : List.of(PrintStream.class, PrintWriter.class)) {
      type.addMethod(
          Specs.override("printStackTrace", TypeName.VOID)
              .addParameter(sink, "out")
              .addStatement("$L.beforeTraceIsRead(details, this)", detailsType)
              .addStatement("super.printStackTrace(out)")
              .build());
    }
  }

  private MethodSpec.Builder addContext() {
    return Specs.override("addContext", self)
        .addModifiers(FINAL)
        .addParameter(String.class, "context");
  }

  private MethodSpec.Builder initCause() {
    return Specs.override("initCause", self)
        .addModifiers(FINAL, SYNCHRONIZED)
        .addParameter(Throwable.class, "cause");
  }

  private static MethodSpec.Builder returning(String name, TypeName type, String expression) {
    return Specs.override(name, type).addModifiers(FINAL).addStatement("return $L", expression);
  }
}
