package dev.errc.cli.read;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import dev.errc.cli.model.Report;
import dev.errc.cli.model.Source;
import dev.errc.cli.model.Symbols;
import dev.errc.cli.model.Table;
import dev.errc.cli.model.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Reads a class or interface of constants: numbers, ids, or objects such as {@code new Code(1,
 * "...")}.
 */
final class ConstantsReader {
  private static final String PLAIN = "(?i)int|integer|long|short|byte|String";

  private ConstantsReader() {}

  /** The visible constants of the type that most of them have. */
  static List<VariableDeclarator> constantsOf(List<TypeDeclaration<?>> types) {
    Map<String, List<VariableDeclarator>> byType = new LinkedHashMap<>();
    for (VariableDeclarator constant : visibleConstants(types)) {
      String kind = constant.getTypeAsString();
      boolean isCode = kind.matches(PLAIN) || argumentsOf(constant).isNonEmpty();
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

  private static List<VariableDeclarator> visibleConstants(List<TypeDeclaration<?>> types) {
    Set<String> names = new HashSet<>(Set.of("serialVersionUID"));
    return types.stream()
        .flatMap(type -> type.getFields().stream())
        .filter(field -> field.isStatic() && !field.isPrivate())
        .flatMap(field -> field.getVariables().stream())
        .filter(
            variable ->
                variable.getInitializer().isPresent() && names.add(variable.getNameAsString()))
        .toList();
  }

  private static NodeList<Expression> argumentsOf(VariableDeclarator constant) {
    Expression initial = constant.getInitializer().orElseThrow();
    return initial instanceof ObjectCreationExpr creation
        ? creation.getArguments()
        : initial instanceof MethodCallExpr call ? call.getArguments() : new NodeList<>();
  }

  /** Reads the type's own constants, and those that it inherits. */
  static Table read(TypeDeclaration<?> type, Symbols symbols, Report report) {
    Evaluator evaluator = new Evaluator(symbols, type);
    List<VariableDeclarator> constants = constantsOf(symbols.lineage(type));
    VariableDeclarator first = constants.get(0);
    String kind = first.getTypeAsString();
    Optional<Constructors> constructors =
        symbols.type(kind, first).map(declared -> new Constructors(declared, evaluator));
    Map<String, Table.Column> columns = new LinkedHashMap<>();
    List<Table.Row> rows = new ArrayList<>();
    IdentityHashMap<Node, Integer> previousEnds = new IdentityHashMap<>();
    for (VariableDeclarator constant : constants) {
      FieldDeclaration field = (FieldDeclaration) constant.getParentNode().orElseThrow();
      TypeDeclaration<?> owner = Symbols.around(field).get(0);
      Source source = symbols.sourceOf(field);
      List<Value> arguments = argumentsOf(constant).stream().map(evaluator::evaluate).toList();
      Map<String, Value> cells =
          constant.getInitializer().orElseThrow().isObjectCreationExpr()
              ? constructors
                  .flatMap(each -> each.run(arguments, Map.of()))
                  .map(Constructors.Made::cells)
                  .orElse(null)
              : null;
      if (kind.matches(PLAIN)) {
        columns.put("code", Table.Column.of("code", first.getType(), null, ""));
        cells = Map.of("code", evaluator.valueOf(constant, constant));
      } else if (cells == null) {
        cells = byPosition(arguments, columns);
      } else {
        constructors.orElseThrow().columns().forEach(each -> columns.put(each.name(), each));
      }
      int end = source.endWithComment(field);
      List<String> comments =
          source.comments(previousEnds.getOrDefault(owner, source.end(owner.getName())), end);
      previousEnds.put(owner, end);
      rows.add(
          new Table.Row(
              constant.getNameAsString(),
              source.placeOf(constant),
              comments,
              field.getAnnotations(),
              cells,
              List.of()));
    }
    for (VariableDeclarator other : visibleConstants(symbols.lineage(type))) {
      if (!other.getTypeAsString().equals(kind)) {
        report.remark(
            symbols.sourceOf(other).placeOf(other),
            other.getName()
                + " is not like the other constants, and was not imported. If it is an error, add it by hand.");
      }
    }
    return new Table(
        symbols.sourceOf(type),
        type,
        List.copyOf(columns.values()),
        rows,
        symbols,
        evaluator::evaluate,
        false);
  }

  private static Map<String, Value> byPosition(
      List<Value> arguments, Map<String, Table.Column> columns) {
    Map<String, Value> cells = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      Object constant = arguments.get(i).constant();
      String name = "argument" + (i + 1);
      String type =
          constant instanceof Value.Member member
              ? member.type().replaceFirst("^Class$", "Class<?>")
              : constant == null ? "Object" : constant.getClass().getSimpleName();
      columns.merge(
          name,
          new Table.Column(name, type, null, null, ""),
          (earlier, later) -> earlier.type().equals("Object") ? later : earlier);
      cells.put(name, arguments.get(i));
    }
    return cells;
  }
}
