package dev.errc.cli.read;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.stmt.ExplicitConstructorInvocationStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.type.PrimitiveType;
import dev.errc.cli.model.Symbols;
import dev.errc.cli.model.Syntax;
import dev.errc.cli.model.Table;
import dev.errc.cli.model.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Follows a constant's arguments through its type's constructors, to the fields that they end in.
 */
final class Constructors {
  private static final int MAX_CHAIN = 20;

  /** What a constant holds, and the constructors that made it. */
  record Made(Map<String, Value> cells, List<Table.Call> calls) {}

  private final TypeDeclaration<?> type;
  private final Evaluator evaluator;
  private final List<ConstructorDeclaration> constructors;
  private final Map<String, Table.Column> fields = new LinkedHashMap<>();

  /** The parameters that no field holds as they are. */
  private final Map<String, Table.Column> parameters = new LinkedHashMap<>();

  Constructors(TypeDeclaration<?> type, Evaluator evaluator) {
    this.type = type;
    this.evaluator = evaluator;
    this.constructors = type.getConstructors();
    type.ifRecordDeclaration(
        record ->
            record
                .getParameters()
                .forEach(
                    part ->
                        fields.put(
                            part.getNameAsString(),
                            Table.Column.of(part.getNameAsString(), part.getType(), null, ""))));
    Set<String> changed = changedOutsideConstructors();
    for (FieldDeclaration field : type.getFields()) {
      for (VariableDeclarator variable :
          field.isStatic() ? List.<VariableDeclarator>of() : field.getVariables()) {
        String name = variable.getNameAsString();
        List<AnnotationExpr> marks =
            field.getAnnotations().stream()
                .filter(
                    mark ->
                        !Table.isWrittenOut(mark)
                            && !mark.getName()
                                .getIdentifier()
                                .matches("(?i)SuppressWarnings|Nullable|No[nt]Null|CheckForNull"))
                .toList();
        Table.Field held =
            new Table.Field(
                variable,
                Lombok.accessOf(field),
                Lombok.isFinal(field),
                changed.contains(name),
                marks);
        fields.put(name, Table.Column.of(name, variable.getType(), held, ""));
      }
    }
  }

  List<Table.Column> columns() {
    return Stream.concat(fields.values().stream(), parameters.values().stream()).toList();
  }

  private Set<String> changedOutsideConstructors() {
    return Syntax.targetsIn(type).stream()
        .filter(target -> constructors.stream().noneMatch(each -> Syntax.isWithin(target, each)))
        .filter(
            target ->
                Syntax.isSame(Symbols.around(target).get(0), type)
                    || Syntax.ownField(target).isEmpty())
        .map(
            target ->
                target instanceof FieldAccessExpr access
                    ? access.getNameAsString()
                    : Syntax.ownField(target))
        .collect(Collectors.toSet());
  }

  /**
   * Nothing if no constructor takes these arguments.
   *
   * @param identity what {@code name()} and {@code ordinal()} give
   */
  Optional<Made> run(List<Value> arguments, Map<String, Value> identity) {
    Made made = new Made(new HashMap<>(), new ArrayList<>());
    for (Table.Column column : fields.values()) {
      Value zero =
          column.type().equals("boolean")
              ? Value.of(false)
              : column.written() instanceof PrimitiveType ? Value.of(0) : Value.NULL;
      Value initial =
          Optional.ofNullable(column.field())
              .flatMap(field -> field.variable().getInitializer())
              .map(given -> derived(evaluator.evaluate(given, identity)))
              .orElse(zero);
      made.cells.put(column.name(), Evaluator.as(column.type(), initial));
    }
    return call(arguments, identity, made, 0) ? Optional.of(made) : Optional.empty();
  }

  private static Value derived(Value value) {
    return value.kind() == Value.Kind.COMPUTED ? Value.DERIVED : value;
  }

  private boolean call(List<Value> arguments, Map<String, Value> identity, Made made, int depth) {
    ConstructorDeclaration constructor =
        Overloads.choose(constructors, arguments, evaluator).orElse(null);
    if (constructor == null || depth > MAX_CHAIN) {
      return arguments.isEmpty()
          || (!type.isEnumDeclaration() && assignInOrder(arguments, made.cells));
    }
    Map<String, Value> given = Overloads.bind(constructor, arguments);
    Map<String, Value> variables = new HashMap<>(identity);
    variables.putAll(given);
    // A parameter that the constructor assigns has no one value.
    Syntax.targetsIn(constructor).forEach(target -> variables.remove(Syntax.dotted(target)));
    Set<String> unstored = new LinkedHashSet<>(given.keySet());
    for (Statement statement : constructor.getBody().getStatements()) {
      AssignExpr assignment = Syntax.assignmentIn(statement).orElse(null);
      if (statement instanceof ExplicitConstructorInvocationStmt other && other.isThis()) {
        unstored.removeIf(name -> Syntax.mentions(other, name));
        List<Value> passed =
            other.getArguments().stream().map(each -> evaluator.evaluate(each, variables)).toList();
        if (!call(passed, identity, made, depth + 1)) {
          return false;
        }
      } else if (assignment != null
          && fields.containsKey(Syntax.ownField(assignment.getTarget()))) {
        assign(assignment, variables, made.cells, unstored);
      } else if (statement instanceof ExpressionStmt call
          && call.getExpression() instanceof MethodCallExpr setter) {
        type.getMethodsByName(setter.getNameAsString())
            .forEach(
                method ->
                    Syntax.targetsIn(method)
                        .forEach(
                            target -> made.cells.replace(Syntax.ownField(target), Value.DERIVED)));
      } else {
        // An assignment under an if or in a loop may or may not happen.
        Syntax.targetsIn(statement)
            .forEach(target -> made.cells.replace(Syntax.ownField(target), Value.DERIVED));
      }
    }
    for (Parameter parameter : constructor.getParameters()) {
      String name = parameter.getNameAsString();
      String column = fields.containsKey(name) ? name + "Argument" : name;
      // It may be a column for the sake of another constant.
      made.cells.putIfAbsent(column, requireNonNull(given.get(name)));
      if (unstored.contains(name) && !parameter.isVarArgs()) {
        parameters.putIfAbsent(column, Table.Column.of(column, parameter.getType(), null, ""));
        made.cells.put(column, requireNonNull(given.get(name)));
      }
    }
    made.calls.add(new Table.Call(constructor, given));
    return true;
  }

  private void assign(
      AssignExpr assignment,
      Map<String, Value> variables,
      Map<String, Value> cells,
      Set<String> unstored) {
    Table.Column field = requireNonNull(fields.get(Syntax.ownField(assignment.getTarget())));
    Map<String, Value> visible = new HashMap<>(variables);
    cells.forEach((name, value) -> visible.put("this." + name, value));
    Value value = evaluator.evaluate(assignment.getValue(), visible);
    boolean isArgument = variables.containsKey(Syntax.dotted(assignment.getValue()));
    Value held = isArgument ? value : derived(value);
    cells.put(field.name(), Evaluator.as(field.type(), held));
    if (held.kind() != Value.Kind.DERIVED) {
      unstored.removeIf(name -> Syntax.mentions(assignment.getValue(), name));
    }
  }

  /** What a record does, and a class whose constructor Lombok writes. */
  private boolean assignInOrder(List<Value> arguments, Map<String, Value> cells) {
    List<Table.Column> all = List.copyOf(fields.values());
    for (int i = 0; i < all.size() && all.size() == arguments.size(); i++) {
      cells.put(all.get(i).name(), Evaluator.as(all.get(i).type(), arguments.get(i)));
    }
    return all.size() == arguments.size();
  }
}
