package dev.errc.processor.write.java;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Names;
import dev.errc.processor.model.Parameter;
import dev.errc.spi.ErrorDetails;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;

/** What the subtypes and the static factories of one domain have in common. */
final class ErrorMembers {
  /** Serialization would call a method of one of these names. */
  static final Set<String> SERIALIZATION_HOOKS =
      Set.of("readResolve", "writeReplace", "readObjectNoData", "readObject", "writeObject");

  /**
   * What it takes to make an error, by a constructor or by a factory.
   *
   * @param tags a {@code @param} line for each parameter
   * @param details an expression for the error's details
   */
  record Making(String tags, String details) {}

  final Domain domain;
  final TypeNames names;
  final ClassName parent;
  final ParameterTypes types = new ParameterTypes();

  private final String errc;
  private final String details;

  /** A variable of one of these names would hide the type or package that a body starts with. */
  private final Set<String> reservedVariables = new HashSet<>();

  private final ClassName throwable = ClassName.get(Throwable.class);

  /** Its comment cannot be one line: from Java 18, doclint wants a sentence before the tag. */
  private final MethodSpec detailsConstructor =
      MethodSpec.constructorBuilder()
          .addJavadoc("For {@code create}.\n@param details the code and its arguments")
          .addModifiers(PRIVATE)
          .addParameter(ErrorDetails.class, "details")
          .addStatement("super(details)")
          .build();

  ErrorMembers(Domain domain, TypeNames names) {
    this.domain = domain;
    this.names = names;
    this.parent = Specs.className(domain.exception());
    this.errc = names.of(domain.errc());
    this.details = names.of(ErrorDetails.class);
    reservedVariables.add(errc.split("\\.", 2)[0]);
    reservedVariables.add(details.split("\\.", 2)[0]);
  }

  /** Gives a method the error's parameters, and if asked a cause after them. */
  Making addParameters(MethodSpec.Builder method, DeclaredError error, boolean addsCause) {
    Set<String> taken = new HashSet<>(reservedVariables);
    StringBuilder tags = new StringBuilder();
    StringBuilder values = new StringBuilder();
    String cause = "/* no cause */ null";
    int count = error.parameters().size();
    for (int i = 0; i < count; i++) {
      Parameter parameter = error.parameters().get(i);
      String variable = Names.claim(parameter.name(), taken);
      boolean isArray = parameter.type().getKind() == TypeKind.ARRAY;
      method.addParameter(types.annotated(parameter), variable);
      tags.append("\n@param " + variable + " " + describe(error, parameter));
      // Without the cast, a lone array would be spread into many arguments.
      values
          .append(count == 1 && isArray ? ", (" + names.of(Object.class) + ") " : ", ")
          .append(variable);
      if (i == count - 1 && parameter.throwable()) {
        cause = variable;
      } else if (i == count - 1 && isArray && error.varargs() && !addsCause) {
        makeVarargs(method, parameter);
      }
    }
    if (addsCause) {
      cause = Names.claim("cause", taken);
      method.addParameter(throwable, cause);
      tags.append("\n@param " + cause + " what led to this error, or null");
    }
    return new Making(
        tags.toString(),
        details + ".of(" + errc + "." + error.constant() + ", " + cause + values + ")");
  }

  private static void makeVarargs(MethodSpec.Builder method, Parameter last) {
    method.varargs();
    if (last.isGeneric()) {
      method.addAnnotation(SafeVarargs.class).addAnnotation(Specs.suppress(List.of("varargs")));
    }
  }

  /** An expression for an argument, of its declared type. */
  String argument(Parameter parameter, int index) {
    String type = names.of(types.plain(parameter));
    return (type.equals(names.of(Object.class)) ? "" : "(" + type + ") ")
        + "errorArgument("
        + index
        + ")";
  }

  /** Starts a nested subclass, which has a private constructor for details. */
  TypeSpec.Builder subclass(String name, Modifier visibility) {
    return TypeSpec.classBuilder(name)
        .addModifiers(visibility, STATIC, FINAL)
        .superclass(parent)
        .addField(Specs.SERIAL_VERSION)
        .addMethod(detailsConstructor);
  }

  /** An override that captures no stack trace. */
  MethodSpec noStackTrace() {
    return Specs.override("fillInStackTrace", TypeName.get(domain.base().fillType()))
        .addJavadoc("Captures nothing.")
        .addStatement("return this")
        .build();
  }

  static String describe(DeclaredError error, Parameter parameter) {
    return error
        .doc()
        .parameters()
        .getOrDefault(parameter.name(), "the error's " + parameter.name());
  }
}
