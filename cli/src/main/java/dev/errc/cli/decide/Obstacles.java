package dev.errc.cli.decide;

import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithModifiers;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import dev.errc.cli.model.Report;
import dev.errc.cli.model.Symbols;
import dev.errc.cli.model.Syntax;
import dev.errc.cli.model.Table;
import dev.errc.cli.model.Value;
import java.util.List;

/**
 * Finds what would keep a generated enum, or its companion, from compiling. Such an enum stays
 * where it is, and the report says what to change before the next import.
 */
final class Obstacles {
  private final Table table;
  private final TypeDeclaration<?> type;
  private final Report report;
  private boolean hasAny;

  private Obstacles(Table table, Report report) {
    this.table = table;
    this.type = table.type();
    this.report = report;
  }

  /** Reports each of them, and tells whether there is one. */
  static boolean existIn(Table table, Report report) {
    Obstacles obstacles = new Obstacles(table, report);
    obstacles.findInnerClasses();
    table.type().asEnumDeclaration().getImplementedTypes().forEach(obstacles::findClashes);
    obstacles.findPrivateOuterMembers();
    return obstacles.hasAny;
  }

  /** Finds the methods of an interface that an enum cannot have beside errc's own. */
  private void findClashes(ClassOrInterfaceType parent) {
    List<MethodDeclaration> declared =
        table.symbols().type(parent.getNameWithScope(), type).stream()
            .flatMap(found -> table.symbols().lineage(found).stream())
            .flatMap(each -> each.getMethods().stream())
            .toList();
    // Without its source, any public method of the enum may be there for the interface.
    boolean isUnknown =
        table.symbols().type(parent.getNameWithScope(), type).isEmpty()
            && !parent.getNameAsString().matches("Serializable|Comparable");
    for (MethodDeclaration own : type.getMethods()) {
      String errcs = Methods.OF_A_CODE.get(Syntax.signature(own));
      if (errcs != null
          && own.isPublic()
          && !Syntax.erased(own.getTypeAsString()).equals(errcs)
          && (isUnknown
              || declared.stream().anyMatch(each -> each.getName().equals(own.getName())))) {
        add(
            own,
            "errc's "
                + own.getName()
                + "() returns another type, so its enum could not implement "
                + parent
                + ". Rename this method");
      }
    }
    for (MethodDeclaration inherited : declared) {
      String signature = Syntax.signature(inherited);
      boolean isReplaced =
          !Methods.IDENTITY.contains(inherited.getNameAsString())
              && type.getMethods().stream()
                  .anyMatch(own -> Syntax.signature(own).equals(signature));
      if (inherited.isDefault() && Methods.OF_A_CODE.containsKey(signature) && !isReplaced) {
        add(
            parent,
            "Both errc and "
                + parent
                + " have a body for "
                + inherited.getName()
                + "(), and an enum cannot inherit two. Rename that method");
      }
    }
  }

  private void findInnerClasses() {
    for (BodyDeclaration<?> member : type.getMembers()) {
      if (member instanceof ClassOrInterfaceDeclaration inner
          && !inner.isInterface()
          && !inner.isStatic()
          && usesItsConstant(inner)) {
        add(
            inner,
            inner.getName()
                + " is an inner class that uses its constant. Make it static and pass it the constant");
      }
    }
  }

  private boolean usesItsConstant(ClassOrInterfaceDeclaration inner) {
    return inner.findFirst(ThisExpr.class, each -> each.getTypeName().isPresent()).isPresent()
        || inner
            .findFirst(
                NameExpr.class,
                each ->
                    table.field(Syntax.ownField(each)).isPresent()
                        && inner.getFieldByName(each.getNameAsString()).isEmpty())
            .isPresent()
        || inner
            .findFirst(
                MethodCallExpr.class,
                each ->
                    each.getScope().isEmpty()
                        && inner.getMethodsByName(each.getNameAsString()).isEmpty()
                        && (each.getNameAsString().matches("name|ordinal")
                            || type.getMethodsByName(each.getNameAsString()).stream()
                                .anyMatch(method -> !method.isStatic())))
            .isPresent();
  }

  private void findPrivateOuterMembers() {
    for (TypeDeclaration<?> outer : Symbols.around(type)) {
      for (BodyDeclaration<?> member : outer.getMembers()) {
        if (member instanceof NodeWithModifiers<?> modified
            && modified.hasModifier(Modifier.Keyword.PRIVATE)) {
          namesOf(member).stream()
              .filter(name -> Syntax.mentions(type, name))
              .forEach(
                  name ->
                      add(
                          member,
                          "Outside this class, "
                              + table.name()
                              + " could not use "
                              + name
                              + ". Remove private"));
        }
      }
    }
  }

  /**
   * The names by which a nested enum can use a member. A constant's value can be copied instead.
   */
  private List<String> namesOf(BodyDeclaration<?> member) {
    if (member instanceof FieldDeclaration field && field.isStatic()) {
      return field.getVariables().stream()
          .filter(
              each -> !each.getInitializer().map(table.evaluator()).orElse(Value.NULL).isKnown())
          .map(VariableDeclarator::getNameAsString)
          .toList();
    } else if (member instanceof MethodDeclaration method && method.isStatic()) {
      return List.of(method.getNameAsString());
    } else if (member instanceof TypeDeclaration<?> sibling && !Syntax.isWithin(type, sibling)) {
      return List.of(sibling.getNameAsString());
    }
    return List.of();
  }

  private void add(Node node, String fix) {
    hasAny = true;
    report.decide(table.source().placeOf(node), fix + ", and import again.");
  }
}
