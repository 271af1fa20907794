package dev.errc.processor.write.java;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.errc.CodedError;
import dev.errc.ErrorCode;
import dev.errc.processor.model.Base;
import dev.errc.processor.model.Domain;
import dev.errc.processor.write.SourceFile;
import dev.errc.spi.ErrorDetails;
import java.util.List;
import javax.lang.model.element.TypeElement;

/** Writes a domain's exception class. */
final class ExceptionWriter {
  private final Domain domain;
  private final Target target;
  private final Base base;
  private final ClassName self;

  private ExceptionWriter(Domain domain, Target target) {
    this.domain = domain;
    this.target = target;
    this.base = domain.base();
    this.self = Specs.className(domain.exception());
  }

  static SourceFile write(Domain domain, Target target, boolean dispatches) {
    TypeSpec type = new ExceptionWriter(domain, target).type(dispatches);
    return SourceText.of(type, target, domain.base().memberTypes());
  }

  private TypeSpec type(boolean dispatches) {
    TypeSpec.Builder type =
        Specs.topLevel(
                TypeSpec.classBuilder(self),
                domain.origin(),
                "An error of the " + Javadoc.text(domain.name()) + " domain.")
            .superclass(ClassName.get(base.type()))
            .addField(Specs.SERIAL_VERSION)
            .addMethod(constructor());
    ErrorMembers members = new ErrorMembers(domain, target);
    Switch creation =
        domain.subtypes()
            ? new SubtypeWriter(members).addTo(type)
            : new FactoryWriter(members).addTo(type);

    CodedErrorWriter codedError = new CodedErrorWriter(domain);
    codedError.addTo(type);
    type.addMethods(SqlGetterWriter.methods(domain));
    type.addMethods(DispatchWriter.methods(members, dispatches));
    type.addMethods(creation.methods(createHead(), "details.code().value()", List.of()));
    addSerializationHook(
        type,
        "writeReplace",
        "the exception to write, with text for what cannot be serialized",
        CodeBlock.of("writable(this)"));
    addSerializationHook(
        type,
        "readResolve",
        "this exception, or a plain one if only its writer knew its code",
        CodeBlock.of("resolve(this, $L)", codedError.anyCode()));
    return type.build();
  }

  private MethodSpec constructor() {
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder()
            .addJavadoc("Takes over the details.\n@param details the code and its arguments")
            .addModifiers(PRIVATE)
            .addParameter(ErrorDetails.class, "details")
            .addStatement("super($L)", superArguments());
    if (!base.holdsDetails()) {
      constructor.addStatement("this.details = details");
    } else if (base.takesCode()) {
      constructor.addStatement("details.giveTo(this)");
    }
    // A stack trace should start at the caller of a factory, and not in the factory.
    if (!domain.subtypes() && base.letsTraceWait() && !(base.holdsDetails() && base.takesCode())) {
      constructor.addStatement("details.hideFramesOf($T.class)", self);
    } else if (!domain.subtypes()) {
      constructor.addStatement("$T.fromFactory(this)", ErrorDetails.class);
    }
    return constructor.build();
  }

  private CodeBlock superArguments() {
    return base.constructor().roles().stream()
        .map(this::superArgument)
        .collect(CodeBlock.joining(", "));
  }

  private CodeBlock superArgument(Base.Role role) {
    return switch (role) {
      case DETAILS -> CodeBlock.of("details");
      case CODE -> code();
      case MESSAGE ->
          CodeBlock.of(base.takesCode() ? "details.formattedMessage()" : "details.fullMessage()");
      case CAUSE ->
          base.takesCode()
              ? CodeBlock.of("details.causeForBase()")
              : CodeBlock.of("/* details has the cause */ ($T) null", Throwable.class);
    };
  }

  /** The code as the very type that the chosen constructor takes, so that no overload is closer. */
  private CodeBlock code() {
    TypeElement type = base.constructor().codeType();
    if (type != null && type.getQualifiedName().contentEquals(ErrorCode.class.getName())) {
      return CodeBlock.of("details.code()");
    }
    // A cast to a generic interface would be unchecked, and the enum is one in any case.
    boolean castsToEnum = type == null || !type.getTypeParameters().isEmpty();
    return CodeBlock.of("($T) details.code()", castsToEnum ? Specs.className(domain.errc()) : type);
  }

  /** It returns an interface, because for a class the verifier would load every subtype. */
  private static MethodSpec createHead() {
    return MethodSpec.methodBuilder("create")
        .addJavadoc("Creates the exception of a code.\n")
        .addJavadoc("@param details the code and its arguments\n@return the exception")
        .addModifiers(STATIC)
        .returns(CodedError.class)
        .addParameter(ErrorDetails.class, "details")
        .build();
  }

  /** A base's own hook stands. This one is not private, so that the subclasses inherit it. */
  private void addSerializationHook(
      TypeSpec.Builder type, String name, String gives, CodeBlock call) {
    if (!base.getters().contains(name)) {
      type.addMethod(
          MethodSpec.methodBuilder(name)
              .addJavadoc("$L", Javadoc.returning(gives))
              .addModifiers(FINAL)
              .returns(Object.class)
              .addStatement("return $T.$L", ErrorDetails.class, call)
              .build());
    }
  }
}
