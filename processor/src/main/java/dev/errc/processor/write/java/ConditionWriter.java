package dev.errc.processor.write.java;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.errc.ErrorCode;
import dev.errc.ErrorCondition;
import dev.errc.ErrorKind;
import dev.errc.processor.model.ConditionSet;
import dev.errc.processor.model.DeclaredCondition;
import dev.errc.processor.model.Literal;
import dev.errc.processor.write.SourceFile;
import dev.errc.spi.ConditionTable;
import java.util.Locale;
import java.util.Optional;

/** Writes the enum of a set of conditions. */
final class ConditionWriter {
  private static final String HOLDER = "Declared";

  private final ConditionSet set;

  private final ClassName self;

  private ConditionWriter(ConditionSet set) {
    this.set = set;

    this.self = Specs.className(set.type());
  }

  static SourceFile write(ConditionSet set, Target target) {
    return SourceText.of(new ConditionWriter(set).type(), target);
  }

  private TypeSpec type() {
    TypeSpec.Builder type =
        Specs.topLevel(
                TypeSpec.enumBuilder(self),
                set.origin(),
                "Conditions that codes of any domain can meet.")
            .addSuperinterface(ErrorCondition.class);
    for (DeclaredCondition condition : set.conditions()) {
      String javadoc = Javadoc.of(condition.doc(), Javadoc.text(condition.message()));
      type.addEnumConstant(
          condition.name().constant(), Specs.enumConstant(javadoc, condition.doc()));
    }
    ClassName string = ClassName.get(String.class);
    return type.addMethod(
            MethodSpec.methodBuilder("of")
                .addJavadoc(
                    "Finds the most specific condition of a code, or among equals the first declared.\n\n")
                .addJavadoc("@param code a code of any category\n")
                .addJavadoc("@return the condition, or nothing if the code meets none of these")
                .addModifiers(PUBLIC, STATIC)
                .returns(ParameterizedTypeName.get(ClassName.get(Optional.class), self))
                .addParameter(ErrorCode.class, "code")
                .addStatement("return $L.table.mostSpecific(code)", HOLDER)
                .build())
        .addMethod(
            Specs.override("message", string)
                .addStatement("return message($T.ROOT)", Locale.class)
                .build())
        .addMethod(
            Specs.override("message", string)
                .addParameter(Locale.class, "locale")
                .addStatement("return $L.table.message(this, locale)", HOLDER)
                .build())
        .addMethod(
            Specs.override("includes", TypeName.BOOLEAN)
                .addParameter(ErrorCode.class, "code")
                .addStatement("return $L.table.includes(this, code)", HOLDER)
                .build())
        .addType(tableHolder())
        .build();
  }

  private TypeSpec tableHolder() {
    TypeName table = ParameterizedTypeName.get(ClassName.get(ConditionTable.class), self);
    CodeBlock arguments =
        set.locales().isEmpty()
            ? CodeBlock.of("values()")
            : CodeBlock.of("values(), $L", Specs.translations(set.origin(), set.locales(), self));
    MethodSpec.Builder define =
        MethodSpec.methodBuilder("define")
            .addJavadoc("{@return the filled table}")
            .addModifiers(PRIVATE, STATIC)
            .returns(table)
            .addCode("$T rows = new $T<>($L);\n", table, ConditionTable.class, arguments);
    set.conditions().forEach(condition -> define.addStatement(row(condition)));
    return TypeSpec.classBuilder(HOLDER)
        .addJavadoc("Loaded on first use, so that conditions and domains can refer to each other.")
        .addModifiers(PRIVATE, STATIC, FINAL)
        .addField(
            FieldSpec.builder(table, "table", STATIC, FINAL)
                .addJavadoc("What each condition says and takes in.")
                .initializer("define()")
                .build())
        .addMethod(Specs.UNUSED_CONSTRUCTOR)
        .addMethod(define.addStatement("return rows").build())
        .build();
  }

  private CodeBlock row(DeclaredCondition condition) {
    CodeBlock.Builder row =
        CodeBlock.builder()
            .add(
                "rows.define($L, $L)",
                condition.name().constant(),
                Literal.of(condition.message()));
    for (DeclaredCondition other : set.conditions()) {
      if (other.implies().contains(condition.name())) {
        row.add("\n.impliedBy($L)", other.name().constant());
      }
    }
    for (ErrorKind kind : condition.kinds()) {
      row.add("\n.kind($T.$L)", ErrorKind.class, kind.name());
    }
    for (DeclaredCondition.Inclusion codes : condition.includes()) {
      if (codes.constants().isEmpty()) {
        row.add("\n.category($T.INSTANCE)", Specs.className(codes.category()));
      } else {
        ClassName errc = Specs.className(codes.errc());
        row.add(
            "\n.codes($L)",
            codes.constants().stream()
                .map(constant -> CodeBlock.of("$T.$L", errc, constant))
                .collect(CodeBlock.joining(",\n    ")));
      }
    }
    return row.build();
  }
}
