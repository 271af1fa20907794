package dev.errc.processor.write.java;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.errc.CodedError;
import dev.errc.processor.model.Base;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.write.SourceFile;
import dev.errc.spi.ErrorDetails;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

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
    }
    // A stack trace should start at the caller of a factory, and not in the factory.
    if (!domain.subtypes() && base.letsTraceWait()) {
      constructor.addStatement("details.hideFramesOf($L.class)", names.of(domain.exception()));
    } else if (!domain.subtypes()) {
      constructor.addStatement("$L.fromFactory(this)", names.of(ErrorDetails.class));
    }
    return constructor.build();
  }

  private String superArguments() {
    return switch (base.constructor()) {
      case DETAILS -> "details";
      case MESSAGE -> "details.fullMessage()";
      case NOTHING -> "";
      // The details keep the cause, so that one that is not serializable can be replaced.
      case MESSAGE_AND_CAUSE ->
          "details.fullMessage(), /* details has the cause */ ("
              + names.of(Throwable.class)
              + ") null";
    };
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
