package dev.errc.cli.write;

import static java.util.stream.Collectors.joining;

import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import dev.errc.cli.model.Plan;
import dev.errc.cli.model.Rules;
import dev.errc.cli.model.Source;
import dev.errc.cli.model.Symbols;
import dev.errc.cli.model.Syntax;
import dev.errc.cli.model.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Moves a method to the companion, with the versions of it that constants have. */
final class MethodMover {
  private final Plan plan;
  private final Source source;
  private final Homes homes;
  private final Getters getters;
  private final Mover mover;
  private final JavaFile file;

  MethodMover(Plan plan, Homes homes, Getters getters, Mover mover, JavaFile file) {
    this.plan = plan;
    this.source = plan.table().source();
    this.homes = homes;
    this.getters = getters;
    this.mover = mover;
    this.file = file;
  }

  /** The name of the enum's own version of a method, for the constants that call it by super. */
  static String usual(String method) {
    return "usual" + Rules.type(method);
  }

  /** The method, and then any private ones that it needs. */
  List<String> move(MethodDeclaration method) {
    String signature = Syntax.signature(method);
    if (plan.members().omitted().contains(signature)) {
      return List.of();
    }
    String name = plan.members().renamed().getOrDefault(signature, method.getNameAsString());
    boolean isPrivate =
        homes.staysPrivate(method)
            && (!method.isStatic() || !homes.privateUnlessShared(name).isEmpty());
    String access =
        plan.members().widened().contains(signature)
            ? "public"
            : (method.isPrivate() && !isPrivate) ? "" : method.getAccessSpecifier().asString();
    return move(method, access, name);
  }

  private List<String> move(MethodDeclaration method, String access, String name) {
    String signature = Syntax.signature(method);
    Map<String, MethodDeclaration> versions =
        plan.members().overrides().getOrDefault(signature, Map.of());
    String head = head(method, access, name) + " {" + cast(method, access);
    Table.Column column =
        plan.table().columns().stream()
            .filter(
                each ->
                    signature.equals(each.getter() + "()")
                        && plan.storage().containsKey(each.name()))
            .findFirst()
            .orElse(null);
    if (column != null) {
      return List.of(
          head
              + file.code(
                  "\n\t\treturn %s;\n\t}\n",
                  getters.declared(column, Homes.Home.COMPANION).of(homes.self)));
    } else if (versions.isEmpty() && method.getBody().isPresent()) {
      return List.of(whole(method, access, name));
    }
    List<String> methods = new ArrayList<>();
    StringBuilder cases = new StringBuilder();
    versions.forEach(
        (constant, version) ->
            cases.append(
                file.code(
                    "\t\t\tcase %s:\n%s",
                    homes.constant(constant),
                    branch(
                        method,
                        version,
                        homes.claim(name + "Of" + Rules.type(constant)),
                        false,
                        methods))));
    String otherwise;
    if (homes.isTheEnum(Symbols.parentOf(method)) && method.getBody().isPresent()) {
      boolean isCalled =
          !plan.table()
              .type()
              .findAll(
                  MethodCallExpr.class,
                  call ->
                      call.getName().equals(method.getName())
                          && call.getScope().filter(Expression::isSuperExpr).isPresent())
              .isEmpty();
      otherwise = branch(method, method, usual(method.getNameAsString()), isCalled, methods);
    } else if (signature.equals("toString()")) {
      otherwise = file.code("\t\t\t\treturn %s.name();\n", homes.self);
    } else {
      otherwise =
          file.code(
              "\t\t\t\tthrow new AbstractMethodError(%s.name() + \" needs a case in %s()\");\n",
              homes.self, name);
    }
    methods.add(
        0,
        head
            + file.code(
                "\n\t\tswitch (%s) {\n%s\t\t\tdefault:\n%s\t\t}\n\t}\n",
                homes.self, cases, otherwise));
    return methods;
  }

