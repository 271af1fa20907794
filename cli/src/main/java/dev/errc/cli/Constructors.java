package dev.errc.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.stmt.ExplicitConstructorInvocationStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.Statement;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Follows a constant's arguments through its type's constructors, to the fields that they end in.
 */
final class Constructors {
  private static final int MAX_CHAIN = 20;

  private final TypeDeclaration<?> type;
  private final Evaluator evaluator;
  private final List<ConstructorDeclaration> constructors;
  private final List<VariableDeclarator> fields;

  /** The type of each field, and of each parameter that no field holds as it is. */
  final Map<String, String> columns = new LinkedHashMap<>();

  Constructors(TypeDeclaration<?> type, Evaluator evaluator) {
    this.type = type;
    this.evaluator = evaluator;
    this.constructors = type.getConstructors();
    this.fields =
        type.getFields().stream()
            .filter(field -> !field.isStatic())
            .flatMap(field -> field.getVariables().stream())
            .toList();
    type.ifRecordDeclaration(
        record ->
            record
                .getParameters()
                .forEach(part -> columns.put(part.getNameAsString(), part.getTypeAsString())));
    fields.forEach(field -> columns.put(field.getNameAsString(), field.getTypeAsString()));
  }

  /** The fields' values after construction, or nothing if no constructor takes these arguments. */
  Optional<Map<String, Value>> run(List<Value> arguments) {
    Map<String, Value> cells = new HashMap<>();
    for (VariableDeclarator field : fields) {
      String fieldType = field.getTypeAsString();
      Value zero =
          fieldType.equals("boolean")
              ? new Value.Constant(false)
              : field.getType().isPrimitiveType() ? new Value.Constant(0) : Value.Computed.NULL;
      Value initial =
          field.getInitializer().map(given -> evaluator.evaluate(given, Map.of())).orElse(zero);
      cells.put(field.getNameAsString(), Evaluator.as(fieldType, initial));
    }
    return call(arguments, cells, 0) ? Optional.of(cells) : Optional.empty();
  }

  private boolean call(List<Value> arguments, Map<String, Value> cells, int depth) {
    ConstructorDeclaration constructor =
        constructors.stream()
            .filter(each -> fit(each, arguments) >= 0)
            .max(Comparator.comparingInt(each -> fit(each, arguments)))
            .orElse(null);
    if (constructor == null || depth > MAX_CHAIN) {
      return assignInOrder(arguments, cells);
    }
    Map<String, Value> variables = new HashMap<>();
    Set<String> unstored = new LinkedHashSet<>();
    for (int i = 0; i < constructor.getParameters().size(); i++) {
      Parameter parameter = constructor.getParameter(i);
      Value value =
          parameter.isVarArgs()
              ? new Value.Computed(
                  arguments.stream()
                      .skip(i)
                      .map(Value::source)
                      .collect(joining(", ", "new " + parameter.getTypeAsString() + "[] {", "}")))
              : Evaluator.as(parameter.getTypeAsString(), arguments.get(i));
      variables.put(parameter.getNameAsString(), value);
      unstored.add(parameter.getNameAsString());
    }
    for (Statement statement : constructor.getBody().getStatements()) {
      if (statement instanceof ExplicitConstructorInvocationStmt other && other.isThis()) {
        unstored.clear();
        if (!call(
            other.getArguments().stream()
                .map(argument -> evaluator.evaluate(argument, variables))
                .toList(),
            cells,
            depth + 1)) {
          return false;
        }
      } else {
        statement
            .findAll(AssignExpr.class)
            .forEach(assignment -> assign(assignment, statement, variables, cells, unstored));
      }
    }
    for (String name : unstored) {
      Parameter parameter = constructor.getParameterByName(name).orElseThrow();
      String column =
          fields.stream().anyMatch(field -> field.getNameAsString().equals(name))
              ? name + "Argument"
              : name;
      columns.putIfAbsent(
          column, parameter.getTypeAsString() + (parameter.isVarArgs() ? "[]" : ""));
      cells.put(column, requireNonNull(variables.get(name)));
    }
    return true;
  }

