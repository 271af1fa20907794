package dev.errc.cli.read;

import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import dev.errc.cli.model.Syntax;
import dev.errc.cli.model.Value;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Chooses the constructor that takes some arguments, from what reading tells of their types. */
final class Overloads {
  /** How well a parameter takes an argument, from worst to best. */
  private enum Fit {
    NO,
    PERHAPS,
    LOOSELY,
    WIDENED,
    EXACTLY
  }

  private Overloads() {}

  /** As in Java, one with varargs is the last resort. */
  static Optional<ConstructorDeclaration> choose(
      List<ConstructorDeclaration> all, List<Value> arguments, Evaluator evaluator) {
    List<ConstructorDeclaration> counted =
        all.stream()
            .filter(
                each ->
                    isVarargs(each)
                        ? arguments.size() >= each.getParameters().size() - 1
                        : arguments.size() == each.getParameters().size())
            .toList();
    if (counted.size() == 1) {
      return Optional.of(counted.get(0));
    }
    return counted.stream()
        .filter(each -> !Arrays.asList(fits(each, arguments, evaluator)).contains(Fit.NO))
        .max(
            Comparator.comparing((ConstructorDeclaration each) -> !isVarargs(each))
                .thenComparing(each -> fits(each, arguments, evaluator), Arrays::compare));
  }

  /** The value of each parameter, by its name. */
  static Map<String, Value> bind(ConstructorDeclaration constructor, List<Value> arguments) {
    Map<String, Value> bound = new LinkedHashMap<>();
    for (Parameter parameter : constructor.getParameters()) {
      List<Value> rest = arguments.subList(bound.size(), arguments.size());
      Value value;
      if (!parameter.isVarArgs() || (rest.size() == 1 && isArray(rest.get(0)))) {
        value = Evaluator.as(parameter.getTypeAsString(), rest.get(0));
      } else {
        Map<String, Value> elements = new LinkedHashMap<>();
        rest.forEach(each -> elements.put(String.valueOf(elements.size()), each));
        value =
            new Value(Value.Kind.COMPUTED, null, new Value.Written(parameter, elements, null), 0);
      }
      bound.put(parameter.getNameAsString(), value);
    }
    return bound;
  }

  private static boolean isArray(Value value) {
    return value.kind() == Value.Kind.NULL
        || (value.written() != null
            && (value.written().node() instanceof Parameter
                || value.written().node() instanceof ArrayCreationExpr));
  }

  private static boolean isVarargs(ConstructorDeclaration constructor) {
    return constructor.getParameters().stream().anyMatch(Parameter::isVarArgs);
  }

  private static Fit[] fits(
      ConstructorDeclaration constructor, List<Value> arguments, Evaluator evaluator) {
    Fit[] fits = new Fit[arguments.size()];
    for (int i = 0; i < fits.length; i++) {
      Parameter parameter =
          constructor.getParameter(Math.min(i, constructor.getParameters().size() - 1));
      fits[i] = fit(simple(parameter.getTypeAsString()), arguments.get(i), evaluator);
    }
    return fits;
  }

  private static Fit fit(String type, Value argument, Evaluator evaluator) {
    boolean isPrimitive = type.matches("[a-z]+");
    String own = simple(evaluator.typeOf(argument));
    if (argument.kind() == Value.Kind.NULL) {
      return isPrimitive ? Fit.NO : Fit.LOOSELY;
    } else if (type.equalsIgnoreCase(own) || (type + own).matches("intInteger|charCharacter")) {
      return Fit.EXACTLY;
    } else if (argument.constant() instanceof Number
        && type.matches("byte|short|long|float|double|Number")) {
      return Fit.WIDENED;
    } else if (type.matches("Object|Serializable|CharSequence")) {
      return Fit.LOOSELY;
    } else if (argument.isKnown()
        || (argument.kind() == Value.Kind.NAMED && (isPrimitive || type.equals("String")))) {
      return Fit.NO;
    }
    // Nothing tells the type of the rest, but Level.INFO is most likely a Level, and else a text.
    return argument.describe().contains(type + ".")
        ? Fit.WIDENED
        : (type.equals("String") && own.isEmpty()) ? Fit.LOOSELY : Fit.PERHAPS;
  }

  private static String simple(String type) {
    return Syntax.erased(type).replaceFirst(".*\\.", "");
  }
}
