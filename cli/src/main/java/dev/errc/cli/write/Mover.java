package dev.errc.cli.write;

import static java.util.stream.Collectors.joining;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.expr.TypeExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithTraversableScope;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import dev.errc.cli.model.JavaText;
import dev.errc.cli.model.Plan;
import dev.errc.cli.model.Source;
import dev.errc.cli.model.Symbols;
import dev.errc.cli.model.Syntax;
import dev.errc.cli.model.Table;
import dev.errc.cli.model.Value;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes the old source's code mean the same in a new file. Only names and {@code this} change. */
final class Mover {
  private final Plan plan;
  private final Table table;
  private final Symbols symbols;
  private final Homes homes;
  private final Context context;
  private final Getters getters;
  private final Homes.Home home;
  private final String self;
  private final Map<String, Value> variables;

  Mover(Plan plan, Homes homes, Getters getters, Homes.Home home) {
    this(plan, homes, getters, home, homes.self, Map.of());
  }

  private Mover(
      Plan plan,
      Homes homes,
      Getters getters,
      Homes.Home home,
      String self,
      Map<String, Value> variables) {
    this.plan = plan;
    this.table = plan.table();
    this.symbols = table.symbols();
    this.homes = homes;
    this.context = new Context(table, homes);
    this.getters = getters;
    this.home = home;
    this.self = self;
    this.variables = variables;
  }

  /** The same, for code in which this expression is the constant. */
  Mover about(String constant) {
    return new Mover(plan, homes, getters, home, constant, variables);
  }

  /** A value as the old source spells it, where that can be repeated. */
  String spell(Value value) {
    Value.Written written = value.written();
    if (written == null
        || value.kind() == Value.Kind.KNOWN
        || !Syntax.isSame(written.node().findRootNode(), table.source().unit())) {
      return (value.kind() == Value.Kind.CONSTANT
              && written != null
              && written.node() instanceof VariableDeclarator inherited)
          ? homes.type(table.type(), home) + "." + inherited.getName()
          : value.constant() == null ? "null" : JavaText.literal(value.constant());
    } else if (written.node() instanceof VariableDeclarator constant) {
      return homes.type(table.type(), home) + "." + constant.getName();
    } else if (written.node() instanceof Parameter varargs) {
      return written.variables().values().stream()
          .map(this::spell)
          .collect(joining(", ", "new " + Syntax.erased(text(varargs.getType())) + "[] {", "}"));
    }
    return new Mover(plan, homes, getters, home, self, written.variables()).text(written.node());
  }

  /** The name of the old enum or class, as the new file must write it. */
  String oldType() {
    return homes.type(table.type(), home);
  }

  String text(Node node) {
    Source source = symbols.sourceOf(node);
    return edits(node).apply(source.start(node), source.end(node));
  }

  Edits edits(Node node) {
    Edits edits = new Edits(symbols.sourceOf(node));
    visit(node, edits);
    return edits;
  }

  private void visit(Node node, Edits edits) {
    boolean isDone = false;
    if (node instanceof NameExpr name) {
      isDone = rename(node, name.getName(), null, true, edits);
    } else if (node instanceof FieldAccessExpr access) {
      isDone = rename(node, access.getName(), access.getScope(), true, edits);
      if (!isDone) {
        readField(access, edits);
      }
    } else if (node instanceof ClassOrInterfaceType type) {
      // The parser takes what stands before :: for a type, though it may be a variable.
      isDone =
          rename(
                  node,
                  type.getName(),
                  type.getScope().orElse(null),
                  Symbols.parentOf(node) instanceof TypeExpr,
                  edits)
              && type.getTypeArguments().isEmpty();
    } else if (node instanceof AnnotationExpr mark) {
      symbols
          .type(mark.getNameAsString(), mark)
          .filter(found -> !found.isTopLevelType())
          .ifPresent(found -> edits.replace(mark.getName(), homes.type(found, home)));
    } else if (node instanceof ThisExpr own
        && own.getTypeName()
            .map(name -> name.getIdentifier().equals(table.name()))
            .orElseGet(() -> context.isDirectlyInTheEnum(own))) {
      edits.replace(node, self);
    } else if (node instanceof MethodCallExpr call && table.isReplaceable()) {
      new CallMover(plan, homes, home, self).call(call, edits);
    } else if (node instanceof MethodReferenceExpr reference
        && context.isTheEnum(reference.getScope())
        && table.type().getMethodsByName(reference.getIdentifier()).stream()
            .anyMatch(each -> each.isStatic() && each.isPrivate())) {
      homes.inCompanion(reference.getIdentifier(), home);
      edits.replace(reference.getScope(), plan.companionName());
      isDone = true;
    }
    if (!isDone) {
      node.getChildNodes().forEach(child -> visit(child, edits));
    }
  }