  private void assign(
      AssignExpr assignment,
      Statement statement,
      Map<String, Value> variables,
      Map<String, Value> cells,
      Set<String> unstored) {
    String target = assignment.getTarget().toString();
    String field = target.replaceFirst("^this\\.", "");
    if (!columns.containsKey(field) || variables.containsKey(target)) {
      return;
    }
    Map<String, Value> visible = new HashMap<>(cells);
    visible.putAll(variables);
    // An assignment under an if or in a loop may or may not happen.
    boolean isSure =
        statement instanceof ExpressionStmt
            && assignment.getOperator() == AssignExpr.Operator.ASSIGN;
    Value value =
        isSure
            ? evaluator.evaluate(assignment.getValue(), visible)
            : new Value.Computed("this." + field);
    cells.put(field, Evaluator.as(requireNonNull(columns.get(field)), value));
    boolean isStoredAsItIs = isSure && assignment.getValue().isNameExpr();
    if (isStoredAsItIs || !(value instanceof Value.Computed)) {
      assignment
          .getValue()
          .findAll(NameExpr.class)
          .forEach(name -> unstored.remove(name.getNameAsString()));
    }
  }

  /**
   * What a record does, and the constructors that Lombok writes: for all fields, or the final ones.
   */
  private boolean assignInOrder(List<Value> arguments, Map<String, Value> cells) {
    List<String> required =
        fields.stream()
            .filter(
                field ->
                    field.getInitializer().isEmpty()
                        && ((FieldDeclaration) field.getParentNode().orElseThrow()).isFinal())
            .map(VariableDeclarator::getNameAsString)
            .toList();
    List<String> all =
        type.isRecordDeclaration()
            ? List.copyOf(columns.keySet())
            : fields.stream().map(VariableDeclarator::getNameAsString).toList();
    List<String> unset =
        fields.stream()
            .filter(field -> field.getInitializer().isEmpty())
            .map(VariableDeclarator::getNameAsString)
            .toList();
    for (List<String> names : List.of(all, unset, required, List.<String>of())) {
      if (names.size() == arguments.size()) {
        for (int i = 0; i < names.size(); i++) {
          cells.put(
              names.get(i),
              Evaluator.as(requireNonNull(columns.get(names.get(i))), arguments.get(i)));
        }
        return true;
      }
    }
    return false;
  }

  /** How well a constructor takes the arguments. It is negative if it cannot. */
  private static int fit(ConstructorDeclaration constructor, List<Value> arguments) {
    int count = constructor.getParameters().size();
    boolean isVarargs = count > 0 && constructor.getParameter(count - 1).isVarArgs();
    if (isVarargs ? arguments.size() < count - 1 : arguments.size() != count) {
      return -1;
    }
    int fit = isVarargs ? 0 : 1000;
    for (int i = 0; i < (isVarargs ? count - 1 : count); i++) {
      int one =
          fit(
              constructor.getParameter(i).getTypeAsString().replace("java.lang.", ""),
              arguments.get(i));
      if (one < 0) {
        return -1;
      }
      fit += one;
    }
    return fit;
  }

  private static int fit(String type, Value argument) {
    boolean isPrimitive = Character.isLowerCase(type.charAt(0)) && !type.contains(".");
    if (argument instanceof Value.Constant constant) {
      String own = constant.value().getClass().getSimpleName();
      if (type.equalsIgnoreCase(own) || (type + own).matches("intInteger|charCharacter")) {
        return 3;
      }
      boolean widens =
          constant.value() instanceof Number
              && type.matches("(?i)byte|short|long|float|double|Number");
      return widens ? 2 : type.matches("Object|Serializable|CharSequence") ? 1 : -1;
    } else if (argument.equals(Value.Computed.NULL)) {
      return isPrimitive ? -1 : 1;
    } else if (argument.source().endsWith(".class")) {
      return type.startsWith("Class") ? 3 : -1;
    }
    // Nothing tells the type of the rest, but Level.INFO is most likely a Level, and else a text.
    return argument.source().contains(type + ".")
        ? 3
        : argument instanceof Value.Named && isPrimitive ? -1 : type.equals("String") ? 1 : 0;
  }
}
