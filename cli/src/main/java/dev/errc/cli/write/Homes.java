package dev.errc.cli.write;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import dev.errc.cli.model.Plan;
import dev.errc.cli.model.Symbols;
import dev.errc.cli.model.Syntax;
import dev.errc.cli.model.Table;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Knows where each member of the old source is now, and so how a new file must name it. */
final class Homes {
  /** The files that code can move to. */
  enum Home {
    DECLARATION,
    COMPANION,
    BRIDGE
  }

  private final Plan plan;
  private final Table table;
  private final Map<String, String> constants = new HashMap<>();

  /** The companion's members that another file names, and that therefore cannot be private. */
  private final Set<String> shared = new HashSet<>();

  private final Set<String> claimed = new HashSet<>();

  /** The name of the parameter that stands for {@code this}. */
  final String self;

  /** The name of that parameter where it is an {@code ErrorCode}. */
  final String anyCode;

  Homes(Plan plan) {
    this.plan = plan;
    this.table = plan.table();
    this.self = claim("self");
    this.anyCode = claim("constant");
    plan.entries().forEach(entry -> constants.put(entry.row().name(), entry.constant()));
  }

  /** A name for something new, which the old source does not use. */
  String claim(String wanted) {
    return Syntax.free(wanted, name -> !table.source().mentions(name) && claimed.add(name));
  }

  String constant(String old) {
    return constants.getOrDefault(old, old);
  }

  /** Whether this is the enum that errc now generates. */
  boolean isTheEnum(@Nullable Node node) {
    return table.isReplaceable() && Syntax.isSame(node, table.type());
  }

  boolean isInTheEnum(Node node) {
    return table.isReplaceable() && Syntax.isWithin(node, table.type());
  }

  String inCompanion(String member, Home from) {
    if (from == Home.COMPANION) {
      return member;
    }
    shared.add(member);
    return plan.companionName() + "." + member;
  }

  /** The modifier of a companion's member that callers do not need. */
  String privateUnlessShared(String member) {
    return shared.contains(member) ? "" : "private ";
  }

  /**
   * Whether a method stays private. The enum then lacks it, so an instance method is called as a
   * static.
   */
  boolean staysPrivate(MethodDeclaration method) {
    return method.isPrivate()
        && !Syntax.isAnnotated(method)
        && (method.isStatic() || isOnlyCalledOnThis(method));
  }

  /** Whether it has no overload, and each use is a call by its bare name. */
  private boolean isOnlyCalledOnThis(MethodDeclaration method) {
    String name = method.getNameAsString();
    TypeDeclaration<?> type = table.type();
    return plan.members().methods().stream()
                .filter(each -> each.getNameAsString().equals(name))
                .count()
            == 1
        && type.findFirst(MethodReferenceExpr.class, each -> each.getIdentifier().equals(name))
            .isEmpty()
        && type.findAll(MethodCallExpr.class, each -> each.getNameAsString().equals(name)).stream()
            .allMatch(call -> call.getScope().isEmpty());
  }

  String type(TypeDeclaration<?> type, Home from) {
    String name = type.getNameAsString();
    if (isTheEnum(type)) {
      return name;
    } else if (isTheEnum(Symbols.parentOf(type))) {
      return type.isPrivate()
          ? inCompanion(name, from)
          : from == Home.BRIDGE ? name : plan.bridgeName() + "." + name;
    } else if (Symbols.parentOf(type) instanceof TypeDeclaration<?> outer) {
      return type(outer, from) + "." + name;
    }
    String qualified = type.getFullyQualifiedName().orElseThrow();
    boolean isInReach =
        table.source().qualified(name).equals(qualified)
            || table.symbols().sourceOf(type).packageName().equals(table.source().packageName());
    return isInReach ? name : qualified;
  }
}
