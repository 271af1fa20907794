package dev.errc.cli;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.SuperExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.SwitchEntry;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Rewrites a method of the old enum so that it works as a default method of the bridge. */
final class MethodCarrier {
  private final Conversion conversion;
  private final Table table;
  private final Set<String> constants;

  MethodCarrier(Conversion conversion) {
    this.conversion = conversion;
    this.table = conversion.table();
    this.constants = table.rows().stream().map(Table.Row::name).collect(Collectors.toSet());
  }

  /**
   * The method's body for the bridge, or nothing if it needs something that is gone.
   *
   * @param lost the names of the enum's methods that the bridge does not have
   */
  Optional<BlockStmt> body(MethodDeclaration method, Set<String> lost) {
    BlockStmt body = method.getBody().map(BlockStmt::clone).orElse(null);
    if (body == null
        || !body.findAll(SuperExpr.class).isEmpty()
        || (!conversion.keepsName() && method.toString().contains(table.name()))) {
      return Optional.empty();
    }
    Set<String> locals = new HashSet<>();
    method.findAll(Parameter.class).forEach(parameter -> locals.add(parameter.getNameAsString()));
    body.findAll(VariableDeclarator.class)
        .forEach(variable -> locals.add(variable.getNameAsString()));
    body.findAll(TypePatternExpr.class).forEach(pattern -> locals.add(pattern.getNameAsString()));
    for (MethodCallExpr call : body.findAll(MethodCallExpr.class)) {
      String name = call.getNameAsString();
      boolean isOwn =
          call.getScope()
              .map(scope -> scope.isThisExpr() || scope.toString().equals(table.name()))
              .orElse(true);
      if (isOwn
          && (lost.contains(name) || name.matches("values|valueOf|compareTo|getDeclaringClass"))) {
        return Optional.empty();
      } else if (isOwn && name.equals("ordinal")) {
        call.setScope(new NameExpr("((Enum<?>) this)"));
      }
    }
    for (Expression use :
        body.findAll(
            Expression.class,
            node -> node.isNameExpr() || node.isFieldAccessExpr() || node.isThisExpr())) {
      if (!rewrite(use, locals)) {
        return Optional.empty();
      }
    }
    return Optional.of(body);
  }

  private boolean rewrite(Expression use, Set<String> locals) {
    Node parent = use.getParentNode().orElse(null);
    if (use instanceof ThisExpr) {
      boolean isScope =
          parent instanceof FieldAccessExpr
              || (parent instanceof MethodCallExpr call
                  && call.getScope().filter(Expression::isThisExpr).isPresent());
      return isScope
          || (conversion.keepsName() && use.replace(new NameExpr("((" + table.name() + ") this)")));
    }
    String name = use instanceof FieldAccessExpr access ? access.getNameAsString() : use.toString();
    boolean isBare = use.isNameExpr();
    if ((isBare && locals.contains(name))
        || (parent instanceof SwitchEntry entry && entry.getLabels().contains(use))) {
      return true;
    } else if (table.columns().containsKey(name)) {
      String expression = conversion.columns().expressions.get(name);
      boolean isRead =
          !(parent instanceof AssignExpr assignment && assignment.getTarget().equals(use))
              && !(parent instanceof UnaryExpr unary
                  && unary.getOperator().name().endsWith("CREMENT"));
      if (expression == null
          || !isRead
          || !(isBare || use.asFieldAccessExpr().getScope().isThisExpr())) {
        return false;
      }
      String type = table.typeOf(name);
      // A boxed field may have had a method called on it.
      boolean mustBox =
          type.matches("Integer|Long|Short|Byte|Boolean|Character|Float|Double")
              && !(parent instanceof ReturnStmt);
      String plain =
          parent instanceof ReturnStmt
              ? expression.replaceFirst("(?s)^\\((.*)\\)$", "$1")
              : expression;
      return use.replace(new NameExpr(mustBox ? type + ".valueOf(" + expression + ")" : plain));
    } else if (isBare && constants.contains(name)) {
      return conversion.keepsName() && use.replace(new NameExpr(table.name() + "." + name));
    }
    boolean isOwnStatic =
        (isBare || use.asFieldAccessExpr().getScope().toString().equals(table.name()))
            && table.type().getFieldByName(name).isPresent();
    return !isOwnStatic
        || (constantOf(name).isPresent()
            && use.replace(new NameExpr(constantOf(name).orElseThrow().source())));
  }

  /** The value of one of the enum's static fields, if it is a constant. */
  Optional<Value> constantOf(String field) {
    Value value =
        table
            .evaluator()
            .evaluate(new FieldAccessExpr(new NameExpr(table.name()), field), Map.of());
    return Optional.of(value).filter(Value.Constant.class::isInstance);
  }
}
