package dev.errc.cli.model;

import static java.util.stream.Collectors.joining;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.expr.TypeExpr;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Questions about Java code that one file answers. */
public final class Syntax {
  private Syntax() {}

  /** What a method gives, if it only returns. */
  public static Optional<Expression> resultOf(MethodDeclaration method) {
    return method
        .getBody()
        .filter(body -> body.getStatements().size() == 1)
        .flatMap(body -> body.getStatement(0).toReturnStmt())
        .flatMap(ReturnStmt::getExpression);
  }

  /**
   * Whether a method has an annotation that a library may read, as Jackson does even on a private
   * one.
   */
  public static boolean isAnnotated(MethodDeclaration method) {
    return method.getAnnotations().stream()
        .anyMatch(
            mark ->
                !mark.getName().getIdentifier().matches("Override|SuppressWarnings|SafeVarargs"));
  }

  /** The field that {@code code} or {@code this.code} names, or else empty. */
  public static String ownField(Expression use) {
    if (use instanceof FieldAccessExpr access && access.getScope().isThisExpr()) {
      return access.getNameAsString();
    }
    return (use instanceof NameExpr name && variable(name.getNameAsString(), name).isEmpty())
        ? name.getNameAsString()
        : "";
  }

  /**
   * A name such as {@code Limits.MAX} or {@code this.code}, and for other code a text that is no
   * name.
   */
  public static String dotted(Node code) {
    if (code instanceof FieldAccessExpr access) {
      return dotted(access.getScope()) + "." + access.getNameAsString();
    } else if (code instanceof TypeExpr type) {
      return dotted(type.getType());
    } else if (code instanceof ClassOrInterfaceType type) {
      return type.getNameWithScope();
    }
    return code instanceof NameExpr name
        ? name.getNameAsString()
        : code instanceof ThisExpr ? "this" : "?";
  }

  /** The assignment that a statement consists of, if it is a plain one. */
  public static Optional<AssignExpr> assignmentIn(Statement statement) {
    return statement
        .toExpressionStmt()
        .flatMap(each -> each.getExpression().toAssignExpr())
        .filter(each -> each.getOperator() == AssignExpr.Operator.ASSIGN);
  }

  /** All that some code assigns, increments or decrements. */
  public static List<Expression> targetsIn(Node code) {
    return Stream.concat(
            code.findAll(AssignExpr.class).stream().map(AssignExpr::getTarget),
            code
                .findAll(UnaryExpr.class, each -> each.getOperator().name().endsWith("CREMENT"))
                .stream()
                .map(UnaryExpr::getExpression))
        .toList();
  }

  /** Whether some code has this name. */
  public static boolean mentions(Node code, String name) {
    return code.findFirst(SimpleName.class, each -> each.getIdentifier().equals(name)).isPresent()
        || code.findFirst(MethodReferenceExpr.class, each -> each.getIdentifier().equals(name))
            .isPresent();
  }

  /** Whether a node is another one, or lies inside it. */
  public static boolean isWithin(Node node, Node outer) {
    Node level = node;
    while (level != null && !isSame(level, outer)) {
      level = Symbols.parentOf(level);
    }
    return level != null;
  }

  @SuppressWarnings("ReferenceEquality") // A node's equals() compares its text.
  public static boolean isSame(@Nullable Node one, @Nullable Node other) {
    return one == other;
  }

  /** The declared type of the parameter or local variable that a name means at this place. */
  public static Optional<Type> variable(String name, Node place) {
    Node inner = place;
    for (Node level = Symbols.parentOf(place); level != null; level = Symbols.parentOf(level)) {
      if (level instanceof TypeDeclaration<?> type) {
        if (!(Symbols.parentOf(type) instanceof Statement)
            || type.getFieldByName(name).isPresent()) {
          break;
        }
      }
      for (Node child : level.getChildNodes()) {
        Optional<Type> found =
            declaredBy(child, inner)
                .filter(each -> each.getKey().equals(name))
                .map(Map.Entry::getValue)
                .findFirst();
        if (found.isPresent()) {
          return found;
        }
      }
      inner = level;
    }
    return Optional.empty();
  }

  /** The variables that a node declares for one of its siblings. */
  private static Stream<Map.Entry<String, Type>> declaredBy(Node node, Node sibling) {
    boolean isEarlier =
        node.getBegin().isPresent()
            && node.getBegin().get().isBefore(sibling.getBegin().orElseThrow());
    if (node instanceof Parameter parameter) {
      return Stream.of(Map.entry(parameter.getNameAsString(), parameter.getType()));
    } else if (node instanceof FieldDeclaration field) {
      return named(field.getVariables()); // Of an anonymous class.
    } else if (!isEarlier || node instanceof BodyDeclaration<?>) {
      return Stream.empty();
    } else if (node instanceof VariableDeclarator variable) {
      return Symbols.parentOf(node) instanceof FieldDeclaration
          ? Stream.empty()
          : named(List.of(variable));
    } else if (node instanceof VariableDeclarationExpr variables) {
      boolean isIterable =
          Symbols.parentOf(node) instanceof ForEachStmt loop && isSame(loop.getIterable(), sibling);
      return isIterable ? Stream.empty() : named(variables.getVariables());
    } else if (node instanceof ExpressionStmt statement
        && statement.getExpression().isVariableDeclarationExpr()) {
      return declaredBy(statement.getExpression(), sibling);
    } else if (node instanceof SwitchEntry entry) {
      return entry.getStatements().stream().flatMap(each -> declaredBy(each, sibling));
    }
    return node.findAll(TypePatternExpr.class).stream()
        .map(each -> Map.entry(each.getNameAsString(), each.getType()));
  }

  private static Stream<Map.Entry<String, Type>> named(List<VariableDeclarator> variables) {
    return variables.stream().map(each -> Map.entry(each.getNameAsString(), each.getType()));
  }

  /** A method's name and the simple names of its erased parameter types. */
  public static String signature(MethodDeclaration method) {
    return method.getParameters().stream()
        .map(Syntax::simpleType)
        .collect(joining(",", method.getNameAsString() + "(", ")"));
  }

  public static String simpleType(Parameter parameter) {
    return erased(parameter.getTypeAsString()).replaceAll(".*\\.", "")
        + (parameter.isVarArgs() ? "[]" : "");
  }

  public static String erased(String type) {
    return type.replaceAll("<.*>", "");
  }

  /** The name, with a number behind it if it is not free. */
  public static String free(String name, Predicate<String> isFree) {
    String free = name;
    for (int number = 2; !isFree.test(free); number++) {
      free = name + number;
    }
    return free;
  }

  /** Only a primitive or a text can be a compile-time constant. */
  public static boolean hasATypeForConstants(VariableDeclarator variable) {
    return variable.getType().isPrimitiveType()
        || variable.getTypeAsString().matches("(java\\.lang\\.)?String");
  }
}
