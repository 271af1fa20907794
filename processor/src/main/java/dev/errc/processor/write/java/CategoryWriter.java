package dev.errc.processor.write.java;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.errc.CodedError;
import dev.errc.ErrorKind;
import dev.errc.processor.model.Companion;
import dev.errc.processor.model.ConditionName;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Literal;
import dev.errc.processor.model.Parameter;
import dev.errc.processor.model.Text;
import dev.errc.processor.write.SourceFile;
import dev.errc.spi.DeclaredCategory;
import dev.errc.spi.DomainRow;
import dev.errc.spi.ErrorDetails;
import dev.errc.spi.ErrorRow;
import java.util.ArrayList;
import java.util.List;

/** Writes a domain's category: its message lookup switch and its condition equivalence table. */
final class CategoryWriter {
  private final Domain domain;
  private final ClassName self;
  private final ParameterTypes types = new ParameterTypes();

  private CategoryWriter(Domain domain) {
    this.domain = domain;
    this.self = Specs.className(domain.category());
  }

  static SourceFile write(Domain domain, Target target) {
    return SourceText.of(new CategoryWriter(domain).type(target), target);
  }

  private TypeSpec type(Target target) {
    Switch templates = Switch.exhaustive(target);
    Switch equivalences = Switch.ofStatements(target);
    Switch descriptions = Switch.ofStatements(target);
    for (DeclaredError error : domain.errors()) {
      templates.add(error, Literal.of(error.message()), 0);
      addRow(equivalences, error, equivalences(error), 0);
      addDescription(descriptions, error);
    }

    return Specs.topLevel(
            TypeSpec.classBuilder(self),
            domain.origin(),
            "The category of the " + Javadoc.text(domain.name()) + " domain.")
        .addModifiers(FINAL)
        .superclass(
            ParameterizedTypeName.get(
                ClassName.get(DeclaredCategory.class), Specs.className(domain.errc())))
        .addField(
            FieldSpec.builder(self, "INSTANCE", PUBLIC, STATIC, FINAL)
                .addJavadoc("The only instance.")
                .initializer("new $T()", self)
                .build())
        .addField(Specs.SERIAL_VERSION)
        .addMethod(constructor())
        .addMethods(
            templates.methods(
                Specs.override("template", PROTECTED)
                    .returns(String.class)
                    .addParameter(int.class, "value")
                    .build()))
        .addMethods(rowMethods("equivalences", equivalences))
        .addMethods(rowMethods("describe", descriptions))
        .addMethod(newException())
        .addTypes(companionFields())
        .addMethod(
            MethodSpec.methodBuilder("readResolve")
                .addJavadoc("{@return the only instance, in place of a deserialized one}")
                .addModifiers(PRIVATE)
                .returns(Object.class)
                .addStatement("return INSTANCE")
                .build())
        .build();
  }

  private MethodSpec constructor() {
    StringBuilder numbers = new StringBuilder();
    for (DeclaredError error : domain.errors()) {
      numbers.append(error.code()).append(", // ").append(error.constant()).append('\n');
    }
    return MethodSpec.constructorBuilder()
        .addJavadoc("Pairs the constants with their numbers.")
        .addModifiers(PRIVATE)
        .addCode(
            "super(\n$>$>$L,\n$T.values(),\nnew int[] {\n$>$L$<});\n$<$<",
            domainRow(),
            Specs.className(domain.errc()),
            numbers.toString())
        .build();
  }

  /** An expression with the domain's name, and each of its settings that is not the default. */
  private CodeBlock domainRow() {
    CodeBlock.Builder row =
        CodeBlock.builder().add("new $T($L)$>$>", DomainRow.class, Literal.of(domain.name()));
    if (!domain.idFormat().equals(domain.name() + ":%d")) {
      row.add("\n.idFormat($L)", Literal.of(domain.idFormat()));
    }
    if (!domain.messageFormat().equals(Domain.DEFAULT_FORMAT)) {
      row.add("\n.messageFormat($L)", Literal.of(domain.messageFormat()));
    }
    if (!domain.docs().isEmpty()) {
      row.add("\n.docs($L)", Literal.of(domain.docs()));
    }
    if (!domain.language().isEmpty()) {
      row.add("\n.language($L)", Literal.of(domain.language()));
    }
    if (!domain.locales().isEmpty()) {
      row.add("\n.translations($L)", Specs.translations(domain.origin(), domain.locales(), self));
    }
    return row.add("$<$<").build();
  }

  private List<TypeSpec> companionFields() {
    Companion companion = domain.enumShape().companion();
    return companion == null ? List.of() : new CompanionWriter(domain, companion).fieldsInterface();
  }

  private MethodSpec newException() {
    return Specs.override("newException", PROTECTED)
        .returns(CodedError.class)
        .addParameter(ErrorDetails.class, "details")
        .addStatement(
            domain.exceptions()
                ? CodeBlock.of("return $T.create(details)", Specs.className(domain.exception()))
                : CodeBlock.of("return details.plainException()"))
        .build();
  }

  private static List<CodeBlock> equivalences(DeclaredError error) {
    List<CodeBlock> calls = new ArrayList<>();
    if (error.kind() != ErrorKind.UNKNOWN) {
      calls.add(CodeBlock.of(".kind($T.$L)", ErrorKind.class, error.kind().name()));
    }
    for (ConditionName condition : error.conditions()) {
      calls.add(
          CodeBlock.of(".is($T.$L)", Specs.className(condition.type()), condition.constant()));
    }
    return calls;
  }

  private void addDescription(Switch table, DeclaredError error) {
    List<CodeBlock> calls = new ArrayList<>();
    int typeArguments = 0;
    for (Parameter parameter : error.parameters()) {
      // A sensitive argument is never restored, so its type arguments are of no use.
      List<TypeName> classes = types.classes(parameter);
      classes = parameter.sensitive() ? classes.subList(0, 1) : classes;
      CodeBlock.Builder call =
          CodeBlock.builder()
              .add(parameter.sensitive() ? ".sensitive($S" : ".parameter($S", parameter.name());
      for (TypeName type : classes) {
        call.add(", $T.class", type);
      }
      calls.add(call.add(")").build());
      typeArguments += classes.size() - 1;
    }
    if (!error.id().isEmpty()) {
      calls.add(CodeBlock.of(".id($L)", Literal.of(error.id())));
    }
    for (Text alias : error.aliases()) {
      calls.add(CodeBlock.of(".alias($L)", Literal.of(alias.value())));
    }
    if (error.httpStatus() != 0) {
      calls.add(CodeBlock.of(".httpStatus($L)", error.httpStatus()));
    }
    if (!error.help().isBlank()) {
      calls.add(CodeBlock.of(".help($L)", Literal.of(error.help())));
    }
    addRow(table, error, calls, typeArguments);
  }

  private static void addRow(
      Switch table, DeclaredError error, List<CodeBlock> calls, int moreOperands) {
    if (!calls.isEmpty()) {
      CodeBlock row =
          CodeBlock.of(calls.size() > 1 ? "row\n$L" : "row$L", CodeBlock.join(calls, "\n"));
      table.add(error, row, calls.size() + moreOperands);
    }
  }

  private static List<MethodSpec> rowMethods(String name, Switch table) {
    return table.isEmpty()
        ? List.of()
        : table.methods(
            Specs.override(name, PROTECTED)
                .addParameter(int.class, "value")
                .addParameter(ErrorRow.class, "row")
                .build());
  }
}
