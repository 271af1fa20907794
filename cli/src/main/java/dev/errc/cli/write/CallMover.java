package dev.errc.cli.write;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import dev.errc.cli.model.Plan;
import dev.errc.cli.model.Source;
import dev.errc.cli.model.Symbols;
import dev.errc.cli.model.Syntax;
import dev.errc.cli.model.Table;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Makes a call in the old enum's code reach the same method from a new file. */
final class CallMover {
  private static final Set<String> OF_EVERY_CONSTANT =
      Set.of(
          "name",
          "ordinal",
          "compareTo",
          "getDeclaringClass",
          "toString",
          "equals",
          "hashCode",
          "getClass");

  private final Plan plan;
  private final Table table;
  private final Homes homes;
  private final Context context;
  private final Homes.Home home;
  private final String self;

  CallMover(Plan plan, Homes homes, Homes.Home home, String self) {
    this.plan = plan;
    this.table = plan.table();
    this.homes = homes;
    this.context = new Context(table, homes);
    this.home = home;
    this.self = self;
  }

  void call(MethodCallExpr call, Edits edits) {
    Source source = table.source();
    String name = call.getNameAsString();
    Expression scope = call.getScope().orElse(null);
    List<MethodDeclaration> own = methods(name, call.getArguments().size()).toList();
    MethodDeclaration method =
        own.stream()
            .filter(
                each ->
                    each.isStatic()
                        != (context.hasSelf(call) && (scope == null || !context.isTheEnum(scope))))
            .findFirst()
            .orElse(own.isEmpty() ? null : own.get(0));
    String now =
        method == null
            ? name
            : plan.members().renamed().getOrDefault(Syntax.signature(method), name);
    int start = source.start(call);
    int end = source.end(call.getName());
    if (scope != null && scope.isSuperExpr() && context.isDirectlyInTheEnum(call)) {
      boolean isInBody =
          call.stream(Node.TreeTraversal.PARENTS)
              .anyMatch(EnumConstantDeclaration.class::isInstance);
      if (isInBody
          && method != null
          && homes.isTheEnum(Symbols.parentOf(method))
          && plan.members().overrides().containsKey(Syntax.signature(method))) {
        callWithSelf(call, MethodMover.usual(name), edits);
      } else {
        edits.replace(
            start,
            end,
            self
                + "."
                + ((name.equals("toString")
                        && !(isInBody
                            && method != null
                            && homes.isTheEnum(Symbols.parentOf(method))))
                    ? "name"
                    : now));
      }
    } else if (scope != null) {
      if (method != null
          && method.isStatic()
          && context.isTheEnum(scope)
          && (own.stream().anyMatch(each -> each.isStatic() && each.isPrivate())
              || !now.equals(name))) {
        homes.inCompanion(now, home);
        edits.replace(scope, plan.companionName());
        edits.replace(call.getName(), now);
      } else if (!now.equals(name) && context.mayBeAConstant(scope)) {
        edits.replace(call.getName(), now);
      }
    } else if (context.isDeclaredNearer(call)) {
      return;
    } else if (method == null || (name.equals("valueOf") && !method.isPrivate())) {
      // The enum has valueOf(String) besides any valueOf of the companion's.
      inherited(call).ifPresent(owner -> edits.insert(start, owner + "."));
    } else if (method.isStatic()) {
      // In the companion, an instance method of that name could be a better fit for the arguments.
      boolean hasRival =
          own.stream().noneMatch(MethodDeclaration::isPrivate)
              && methods(name, call.getArguments().size() - 1).anyMatch(each -> !each.isStatic());
      edits.replace(
          call.getName(), hasRival ? table.name() + "." + now : homes.inCompanion(now, home));
    } else if (homes.staysPrivate(method)) {
      callWithSelf(call, now, edits);
    } else {
      edits.replace(call.getName(), self + "." + now);
    }
  }

  private void callWithSelf(MethodCallExpr call, String name, Edits edits) {
    edits.replace(
        table.source().start(call),
        table.source().endOfNext(call.getName(), "("),
        name + "(" + self + (call.getArguments().isEmpty() ? "" : ", "));
  }

  /** What must stand before a call of a method that the enum does not declare, if anything. */
  private Optional<String> inherited(MethodCallExpr call) {
    String name = call.getNameAsString();
    boolean isOwnCode = context.isDirectlyInTheEnum(call);
    if (name.equals("values") || name.equals("valueOf")) {
      return Optional.of(table.name());
    } else if (context.hasSelf(call)
        && (name.matches("name|ordinal")
            || (isOwnCode && OF_EVERY_CONSTANT.contains(name))
            || table.symbols().lineage(table.type()).stream()
                .anyMatch(type -> declares(type, name)))) {
      return Optional.of(self);
    }
    return Symbols.around(table.type()).stream()
        .filter(outer -> declares(outer, name))
        .findFirst()
        .map(outer -> homes.type(outer, home))
        .or(
            () ->
                Optional.of(self)
                    .filter(
                        each ->
                            isOwnCode
                                && context.hasSelf(call)
                                && Symbols.staticImportsOf(name, table.source()).isEmpty()));
  }

  private static boolean declares(TypeDeclaration<?> type, String method) {
    return !type.getMethodsByName(method).isEmpty();
  }

  /** The enum's methods of this name that can take so many arguments. */
  private Stream<MethodDeclaration> methods(String name, int count) {
    return plan.members().methods().stream()
        .filter(each -> each.getNameAsString().equals(name))
        .filter(
            each ->
                count == each.getParameters().size()
                    || (each.isVariableArityMethod() && count >= each.getParameters().size() - 1));
  }
}
