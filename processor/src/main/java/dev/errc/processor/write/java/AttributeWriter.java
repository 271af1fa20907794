package dev.errc.processor.write.java;

import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.errc.processor.model.Attribute;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import java.util.List;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** Writes the enum's method for an attribute. It is a switch, so reading one allocates nothing. */
final class AttributeWriter {
  private AttributeWriter() {}

  static List<MethodSpec> methods(Domain domain, Attribute attribute, TypeNames names) {
    Attribute.Value fallback = attribute.fallback();
    Switch values =
        fallback == null
            ? Switch.exhaustive(names)
            : Switch.orElse(literal(fallback, attribute, names));
    for (DeclaredError error : domain.errors()) {
      Attribute.Value own = attribute.own().get(error.method());
      if (own != null) {
        values.add(error, literal(own, attribute, names), 0);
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

  private static String literal(Attribute.Value value, Attribute attribute, TypeNames names) {
    Object written = value.written();
    if (written instanceof VariableElement) {
      return names.of(TypeName.get(attribute.type())) + "." + value.text();
    } else if (written instanceof TypeMirror type) {
      return names.of(ParameterTypes.erased(TypeName.get(type))) + ".class";
    } else if (written instanceof String text) {
      return Literal.of(text);
    } else if (written instanceof Character letter) {
      String quoted = Literal.of(letter.toString());
      return "'" + quoted.substring(1, quoted.length() - 1).replace("'", "\\'") + "'";
    } else if (written instanceof Float || written instanceof Double) {
      String box = names.of(written.getClass());
      return switch (value.text()) {
        case "NaN" -> box + ".NaN";
        case "Infinity" -> box + ".POSITIVE_INFINITY";
        case "-Infinity" -> box + ".NEGATIVE_INFINITY";
        default -> value.text() + (written instanceof Float ? "f" : "");
      };
    }
    return value.text() + (written instanceof Long ? "L" : "");
  }
}
