package dev.errc.cli.decide;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithTraversableScope;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import dev.errc.cli.model.Report;
import dev.errc.cli.model.Storage;
import dev.errc.cli.model.Syntax;
import dev.errc.cli.model.Table;
import dev.errc.cli.model.Value;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds what a caller could notice about an enum's fields, nested types and initialization. */
final class OtherMembers {
  /** Types whose static methods only check their arguments, or fill a table that they are given. */
  private static final String HARMLESS =
      "Arrays|Stream|EnumSet|Collections|List|Set|Objects|Preconditions|Assert|Validate";

  final Set<String> frozen = new HashSet<>();
  final Set<String> hidden = new HashSet<>();

  private final Table table;
  private final TypeDeclaration<?> type;
  private final Report report;

  OtherMembers(Table table, Map<String, Storage> storage, Report report) {
    this.table = table;
    this.type = table.type();
    this.report = report;
    table.columns().forEach(column -> checkField(column, storage.get(column.name())));
    for (BodyDeclaration<?> member : type.getMembers()) {
      if (member instanceof FieldDeclaration field && field.isStatic() && !field.isPrivate()) {
        if (!field.isFinal()) {
          checkChangeable(field);
        }
        if (!field.isPublic()) {
          field.getVariables().forEach(this::checkStaysInItsPackage);
        }
      } else if (member instanceof TypeDeclaration<?> nested && !nested.isPrivate()) {
        decide(
            nested,
            "%1$s moved to %2$sBridge. Code can still call it %2$s.%1$s, but must be compiled again, and an import must name the bridge."
                .formatted(nested.getName(), table.name()));
      } else if (member.isConstructorDeclaration() || member.isInitializerDeclaration()) {
        member.findAll(ExpressionStmt.class).forEach(this::checkEffect);
      }
    }
  }

  private void checkField(Table.Column column, @Nullable Storage stored) {
    Table.Field field = column.field();
    if (field == null || !field.isSeen()) {
      return;
    } else if (stored != null && stored.isField()) {
      if (!field.isFinal() && field.access().equals("public")) {
        decide(
            field.variable(),
            "The field " + column.name() + " is final now. Change any code that assigns it.");
      }
      return;
    }
    String why =
        field.isChanged()
            ? "it changes"
            : table.rows().stream()
                .filter(row -> row.get(column).kind() == Value.Kind.NULL)
                .map(row -> "it is null for " + row.name() + ", and no annotation can hold null")
                .findFirst()
                .orElse("no annotation can hold all its values");
    if (!field.access().equals("private")) {
      decide(
          field.variable(),
          "The enum has no field "
              + column.name()
              + ", since "
              + why
              + ". Its methods still have the value. Let other code call a getter.");
    }
    field
        .annotations()
        .forEach(
            mark ->
                decide(
                    mark,
                    "The annotation @"
                        + mark.getName()
                        + " of the field "
                        + column.name()
                        + " was not carried, since "
                        + why
                        + ". Put it on a getter in the companion."));
  }

  /** Two classes cannot share a field that changes. */
  private void checkChangeable(FieldDeclaration field) {
    boolean isFixed = field.getVariables().stream().allMatch(this::couldBeFinal);
    for (VariableDeclarator variable : field.getVariables()) {
      (isFixed ? frozen : hidden).add(variable.getNameAsString());
      String text =
          "The static field "
              + variable.getName()
              + (isFixed
                  ? " is final now. Change any code that assigns it."
                  : " changes, so it is private to the companion. Add methods for other code that uses it.");
      if (isFixed && !field.isPublic()) {
        report.remark(table.source().placeOf(variable), text);
      } else {
        decide(variable, text);
      }
    }
  }

  /** The enum inherits a field from an interface, unless that is a compile-time constant. */
  private void checkStaysInItsPackage(VariableDeclarator variable) {
    boolean isConstant =
        Syntax.hasATypeForConstants(variable)
            && variable
                .getInitializer()
                .map(table.evaluator())
                .filter(value -> value.kind() == Value.Kind.CONSTANT)
                .isPresent();
    if (!isConstant && !hidden.contains(variable.getNameAsString())) {
      report.remark(
          table.source().placeOf(variable),
          "The static field "
              + variable.getName()
              + " is public on the new enum. If no other class needs it, make it private in the companion.");
    }
  }

  private boolean couldBeFinal(VariableDeclarator variable) {
    String name = variable.getNameAsString();
    List<Expression> writes =
        Syntax.targetsIn(type).stream()
            .filter(target -> target.toString().matches("(.*\\.)?" + Pattern.quote(name)))
            .toList();
    return variable.getInitializer().isPresent()
        ? writes.isEmpty()
        : writes.size() == 1
            && type.getMembers().stream()
                .filter(BodyDeclaration::isInitializerDeclaration)
                .flatMap(
                    block -> block.asInitializerDeclaration().getBody().getStatements().stream())
                .flatMap(statement -> Syntax.assignmentIn(statement).stream())
                .anyMatch(assignment -> Syntax.ownField(assignment.getTarget()).equals(name));
  }

  /** What the enum did to other classes when it was loaded, the companion does only later. */
  private void checkEffect(ExpressionStmt statement) {
    Expression root =
        statement.getExpression() instanceof AssignExpr assignment
            ? assignment.getTarget()
            : statement.getExpression();
    while (root instanceof NodeWithTraversableScope scoped && scoped.traverseScope().isPresent()) {
      root = scoped.traverseScope().get();
    }
    String name = root.isNameExpr() ? root.toString() : "";
    boolean isOwn =
        name.isEmpty()
            || name.equals(table.name())
            || name.matches(HARMLESS)
            || (statement.getExpression() instanceof MethodCallExpr call
                && call.getNameAsString().matches("(check|validate|verify|require|assert).*"))
            || Syntax.variable(name, root).isPresent()
            || table.symbols().fieldOf(type, name).isPresent()
            || table
                .symbols()
                .typeInScope(name, root)
                .filter(found -> Syntax.isWithin(found, type))
                .isPresent();
    if (!isOwn) {
      decide(
          statement,
          "This uses "
              + name
              + " when the companion is first used, and no longer when the enum is loaded. If that is too late, call one of the enum's methods at the start of the program.");
    }
  }

  private void decide(Node node, String text) {
    report.decide(table.source().placeOf(node), text);
  }
}
