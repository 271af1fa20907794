package dev.errc.processor.write.java;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.errc.CodedError;
import dev.errc.ErrorCode;
import dev.errc.processor.model.Base;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.write.SourceFile;
import dev.errc.spi.ErrorDetails;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import javax.lang.model.element.TypeElement;

/** Writes a domain's exception class. */
final class ExceptionWriter {
  private final Domain domain;
  private final Base base;
  private final TypeNames names;

  private ExceptionWriter(Domain domain) {
    Set<String> memberTypes = new HashSet<>(domain.base().memberTypes());
    if (domain.subtypes()) {
      for (DeclaredError error : domain.errors()) {
        memberTypes.add(error.subtype());
      }
    } else {
      memberTypes.add(FactoryWriter.UNTRACED);
    }
    this.domain = domain;
    this.base = domain.base();
    this.names = new TypeNames(domain, memberTypes);
  }

  static SourceFile write(Domain domain, boolean dispatches) {
    ExceptionWriter writer = new ExceptionWriter(domain);
    return JavaPrinter.print(writer.type(dispatches), writer.names);
  }

  private TypeSpec type(boolean dispatches) {
    TypeSpec.Builder type =
        Specs.topLevel(
                TypeSpec.classBuilder(domain.exception().simpleName()),
                domain.origin(),
                "An error of the " + Javadoc.text(domain.name()) + " domain.")
            .superclass(ClassName.get(base.type()))
            .addField(Specs.SERIAL_VERSION)
            .addMethod(constructor());
    ErrorMembers members = new ErrorMembers(domain, names);
    Switch creation =
        domain.subtypes()
            ? new SubtypeWriter(members).addTo(type)
            : new FactoryWriter(members).addTo(type);
    type.addMethods(creation.methods(createHead(), "details.code().value()", List.of()));
    CodedErrorWriter codedError = new CodedErrorWriter(domain, names);
    codedError.addTo(type);
    type.addMethods(SqlGetterWriter.methods(domain, names));
    type.addMethods(DispatchWriter.methods(members, dispatches));
    addSerializationHook(
        type,
        "writeReplace",
        "the exception to write, with text for what cannot be serialized",
        "writable(this)");
    addSerializationHook(
        type,
        "readResolve",
        "this exception, or a plain one if only its writer knew its code",
        "resolve(this, " + codedError.anyCode() + ")");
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
      constructor.addStatement("details.hideFramesOf($L.class)", names.of(domain.exception()));
    } else if (!domain.subtypes()) {
      constructor.addStatement("$L.fromFactory(this)", names.of(ErrorDetails.class));
    }
    return constructor.build();
  }

  private String superArguments() {
    StringJoiner arguments = new StringJoiner(", ");
    for (Base.Role role : base.constructor().roles()) {
      arguments.add(
          switch (role) {
            case DETAILS -> "details";
            case CODE -> code();
            case MESSAGE ->
                base.takesCode() ? "details.formattedMessage()" : "details.fullMessage()";
            case CAUSE ->
                base.takesCode()
                    ? "details.causeForBase()"
                    : "/* details has the cause */ (" + names.of(Throwable.class) + ") null";
          });
    }
    return arguments.toString();
  }

  /** The code as the very type that the chosen constructor takes, so that no overload is closer. */
  private String code() {
    TypeElement type = base.constructor().codeType();
    if (type != null && type.getQualifiedName().contentEquals(ErrorCode.class.getName())) {
      return "details.code()";
    }
    // A cast to a generic interface would be unchecked, and the enum is one in any case.
    return "("
        + ((type == null || !type.getTypeParameters().isEmpty())
            ? names.of(domain.errc())
            : names.of(ClassName.get(type)))
        + ") details.code()";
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
  private void addSerializationHook(TypeSpec.Builder type, String name, String gives, String call) {
    if (!base.getters().contains(name)) {
      type.addMethod(
          MethodSpec.methodBuilder(name)
              .addJavadoc("$L", Javadoc.returning(gives))
              .addModifiers(FINAL)
              .returns(Object.class)
              .addStatement("return $L.$L", names.of(ErrorDetails.class), call)
              .build());
    }
  }
}
