package dev.errc.processor.write;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.errc.CodedError;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.spi.ErrorDetails;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Writes a domain's exception class. */
final class ExceptionWriter {
  static final String SERIAL_VERSION_DOC = "Fixed for all versions.\n";
  static final FieldSpec SERIAL_VERSION =
      FieldSpec.builder(long.class, "serialVersionUID", PRIVATE, STATIC, FINAL)
          .addJavadoc(SERIAL_VERSION_DOC)
          .initializer("1L")
          .build();

  private final Domain domain;
  private final Scope scope;
  private final ClassName self;
  private final ClassName details;

  private ExceptionWriter(Domain domain) {
    Set<String> memberTypes = new HashSet<>(domain.base().memberTypes());
    if (domain.subtypes()) {
      domain.errors().forEach(error -> memberTypes.add(error.subtype()));
    } else {
      memberTypes.add(FactoryWriter.UNTRACED);
    }
    this.domain = domain;
    this.scope = new Scope(domain, memberTypes);
    this.self = scope.of(domain.exception());
    this.details = scope.of(ErrorDetails.class);
  }

  static SourceFile write(Domain domain, boolean dispatches) {
    return new ExceptionWriter(domain).write(dispatches);
  }

  private SourceFile write(boolean dispatches) {
    TypeSpec.Builder type =
        scope
            .topLevelType(
                TypeSpec.classBuilder(domain.exception().simpleName()),
                "An error of the " + Javadoc.text(domain.name()) + " domain.")
            .superclass(scope.of(domain.base().type()))
            .addField(SERIAL_VERSION);
    ErrorMembers members = new ErrorMembers(domain, scope);
    MemberText text = new MemberText();
    Switch creation =
        domain.subtypes()
            ? new SubtypeWriter(domain, scope, members, text).addTo(type)
            : new FactoryWriter(domain, scope, members, text).addTo(type);
    type.addMethod(constructor());
    creation.addTo(type, createMethod(!creation.isEmpty() || domain.subtypes()));
    addCodedErrorMethods(type);
    addDispatch(type, members, dispatches);
    if (!domain.base().getters().contains("readResolve")) {
      type.addMethod(readResolve());
    }
    if (!domain.base().getters().contains("writeReplace")) {
      type.addMethod(writeReplace());
    }
    if (!domain.subtypes() && !domain.base().holdsDetails() && domain.base().letsTraceWait()) {
      addTraceReaders(type);
    }
    return scope.file(type, text);
  }

  private MethodSpec constructor() {
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder()
            .addJavadoc("Creates the exception.\n\n@param details its code and arguments\n")
            .addModifiers(PRIVATE)
            .addParameter(details, "details");
    switch (domain.base().constructor()) {
      case DETAILS -> constructor.addStatement("super(details)");
      case MESSAGE -> constructor.addStatement("super(details.fullMessage())");
      case NOTHING -> constructor.addStatement("super()");
      // The details keep the cause, so that one that is not serializable can be replaced.
      case MESSAGE_AND_CAUSE ->
          constructor.addStatement(
              "super(details.fullMessage(), ($T) null)", scope.of(Throwable.class));
    }
    if (!domain.base().holdsDetails()) {
      constructor.addStatement("this.details = details");
    }
    if (!domain.subtypes() && domain.base().letsTraceWait()) {
      constructor.addStatement("details.hideFramesOf($T.class)", self);
    } else if (!domain.subtypes()) {
      constructor.addStatement("$T.fromFactory(this)", details);
    }
    return constructor.build();
  }

  /** Each way to read the stack trace first drops the factory's frame. */
  private void addTraceReaders(TypeSpec.Builder type) {
    type.addMethod(
        scope
            .override("getStackTrace", ArrayTypeName.of(scope.of(StackTraceElement.class)))
            .addStatement("$T.beforeTraceIsRead(details, this)", details)
            .addStatement("return super.getStackTrace()")
            .build());
    for (Class<?> sink : List.of(PrintStream.class, PrintWriter.class)) {
      type.addMethod(
          scope
              .override("printStackTrace", TypeName.VOID)
              .addParameter(scope.of(sink), "out")
              .addStatement("$T.beforeTraceIsRead(details, this)", details)
              .addStatement("super.printStackTrace(out)")
              .build());
    }
  }

  private MethodSpec writeReplace() {
    return MethodSpec.methodBuilder("writeReplace")
        .addJavadoc(
            "Leaves the text of what cannot be serialized.\n\n@return the exception to write\n")
        .addModifiers(FINAL)
        .returns(scope.of(Object.class))
        .addStatement("return $T.writable(this)", details)
        .build();
  }

  /** It returns an interface, because for a class the verifier would load every subtype. */
  private MethodSpec createMethod(boolean switches) {
    return MethodSpec.methodBuilder("create")
        .addJavadoc(
            "Creates the exception of a code.\n\n@param details the code and its arguments\n@return the exception\n")
        .addModifiers(STATIC)
        .returns(scope.of(CodedError.class))
        .addParameter(details, "details")
        .addCode(switches ? "int value = details.code().value();\n" : "")
        .build();
  }

