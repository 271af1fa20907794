package dev.errc.processor.write;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.errc.CodedError;
import dev.errc.ErrorKind;
import dev.errc.processor.model.ConditionName;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Parameter;
import dev.errc.processor.model.Text;
import dev.errc.spi.DeclaredCategory;
import dev.errc.spi.ErrorDetails;
import dev.errc.spi.ErrorRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Writes a domain's category: its message lookup switch and its condition equivalence table. */
final class CategoryWriter {
  private final Domain domain;
  private final Scope scope;

  private CategoryWriter(Domain domain) {
    this.domain = domain;
    this.scope = new Scope(domain, Set.of());
  }

  static SourceFile write(Domain domain) {
    return new CategoryWriter(domain).write();
  }

  private SourceFile write() {
    ClassName category = scope.of(domain.category());
    TypeSpec.Builder type =
        scope
            .topLevelType(
                TypeSpec.classBuilder(category),
                "The category of the " + Javadoc.text(domain.name()) + " domain.")
            .addModifiers(FINAL)
            .superclass(
                ParameterizedTypeName.get(
                    scope.of(DeclaredCategory.class), scope.of(domain.errc())))
            .addField(
                FieldSpec.builder(category, "INSTANCE", PUBLIC, STATIC, FINAL)
                    .addJavadoc("The only instance.\n")
                    .initializer("new $T()", category)
                    .build())
            .addField(ExceptionWriter.SERIAL_VERSION)
            .addMethod(constructor());

    Switch templates = new Switch("throw new " + scope.of(AssertionError.class) + "(value)");
    Switch equivalences = new Switch(null);
    Switch descriptions = new Switch(null);
    for (DeclaredError error : domain.errors()) {
      templates.add(error.code(), Literal.of(error.message()), 0);
      addRow(equivalences, error, equivalences(error));
      addRow(descriptions, error, description(error));
    }
    templates.addTo(
        type,
        hook("template").returns(scope.of(String.class)).addParameter(int.class, "value").build());
    addRows(type, "equivalences", equivalences);
    addRows(type, "describe", descriptions);

    type.addMethod(
            hook("newException")
                .returns(scope.of(CodedError.class))
                .addParameter(scope.of(ErrorDetails.class), "details")
                .addStatement("return $T.create(details)", scope.of(domain.exception()))
                .build())
        .addMethod(
            MethodSpec.methodBuilder("readResolve")
                .addJavadoc("Keeps the instance single.\n\n@return the only instance\n")
                .addModifiers(PRIVATE)
                .returns(scope.of(Object.class))
                .addStatement("return INSTANCE")
                .build());
    return scope.file(type);
  }

  private MethodSpec constructor() {
    String values = Literal.of(domain.errors().stream().map(DeclaredError::code).toList());
    return MethodSpec.constructorBuilder()
        .addJavadoc("Pairs the constants with their numbers.\n")
        .addModifiers(PRIVATE)
        .addStatement(
            "super($L, $L, $L, $L,\n$T.values(),\nnew int[] {$L})",
            Literal.of(domain.name()),
            Literal.of(domain.idFormat()),
            Literal.of(domain.docs()),
            scope.translations(domain.locales(), scope.of(domain.category())),
            scope.of(domain.errc()),
            values)
        .build();
  }

  private List<String> equivalences(DeclaredError error) {
    List<String> calls = new ArrayList<>();
    if (error.kind() != ErrorKind.UNKNOWN) {
      calls.add(
          ".kind(" + scope.of(ErrorKind.class).canonicalName() + "." + error.kind().name() + ")");
    }
    for (ConditionName condition : error.conditions()) {
      calls.add(
          ".is(" + scope.of(condition.type()).canonicalName() + "." + condition.constant() + ")");
    }
    return calls;
  }

  private List<String> description(DeclaredError error) {
    List<String> calls = new ArrayList<>();
    for (Parameter parameter : error.parameters()) {
      String call = parameter.sensitive() ? ".sensitive(" : ".parameter(";
      List<String> classes =
          parameter.sensitive()
              ? List.of(scope.erased(parameter.type()))
              : scope.classesOf(parameter.type());
      calls.add(
          call
              + Literal.of(parameter.name())
              + ", "
              + String.join(".class, ", classes)
              + ".class)");
    }
    if (!error.id().isEmpty()) {
      calls.add(".id(" + Literal.of(error.id()) + ")");
    }
    for (Text alias : error.aliases()) {
      calls.add(".alias(" + Literal.of(alias.value()) + ")");
    }
    if (error.httpStatus() != 0) {
      calls.add(".httpStatus(" + error.httpStatus() + ")");
    }
    if (!error.help().isBlank()) {
      calls.add(".help(" + Literal.of(error.help()) + ")");
    }
    return calls;
  }

  private static void addRow(Switch table, DeclaredError error, List<String> calls) {
    if (!calls.isEmpty()) {
      String separator = calls.size() > 2 ? "\n    " : "";
      table.add(error.code(), "row" + separator + String.join(separator, calls), calls.size());
    }
  }

  private void addRows(TypeSpec.Builder type, String name, Switch table) {
    if (!table.isEmpty()) {
      table.addTo(
          type,
          hook(name)
              .addParameter(int.class, "value")
              .addParameter(scope.of(ErrorRow.class), "row")
              .build());
    }
  }

  private MethodSpec.Builder hook(String name) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(scope.annotation(Override.class))
        .addModifiers(PROTECTED);
  }
}
