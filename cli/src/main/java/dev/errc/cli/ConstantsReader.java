package dev.errc.cli;

import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads a class or interface of constants: numbers, ids, or objects such as {@code new Code(1,
 * "...")}.
 */
final class ConstantsReader {
  private ConstantsReader() {}

  /** The visible constants of the type that most of them have. */
  static List<VariableDeclarator> constantsOf(TypeDeclaration<?> type) {
    Map<String, List<VariableDeclarator>> byType = new LinkedHashMap<>();
    for (VariableDeclarator constant : visibleConstants(type)) {
      String kind = constant.getTypeAsString();
      boolean isCode =
          kind.matches("(?i)int|integer|long|short|byte|String")
              || argumentsOf(constant).isNonEmpty();
      if (isCode) {
        byType.computeIfAbsent(kind, first -> new ArrayList<>()).add(constant);
      }
    }
    // Numbers win over as many texts, which are then likely their messages.
    return byType.values().stream()
        .max(
            Comparator.comparingInt(
                group ->
                    2 * group.size() + (group.get(0).getTypeAsString().equals("String") ? 0 : 1)))
        .orElse(List.of());
  }

  private static List<VariableDeclarator> visibleConstants(TypeDeclaration<?> type) {
    return type.getFields().stream()
        .filter(field -> field.isStatic() && !field.isPrivate())
        .flatMap(field -> field.getVariables().stream())
        .filter(
            variable ->
                variable.getInitializer().isPresent()
                    && !variable.getNameAsString().equals("serialVersionUID"))
        .toList();
  }

  private static NodeList<Expression> argumentsOf(VariableDeclarator constant) {
    Expression initial = constant.getInitializer().orElseThrow();
    return initial instanceof ObjectCreationExpr creation
        ? creation.getArguments()
        : initial instanceof MethodCallExpr call ? call.getArguments() : new NodeList<>();
  }

  static Table read(Source source, TypeDeclaration<?> type, Evaluator evaluator, Report report) {
    List<VariableDeclarator> constants = constantsOf(type);
    String kind = constants.get(0).getTypeAsString();
    boolean isPlain = kind.matches("(?i)int|integer|long|short|byte|String");
    Optional<Constructors> constructors =
        evaluator.type(kind).map(declared -> new Constructors(declared, evaluator));
    Map<String, String> columns = new LinkedHashMap<>();
    List<Table.Row> rows = new ArrayList<>();
    int previousEnd = Source.firstLine(type.getName());
    for (VariableDeclarator constant : constants) {
      FieldDeclaration field = (FieldDeclaration) constant.getParentNode().orElseThrow();
      Expression initial = constant.getInitializer().orElseThrow();
      List<Value> arguments =
          argumentsOf(constant).stream()
              .map(argument -> evaluator.evaluate(argument, Map.of()))
              .toList();
      Map<String, Value> cells =
          initial.isObjectCreationExpr()
              ? constructors.flatMap(each -> each.run(arguments)).orElse(null)
              : null;
      if (isPlain) {
        columns.put("code", kind);
        cells = Map.of("code", Evaluator.as(kind, evaluator.evaluate(initial, Map.of())));
      } else if (cells == null) {
        cells = byPosition(arguments, columns);
      } else {
        columns.putAll(constructors.orElseThrow().columns);
      }
      rows.add(
          new Table.Row(
              constant.getNameAsString(),
              source.placeOf(constant),
              source.commentsOf(field, previousEnd),
              field.getAnnotations(),
              cells));
      previousEnd = Source.lastLine(field);
    }
    for (VariableDeclarator other : visibleConstants(type)) {
      if (!other.getTypeAsString().equals(kind) || (!isPlain && argumentsOf(other).isEmpty())) {
        report.decide(
            source.placeOf(other),
            other.getName()
                + " is not like the other constants, and was not imported. If it is an error, add it by hand.");
      }
    }
    return new Table(source, type, columns, rows, evaluator);
  }

  private static Map<String, Value> byPosition(List<Value> arguments, Map<String, String> columns) {
    Map<String, Value> cells = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      Value argument = arguments.get(i);
      String name = "argument" + (i + 1);
      String type =
          argument instanceof Value.Constant constant
              ? constant.value().getClass().getSimpleName()
              : argument.source().endsWith(".class")
                  ? "Class<?>"
                  : argument instanceof Value.Named
                      ? argument.source().replaceFirst("\\.[^.]*$", "")
                      : "Object";
      columns.merge(name, type, (earlier, later) -> earlier.equals("Object") ? later : earlier);
      cells.put(name, argument);
    }
    return cells;
  }
}