  /** It is not private, so that the subclasses inherit it. */
  private MethodSpec readResolve() {
    return MethodSpec.methodBuilder("readResolve")
        .addJavadoc(
            "Replaces an error whose code only its writer knew.\n\n@return the exception to use\n")
        .addModifiers(FINAL)
        .returns(scope.of(Object.class))
        .addStatement("return $T.resolve(this, $L)", details, anyCode())
        .build();
  }

  /** An expression for details that are never null. */
  private String state() {
    return details.canonicalName() + ".orBare(details, this)";
  }

  /** An expression for the code, before it is cast to the domain's enum. */
  private String anyCode() {
    return domain.base().holdsDetails() ? "super.errorCode()" : state() + ".code()";
  }

  private void addCodedErrorMethods(TypeSpec.Builder type) {
    boolean inherits = domain.base().holdsDetails();
    ClassName errc = scope.of(domain.errc());
    ClassName string = scope.of(String.class);
    type.addMethod(
            scope
                .override("errorCode", errc)
                .addModifiers(FINAL)
                .addStatement("return ($T) $L", errc, anyCode())
                .build())
        .addMethod(
            scope
                .override("addContext", self)
                .addModifiers(FINAL)
                .addParameter(string, "context")
                .addCode(inherits ? "" : "details = " + state() + ";\n")
                .addStatement("$L.addContext(context)", inherits ? "super" : "details")
                .addStatement("return this")
                .build());
    if (inherits) {
      if (!domain.subtypes()) { // Factories take no extra cause, so this should keep their type.
        type.addMethod(
            initCause().addStatement("super.initCause(cause)").addStatement("return this").build());
      }
      return;
    }
    ClassName object = scope.of(Object.class);
    ClassName locale = scope.of(Locale.class);
    type.addSuperinterface(scope.of(CodedError.class))
        .addField(
            FieldSpec.builder(details, "details", PRIVATE)
                .addJavadoc(
                    "The code, arguments, cause and context. Null until the constructor sets it.\n")
                .build())
        .addMethod(
            returning(
                    "errorArguments",
                    ParameterizedTypeName.get(scope.of(Map.class), string, object),
                    state() + ".arguments()")
                .build())
        .addMethod(returning("errorMessage", string, state() + ".message($T.ROOT)", locale).build())
        .addMethod(
            returning("errorMessage", string, state() + ".message(locale)")
                .addParameter(locale, "locale")
                .build())
        .addMethod(
            returning(
                    "getMessage",
                    string,
                    "details == null && super.getMessage() != null\n? super.getMessage()\n: "
                        + state()
                        + ".fullMessage()")
                .build())
        .addMethod(
            returning(
                    "getCause",
                    scope.of(Throwable.class),
                    "$T.causeOf(details, super.getCause())",
                    details)
                .addModifiers(Modifier.SYNCHRONIZED)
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
                .addJavadoc("Gives an argument.\n\n@param index its position\n@return its value\n")
                .addModifiers(FINAL)
                .returns(object)
                .addParameter(int.class, "index")
                .addStatement("return $L.argument(index)", state())
                .build());
  }

  private MethodSpec.Builder initCause() {
    return scope
        .override("initCause", self)
        .addModifiers(FINAL, Modifier.SYNCHRONIZED)
        .addParameter(scope.of(Throwable.class), "cause");
  }

  private MethodSpec.Builder returning(
      String name, TypeName type, String expression, Object... arguments) {
    return scope
        .override(name, type)
        .addModifiers(FINAL)
        .addStatement("return " + expression, arguments);
  }

  private void addDispatch(TypeSpec.Builder type, ErrorMembers members, boolean dispatches) {
    TypeElement handler = domain.origin().element();
    if (handler.getModifiers().contains(PRIVATE)) {
      return; // Already a finding.
    }
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("dispatch")
            .addJavadoc(
                "Calls the handler's method for this error, with its arguments.\n\n@param handler has a method for every error\n")
            .addModifiers(PUBLIC, FINAL)
            .addParameter(scope.of(handler), "handler");
    Switch calls = new Switch(null);
    for (DeclaredError error : dispatches ? domain.errors() : List.<DeclaredError>of()) {
      int count = error.parameters().size();
      StringJoiner call = new StringJoiner(", ", "handler." + error.method() + "(", ")");
      for (int i = 0; i < count; i++) {
        call.add(members.argument(error, i));
      }
      calls.add(error.code(), call.toString(), count);
    }
    if (!calls.isEmpty()) {
      method.addStatement("int value = errorCode().value()");
    }
    if (domain.errors().stream()
        .flatMap(error -> error.parameters().stream())
        .anyMatch(ErrorMembers::isGeneric)) {
      method.addAnnotation(scope.suppress(List.of("unchecked")));
    }
    calls.addTo(type, method.build());
  }
}
