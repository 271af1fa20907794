package dev.errc.processor.write.java;

import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.errc.processor.model.Attribute;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Literal;
import java.util.List;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** Writes the enum's method for an attribute. It is a switch, so reading one allocates nothing. */
final class AttributeWriter {
  private AttributeWriter() {}

  static List<MethodSpec> methods(Domain domain, Target target, Attribute attribute) {
    Attribute.Value fallback = attribute.fallback();
    Switch values =
        fallback == null
            ? Switch.exhaustive(target)
            : Switch.orElse(target, literal(fallback, attribute));
    for (DeclaredError error : domain.errors()) {
      Attribute.Value own = attribute.own().get(error.method());
      if (own != null) {
        values.add(error, literal(own, attribute), 0);
      }
    }
    MethodSpec.Builder head =
        MethodSpec.methodBuilder(attribute.name())
            .addJavadoc("{@return the error's $L}", attribute.name())
            .addModifiers(PUBLIC)
            .returns(TypeName.get(attribute.type()));
    if (domain.enumShape().implemented().contains(attribute.name())) {
      head.addAnnotation(Override.class);
    }
    return values.methods(head.build(), "value()", List.of());
  }

  static CodeBlock literal(Attribute.Value value, Attribute attribute) {
    Object written = value.written();
    if (written instanceof VariableElement) {
      return CodeBlock.of("$T.$L", attribute.type(), value.text());
    } else if (written instanceof TypeMirror type) {
      return CodeBlock.of("$T.class", ParameterTypes.erased(TypeName.get(type)));
    } else if (written instanceof String text) {
      return Literal.of(text);
    } else if (written instanceof Character letter) {
      return Literal.of(letter);
    } else if (written instanceof Float || written instanceof Double) {
      return switch (value.text()) {
        case "NaN" -> CodeBlock.of("$T.NaN", written.getClass());
        case "Infinity" -> CodeBlock.of("$T.POSITIVE_INFINITY", written.getClass());
        case "-Infinity" -> CodeBlock.of("$T.NEGATIVE_INFINITY", written.getClass());
        default -> CodeBlock.of(written instanceof Float ? "$Lf" : "$L", value.text());
      };
    }
    return CodeBlock.of(written instanceof Long ? "$LL" : "$L", value.text());
  }
}
