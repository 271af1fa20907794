package dev.errc.cli;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.BooleanLiteralExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.CharLiteralExpr;
import com.github.javaparser.ast.expr.ClassExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.DoubleLiteralExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.IntegerLiteralExpr;
import com.github.javaparser.ast.expr.LongLiteralExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.expr.TextBlockLiteralExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out constant expressions, with the constants of all the given sources. */
final class Evaluator {
  /** The fields and enum constants of each type, by the type's simple name and then their own. */
  private final Map<String, Map<String, Node>> members = new LinkedHashMap<>();

  private final IdentityHashMap<Node, Value> known = new IdentityHashMap<>();
  private final List<TypeDeclaration<?>> types = new ArrayList<>();

  private final Set<Integer> statuses = new HashSet<>();

  Evaluator(List<Source> sources) {
    for (Source source : sources) {
      source.unit().getTypes().forEach(this::index);
    }
  }

  private void index(TypeDeclaration<?> type) {
    types.add(type);
    Map<String, Node> own = new HashMap<>();
    for (FieldDeclaration field : type.getFields()) {
      if (field.isStatic()) {
        field.getVariables().forEach(variable -> own.put(variable.getNameAsString(), variable));
      }
    }
    type.ifEnumDeclaration(
        declared ->
            declared.getEntries().forEach(entry -> own.put(entry.getNameAsString(), entry)));
    members.putIfAbsent(type.getNameAsString(), own);
    type.getMembers().forEach(member -> member.ifTypeDeclaration(nested -> index(nested)));
  }

  /** The given type of this simple name. */
  Optional<TypeDeclaration<?>> type(String name) {
    return types.stream().filter(type -> type.getNameAsString().equals(name)).findFirst();
  }

  /** Whether this number has come from a name such as {@code HttpStatus.NOT_FOUND}. */
  boolean hasMetStatus(int number) {
    return statuses.contains(number);
  }

  private Optional<Integer> status(String name) {
    Optional<Integer> number = HttpStatuses.numberOf(name);
    number.ifPresent(statuses::add);
    return number;
  }

  /** The value of an expression in which these variables have values. */
  Value evaluate(Expression expression, Map<String, Value> variables) {
    if (expression instanceof EnclosedExpr enclosed) {
      return evaluate(enclosed.getInner(), variables);
    } else if (expression instanceof ClassExpr) {
      return new Value.Named(expression.toString());
    } else if (expression instanceof NameExpr name
        && variables.containsKey(name.getNameAsString())) {
      return requireNonNull(variables.get(name.getNameAsString()));
    } else if (expression instanceof ConditionalExpr choice
        && evaluate(choice.getCondition(), variables) instanceof Value.Constant condition) {
      return evaluate(
          condition.value().equals(true) ? choice.getThenExpr() : choice.getElseExpr(), variables);
    } else if (expression instanceof MethodCallExpr call
        && call.getNameAsString().matches("requireNonNull|checkNotNull")
        && call.getArguments().isNonEmpty()) {
      return evaluate(call.getArgument(0), variables);
    }
    Value named = named(expression, variables);
    if (named != null) {
      return named;
    }
    Object constant = constant(expression, variables);
    return constant != null
        ? new Value.Constant(constant)
        : new Value.Computed(withValues(expression, variables));
  }

  /** The value as a variable of this type would hold it. */
  static Value as(String type, Value value) {
    return value instanceof Value.Constant constant
        ? new Value.Constant(Operators.as(type, constant.value()))
        : value;
  }

  private @Nullable Value named(Expression expression, Map<String, Value> variables) {
    if (expression instanceof NameExpr name) {
      return scopesOf(name)
          .flatMap(type -> Stream.ofNullable(member(type, name.getNameAsString())))
          .findFirst()
          .orElse(null);
    } else if (expression instanceof FieldAccessExpr access) {
      String owner = access.getScope().toString();
      Value given =
          owner.equals("this")
              ? variables.get(access.getNameAsString())
              : member(owner.substring(owner.lastIndexOf('.') + 1), access.getNameAsString());
      Value value = given != null ? given : JdkConstants.find(access);
      if (value instanceof Value.Constant) {
        HttpStatuses.numberOf(access.toString()).ifPresent(statuses::add);
      }
      return value;
    }
    return null;
  }

  /**
   * The types whose members a simple name can mean: those around it, their parents, and imported
   * ones.
   */
  private Stream<String> scopesOf(NameExpr name) {
    List<String> scopes = new ArrayList<>();
    for (Node level = name; level != null; level = level.getParentNode().orElse(null)) {
      if (level instanceof TypeDeclaration<?> type) {
        scopes.add(type.getNameAsString());
        type.getChildNodes().stream()
            .filter(ClassOrInterfaceType.class::isInstance)
            .forEach(parent -> scopes.add(((ClassOrInterfaceType) parent).getNameAsString()));
      } else if (level instanceof CompilationUnit unit) {
        for (ImportDeclaration imported : unit.getImports()) {
          if (imported.isStatic() && imported.isAsterisk()) {
            scopes.add(imported.getName().getIdentifier());
          } else if (imported.isStatic()
              && imported.getName().getIdentifier().equals(name.getNameAsString())) {
            imported.getName().getQualifier().ifPresent(owner -> scopes.add(owner.getIdentifier()));
          }
        }
      }
    }
    return scopes.stream();
  }

