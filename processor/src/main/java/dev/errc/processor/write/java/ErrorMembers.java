package dev.errc.processor.write.java;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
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

  /** The constructor by which {@code create} makes a nested subclass. */
  static final MethodSpec DETAILS_CONSTRUCTOR =
      MethodSpec.constructorBuilder()
          .addJavadoc("For {@code create}.\n@param details the code and its arguments")
          .addModifiers(PRIVATE)
          .addParameter(ErrorDetails.class, "details")
          .addStatement("super(details)")
          .build();

  private static final ClassName DETAILS = ClassName.get(ErrorDetails.class);
  private static final ClassName THROWABLE = ClassName.get(Throwable.class);

  /**
   * What it takes to make an error, by a constructor or by a factory.
   *
   * @param tags a {@code @param} line for each parameter
   * @param details an expression for the error's details
   */
  record Making(String tags, CodeBlock details) {}

  final Domain domain;
  final Target target;
  final ClassName parent;

  private final ParameterTypes types = new ParameterTypes();
  private final ClassName errc;

  /** A variable of one of these names would hide the type or package that a body starts with. */
  private final Set<String> reservedVariables = new HashSet<>();

  ErrorMembers(Domain domain, Target target) {
    this.domain = domain;
    this.target = target;
    this.parent = Specs.className(domain.exception());
    this.errc = Specs.className(domain.errc());
    Set<String> otherTypes = otherTypes(domain);
    for (ClassName type : List.of(errc, DETAILS)) {
      reservedVariables.add(type.simpleName());
      if (hasNamesake(type, otherTypes)) { // It may then be written with its package.
        reservedVariables.add(type.canonicalName().split("\\.", 2)[0]);
      }
    }
  }

  /** The exception's member types by simple name, and the types it mentions by qualified name. */
  private static Set<String> otherTypes(Domain domain) {
    Set<String> types = new HashSet<>(domain.base().memberTypes());
    types.add(ClassName.get(domain.base().type()).topLevelClassName().canonicalName());
    types.add(ClassName.get(domain.origin().element()).topLevelClassName().canonicalName());
    types.add(domain.errc().qualified());
    for (DeclaredError error : domain.errors()) {
      if (domain.subtypes()) {
        types.add(error.subtype());
      }
      error.parameters().forEach(parameter -> types.addAll(parameter.topLevelTypes()));
    }
    return types;
  }

  private static boolean hasNamesake(ClassName type, Set<String> others) {
    String ending = "." + type.simpleName();
    return others.contains(type.simpleName())
        || others.stream()
            .anyMatch(other -> other.endsWith(ending) && !other.equals(type.canonicalName()));
  }

  /** Gives a method the error's parameters, and if asked a cause after them. */
  Making addParameters(MethodSpec.Builder method, DeclaredError error, boolean addsCause) {
    Set<String> taken = new HashSet<>(reservedVariables);
    StringBuilder tags = new StringBuilder();
    CodeBlock.Builder values = CodeBlock.builder();
    String cause = "/* no cause */ null";
    int count = error.parameters().size();
    for (int i = 0; i < count; i++) {
      Parameter parameter = error.parameters().get(i);
      String variable = Names.claim(parameter.name(), taken);
      boolean isArray = parameter.type().getKind() == TypeKind.ARRAY;
      method.addParameter(declaredType(parameter), variable);
      tags.append("\n@param " + variable + " " + describe(error, parameter));
      // Without the cast, a lone array would be spread into many arguments.
      if (count == 1 && isArray) {
        values.add(", ($T) $L", Object.class, variable);
      } else {
        values.add(", $L", variable);
      }
      if (i == count - 1 && parameter.throwable()) {
        cause = variable;
      } else if (i == count - 1 && isArray && error.varargs() && !addsCause) {
        makeVarargs(method, parameter);
      }
    }
    if (addsCause) {
      cause = Names.claim("cause", taken);
      method.addParameter(THROWABLE, cause);
      tags.append("\n@param " + cause + " what led to this error, or null");
    }
    return new Making(
        tags.toString(),
        CodeBlock.of("$T.of($T.$L, $L$L)", DETAILS, errc, error.constant(), cause, values.build()));
  }

  private static void makeVarargs(MethodSpec.Builder method, Parameter last) {
    method.varargs();
    if (last.isGeneric()) {
      method.addAnnotation(SafeVarargs.class).addAnnotation(Specs.suppress(List.of("varargs")));
    }
  }

  /** The parameter's type with its type annotations. */
  TypeName declaredType(Parameter parameter) {
    return types.annotated(parameter);
  }

  /** An expression for an argument, of its declared type. */
  CodeBlock argument(Parameter parameter, int index) {
    return types.plain(parameter).equals(ClassName.OBJECT)
        ? CodeBlock.of("errorArgument($L)", index)
        : CodeBlock.of("($T) errorArgument($L)", types.plain(parameter), index);
  }

  /** Starts a nested subclass. */
  TypeSpec.Builder subclass(String name, Modifier visibility) {
    return TypeSpec.classBuilder(name)
        .addModifiers(visibility, STATIC, FINAL)
        .superclass(parent)
        .addField(Specs.SERIAL_VERSION);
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
