package dev.errc.cli.write;

import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithModifiers;
import dev.errc.cli.model.Symbols;
import dev.errc.cli.model.Syntax;
import dev.errc.cli.model.Table;
import java.util.Optional;
import java.util.stream.Stream;

/** What surrounds a piece of the old enum's code. */
final class Context {
  private final Table table;
  private final Symbols symbols;
  private final Homes homes;

  Context(Table table, Homes homes) {
    this.table = table;
    this.symbols = table.symbols();
    this.homes = homes;
  }

  /** Whether an expression may give one of the enum's constants. */
  boolean mayBeAConstant(Expression scope) {
    if (scope instanceof ThisExpr own) {
      return own.getTypeName().isPresent() || isDirectlyInTheEnum(own);
    } else if (scope instanceof FieldAccessExpr access) {
      return access.getScope().isThisExpr() || isTheEnum(access.getScope());
    }
    if (!(scope instanceof NameExpr name)) {
      return true;
    }
    Optional<Node> field = symbols.field(name.getNameAsString(), name);
    return Syntax.variable(name.getNameAsString(), name)
        .or(
            () ->
                field
                    .filter(VariableDeclarator.class::isInstance)
                    .map(each -> ((VariableDeclarator) each).getType()))
        .map(type -> type.isUnknownType() || type.isVarType() || isTheEnum(type))
        .orElseGet(() -> field.filter(each -> homes.isTheEnum(Symbols.parentOf(each))).isPresent());
  }

  boolean isTheEnum(Node name) {
    return homes.isTheEnum(symbols.type(Syntax.dotted(name), name).orElse(null));
  }

  /** Whether a nested or anonymous class around a call has a method of that name. */
  boolean isDeclaredNearer(MethodCallExpr call) {
    String name = call.getNameAsString();
    return classesAround(call)
        .anyMatch(
            type ->
                (type instanceof EnumDeclaration && name.matches("values|valueOf|name|ordinal"))
                    || type.getChildNodes().stream()
                        .anyMatch(
                            member ->
                                member instanceof MethodDeclaration method
                                    && method.getNameAsString().equals(name)));
  }

  boolean isDirectlyInTheEnum(Node node) {
    return classesAround(node).findAny().isEmpty();
  }

  /** The classes between a node and the enum. A constant's body counts as the enum. */
  private Stream<Node> classesAround(Node node) {
    return members(node)
        .map(member -> member.getParentNode().orElseThrow())
        .filter(
            owner ->
                !Syntax.isSame(owner, table.type())
                    && !(owner instanceof EnumConstantDeclaration
                        && Syntax.isSame(Symbols.parentOf(owner), table.type())));
  }

  /** The declarations that hold a node, from the inside out as far as the enum's own member. */
  private Stream<Node> members(Node node) {
    return node.stream(Node.TreeTraversal.PARENTS)
        .takeWhile(level -> !Syntax.isSame(level, table.type()))
        .filter(BodyDeclaration.class::isInstance);
  }

  boolean isInMethod(Node node) {
    return members(node).anyMatch(CallableDeclaration.class::isInstance);
  }

  /** Whether the code runs for one constant. */
  boolean hasSelf(Node node) {
    Node member = members(node).reduce((inner, outer) -> outer).orElse(null);
    return member instanceof InitializerDeclaration block
        ? !block.isStatic()
        : member != null
            && !(member instanceof TypeDeclaration<?>)
            && !(member instanceof NodeWithModifiers<?> modified
                && modified.hasModifier(Modifier.Keyword.STATIC));
  }
}