  private @Nullable Value member(String type, String name) {
    Node member = members.getOrDefault(type, Map.of()).get(name);
    if (!(member instanceof VariableDeclarator variable)) {
      return member == null ? null : new Value.Named(type + "." + name);
    }
    if (!known.containsKey(variable)) {
      Value reference = new Value.Computed(type + "." + name);
      known.put(
          variable, reference); // For now, so that constants that name each other come to an end.
      Value value =
          variable.getInitializer().map(initial -> evaluate(initial, Map.of())).orElse(reference);
      known.put(
          variable,
          value instanceof Value.Computed ? reference : as(variable.getTypeAsString(), value));
    }
    return known.get(variable);
  }

  private @Nullable Object constant(Expression expression, Map<String, Value> variables) {
    if (expression instanceof StringLiteralExpr text) {
      return text.getValue().translateEscapes();
    } else if (expression instanceof TextBlockLiteralExpr block) {
      return block.getValue().stripIndent().translateEscapes();
    } else if (expression instanceof CharLiteralExpr letter) {
      return letter.getValue().translateEscapes().charAt(0);
    } else if (expression instanceof IntegerLiteralExpr number) {
      return number.asNumber().intValue();
    } else if (expression instanceof LongLiteralExpr number) {
      return number.asNumber().longValue();
    } else if (expression instanceof DoubleLiteralExpr number) {
      return Operators.as(
          number.getValue().matches(".*[fF]") ? "float" : "double", number.asDouble());
    } else if (expression instanceof BooleanLiteralExpr truth) {
      return truth.getValue();
    } else if (expression instanceof CastExpr cast
        && evaluate(cast.getExpression(), variables) instanceof Value.Constant operand) {
      return Operators.as(cast.getTypeAsString(), operand.value());
    } else if (expression instanceof UnaryExpr unary
        && evaluate(unary.getExpression(), variables) instanceof Value.Constant operand) {
      return Operators.unary(unary.getOperator(), operand.value());
    } else if (expression instanceof BinaryExpr binary
        && evaluate(binary.getLeft(), variables) instanceof Value.Constant left
        && evaluate(binary.getRight(), variables) instanceof Value.Constant right) {
      return Operators.binary(binary.getOperator(), left.value(), right.value());
    } else if (expression instanceof MethodCallExpr call) {
      return call(call, variables);
    }
    return null;
  }

  /** The few calls that catalogues use to spell a code or a text. */
  private @Nullable Object call(MethodCallExpr call, Map<String, Value> variables) {
    List<Object> arguments = new ArrayList<>();
    for (Expression argument : call.getArguments()) {
      if (!(evaluate(argument, variables) instanceof Value.Constant constant)) {
        return null;
      }
      arguments.add(constant.value());
    }
    String scope = call.getScope().map(Node::toString).orElse("");
    try {
      return switch (scope + "." + call.getNameAsString()) {
        case "String.valueOf", "Integer.toString" ->
            arguments.size() == 1 ? arguments.get(0).toString() : null;
        case "Integer.valueOf", "Integer.parseInt" ->
            arguments.size() == 1 ? Integer.valueOf(arguments.get(0).toString()) : null;
        case "String.format" ->
            String.format(
                Locale.ROOT,
                arguments.get(0).toString(),
                arguments.subList(1, arguments.size()).toArray());
        case "System.lineSeparator" -> "\n";
        default ->
            call.getNameAsString().matches("value|code|get(Status)?Code")
                ? status(scope).orElse(null)
                : null;
      };
    } catch (IllegalArgumentException wouldThrowAtRunTime) {
      return null;
    }
  }

  /** The expression's source, with what is known in place of its variables and constants. */
  private String withValues(Expression expression, Map<String, Value> variables) {
    if (expression instanceof NameExpr) {
      return expression.toString();
    }
    List<NameExpr> names = expression.findAll(NameExpr.class);
    Expression copy = expression.clone();
    List<NameExpr> copies = copy.findAll(NameExpr.class);
    for (int i = 0; i < names.size(); i++) {
      Value value = evaluate(names.get(i), variables);
      boolean isSimple = !(value instanceof Value.Computed) || value.source().matches("[\\w.$]+");
      copies.get(i).setName(isSimple ? value.source() : "(" + value.source() + ")");
    }
    return copy.toString();
  }
}