  /** One case of the switch. A version that does more than return becomes a method of its own. */
  private String branch(
      MethodDeclaration method,
      MethodDeclaration version,
      String name,
      boolean needsAMethod,
      List<String> methods) {
    List<String> parameters =
        method.getParameters().stream().map(Parameter::getNameAsString).toList();
    Optional<Expression> result = Syntax.resultOf(version);
    boolean isShort =
        result.isPresent()
            && parameters.equals(
                version.getParameters().stream().map(Parameter::getNameAsString).toList())
            && version.getTypeParameters().isEmpty()
            && !version.isSynchronized();
    if (isShort && !needsAMethod) {
      return file.comments(source.comments(source.start(version), source.start(result.get())), 4)
          + file.code("\t\t\t\treturn %s;\n", mover.text(result.get()));
    }
    methods.add(whole(version, "private", name));
    String call =
        name
            + Stream.concat(Stream.of(homes.self), parameters.stream())
                .collect(joining(", ", "(", ")"));
    return file.code(
        method.getType().isVoidType() ? "\t\t\t\t%s;\n\t\t\t\treturn;\n" : "\t\t\t\treturn %s;\n",
        call);
  }

  private String whole(MethodDeclaration method, String access, String name) {
    Edits edits = edits(method, access, name);
    int body = source.start(method.getBody().orElseThrow()) + 1;
    String rest =
        file.member(method, edits.apply(body, source.endWithComment(method)))
            .substring(file.step.length());
    return file.member(method, edits.apply(source.start(method), body))
        + cast(method, access)
        + (method.isSynchronized() ? locked(method, rest) : rest)
        + "\n";
  }

  /**
   * In the companion, the modifier {@code synchronized} would lock the companion's class. So a
   * block takes the lock that the method had.
   *
   * @param rest the method's body, from behind its opening brace
   */
  private String locked(MethodDeclaration method, String rest) {
    return file.code(
        "\n\t\tsynchronized (%s) {%s\n\t}",
        method.isStatic() ? plan.table().name() + ".class" : homes.self,
        rest.replaceAll("\n(?=.)", "\n" + file.step));
  }

  /** The first statement of a method that takes any code. */
  private String cast(MethodDeclaration method, String access) {
    return takesAnyCode(method, access)
        ? file.code("\n\t\t%s %s = (%1$s) %3$s;", plan.table().name(), homes.self, homes.anyCode)
        : "";
  }

  private boolean takesAnyCode(MethodDeclaration method, String access) {
    return !access.equals("private")
        && !method.isStatic()
        && plan.members().takingAnyCode().contains(Syntax.signature(method));
  }

  /** Where a method's type parameters or its result start. */
  private static int startOfSignature(MethodDeclaration method, Source source) {
    return method
        .getTypeParameters()
        .getFirst()
        .map(first -> source.text().lastIndexOf('<', source.start(first)))
        .orElse(source.start(method.getType()));
  }

  private static int endOfSignature(MethodDeclaration method, Source source) {
    return method.getBody().map(source::start).orElse(source.end(method) - 1);
  }

  private String head(MethodDeclaration method, String access, String name) {
    int end = endOfSignature(method, source);
    return file.member(
        method, edits(method, access, name).apply(source.start(method), end).stripTrailing());
  }

  private Edits edits(MethodDeclaration method, String access, String name) {
    Edits edits = mover.edits(method);

    method.getAnnotations().stream()
        .filter(mark -> mark.getName().getIdentifier().equals("Override"))
        .forEach(edits::remove);
    int start = startOfSignature(method, source);
    edits.setModifiers(method, start, access + " static");
    edits.replace(method.getName(), name);
    if (!method.isStatic()) {

      String parameter =
          takesAnyCode(method, access)
              ? file.use("dev.errc.ErrorCode") + " " + homes.anyCode
              : plan.table().name() + " " + homes.self;
      String mark =
          access.equals("private") ? "" : "@" + file.use("dev.errc.annotation.Self") + " ";
      int open = source.endOfNext(method.getName(), "(");
      edits.replace(
          open - 1, open, "(" + mark + parameter + (method.getParameters().isEmpty() ? "" : ", "));
    }
    return edits;
  }
}
