package dev.errc.processor.write.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.errc.processor.model.Attribute;
import dev.errc.processor.model.Base;
import dev.errc.processor.model.Domain;
import java.util.ArrayList;
import java.util.List;

/** Makes an exception whose base is {@code SQLException} report its number and its SQLSTATE. */
final class SqlGetterWriter {
  private static final String ATTRIBUTE = "sqlState";

  private SqlGetterWriter() {}

  static List<MethodSpec> methods(Domain domain) {
    List<MethodSpec> methods = new ArrayList<>();
    if (domain.base().sqlGetters().contains(Base.SQL_ERROR_CODE)) {
      methods.add(
          Specs.override(Base.SQL_ERROR_CODE, TypeName.INT)
              .addStatement("return errorCode().value()")
              .build());
    }
    if (domain.base().sqlGetters().contains(Base.SQL_STATE)) {
      MethodSpec.Builder state = Specs.override(Base.SQL_STATE, ClassName.get(String.class));
      for (Attribute attribute : domain.enumShape().attributes()) {
        if (attribute.name().equals(ATTRIBUTE)) {
          CodeBlock read = CodeBlock.of("errorCode().$L()", ATTRIBUTE);
          state
              .addStatement(
                  "$T state = $L",
                  String.class,
                  attribute.isText() ? read : CodeBlock.of("$T.valueOf($L)", String.class, read))
              .beginControlFlow("if (!state.isEmpty())")
              .addStatement("return state")
              .endControlFlow();
        }
      }
      methods.add(
          state
              .addStatement("$T id = errorCode().id()", String.class)
              .addStatement(
                  "return id.matches($S) ? id : super.$L()", "[0-9A-Z]{5}", Base.SQL_STATE)
              .build());
    }
    return methods;
  }
}