  /** Names a variable, a field or a type as the new file must. False if that needs no change. */
  private boolean rename(
      Node use, SimpleName name, @Nullable Node scope, boolean mayBeField, Edits edits) {
    String id = name.getIdentifier();
    boolean isLabel =
        Symbols.parentOf(use) instanceof SwitchEntry entry
            && entry.getLabels().stream().anyMatch(label -> Syntax.isSame(label, use));
    String written = scope == null ? id : Syntax.dotted(scope) + "." + id;
    Optional<Node> field =
        !mayBeField
            ? Optional.empty()
            : scope == null
                ? symbols.field(id, use)
                : symbols
                    .type(Syntax.dotted(scope), use)
                    .flatMap(owner -> symbols.fieldOf(owner, id));
    Value variable = !mayBeField ? null : variables.get(written);
    String text;
    if (variable != null) {
      String spelled = spell(variable);
      text = spelled.matches("[\\w.]+|\"[^\"]*\"") ? spelled : "(" + spelled + ")";
    } else if (mayBeField && scope == null && Syntax.variable(id, use).isPresent()) {
      return false;
    } else if (isLabel && !(field.orElse(null) instanceof VariableDeclarator)) {
      text = homes.constant(id);
    } else if (field.isPresent()) {
      text = field(field.get(), use, id, scope != null);
    } else {
      text =
          symbols
              .type(written, use)
              .filter(
                  type ->
                      scope == null
                          ? !type.isTopLevelType()
                              && (homes.isInTheEnum(type)
                                  || symbols.typeInScope(id, use).isPresent())
                          : homes.isTheEnum(type) || homes.isTheEnum(Symbols.parentOf(type)))
              .filter(type -> !(Symbols.parentOf(type) instanceof Statement))
              .map(type -> homes.type(type, home))
              .orElseGet(
                  () -> (mayBeField && scope == null) ? ofAnUnknownInterface(id, use) : null);
    }
    if (text != null) {
      Source source = symbols.sourceOf(use);
      edits.replace(source.start(use), source.end(name), text);
    }
    return text != null;
  }

  private @Nullable String field(Node field, Node use, String name, boolean isQualified) {
    TypeDeclaration<?> owner = Symbols.around(field).get(0);
    FieldDeclaration declaration =
        Symbols.parentOf(field) instanceof FieldDeclaration parent ? parent : null;
    if (homes.isTheEnum(owner)) {
      if (declaration == null) {
        return table.name() + "." + homes.constant(name);
      } else if (!declaration.isStatic()) {
        return getters.field(table.field(name).orElseThrow(), home).of(self);
      }
      // Outside a method, a simple name could be a forward reference.
      boolean isSafe =
          Syntax.variable(name, use).isEmpty()
              && (context.isInMethod(use) || (!isQualified && !context.hasSelf(use)));
      return (home == Homes.Home.COMPANION && !isSafe)
          ? plan.companionName() + "." + name
          : homes.inCompanion(name, home);
    } else if (declaration != null
        && declaration.isPrivate()
        && (home == Homes.Home.DECLARATION || !homes.isInTheEnum(owner))
        && use instanceof Expression expression) {
      Object constant = table.evaluator().apply(expression).constant();
      if (constant != null) {
        return JavaText.literal(constant);
      }
    }
    boolean isStatic =
        declaration == null ? field instanceof EnumConstantDeclaration : declaration.isStatic();
    boolean movesAlong = homes.isInTheEnum(owner) && Syntax.isWithin(use, owner);
    boolean isOutOfReach = homes.isInTheEnum(owner) || symbols.fieldInScope(name, use).isPresent();
    return (isStatic && !isQualified && !movesAlong && isOutOfReach)
        ? homes.type(owner, home) + "." + name
        : null;
  }

  /** A constant that nothing else explains comes from the interface whose source is not at hand. */
  private @Nullable String ofAnUnknownInterface(String name, Node use) {
    boolean isScope =
        Symbols.parentOf(use) instanceof NodeWithTraversableScope parent
            && Syntax.isSame(parent.traverseScope().orElse(null), use);
    if (isScope
        || !name.matches("[A-Z][A-Z\\d_]*")
        || !Symbols.staticImportsOf(name, table.source()).isEmpty()
        || !(use instanceof NameExpr)) {
      return null;
    }
    return plan.members().interfaces().stream()
        .filter(
            parent ->
                !parent.getNameAsString().equals("Serializable")
                    && symbols.type(parent.getNameWithScope(), table.type()).isEmpty())
        .findFirst()
        .map(parent -> parent.getNameWithScope() + "." + name)
        .orElse(null);
  }

  /** Rewrites {@code other.code}, if the other is one of the constants. */
  private void readField(FieldAccessExpr access, Edits edits) {
    Table.Column column = table.field(access.getNameAsString()).orElse(null);
    if (column != null && table.isReplaceable() && context.mayBeAConstant(access.getScope())) {
      Getters.Read read = getters.field(column, home);
      edits.insert(table.source().start(access), read.before());
      edits.replace(
          table.source().end(access.getScope()), table.source().end(access), read.after());
    }
  }
}
