package dev.errc.cli.write;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import dev.errc.cli.model.Entry;
import dev.errc.cli.model.Plan;
import dev.errc.cli.model.Rules;
import dev.errc.cli.model.Source;
import dev.errc.cli.model.Storage;
import dev.errc.cli.model.Symbols;
import dev.errc.cli.model.Syntax;
import dev.errc.cli.model.Table;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes the class into which the old enum's members move, in their old order. */
final class CompanionWriter {
  private final Plan plan;
  private final Table table;
  private final Source source;
  private final Homes homes;
  private final Getters getters;
  private final Mover mover;
  private final JavaFile file;

  CompanionWriter(Plan plan, Homes homes, Getters getters, JavaFile file) {
    this.plan = plan;
    this.table = plan.table();
    this.source = table.source();
    this.homes = homes;
    this.getters = getters;
    this.mover = new Mover(plan, homes, getters, Homes.Home.COMPANION);
    this.file = file;
  }

  /** Nothing if the enum had nothing to move. */
  Optional<String> write() {
    List<String> members = new KeptFields(plan, homes, getters, mover, file).write();
    plan.entries().forEach(entry -> annotatedConstant(entry).ifPresent(members::add));
    plan.entries().stream()
        .filter(
            entry ->
                !entry.constant().equals(entry.row().name())
                    && Rules.isConstantName(entry.row().name()))
        .forEach(
            entry ->
                members.add(
                    file.code(
                        "\tpublic static final %s %s = %1$s.%3$s;\n",
                        table.name(), entry.row().name(), entry.constant())));
    MethodMover methods = new MethodMover(plan, homes, getters, mover, file);
    for (BodyDeclaration<?> member : table.type().getMembers()) {
      List<String> moved =
          member instanceof MethodDeclaration method ? methods.move(method) : move(member);
      String comments =
          file.comments(
              (member.isFieldDeclaration() && !member.asFieldDeclaration().isStatic())
                  ? commentsOf(member, table)
                  : commentsAbove(member, table),
              1);
      for (int i = 0; i < moved.size(); i++) {
        members.add((i == 0 ? comments : "") + moved.get(i));
      }
    }
    plan.members().methods().stream()
        .filter(method -> !homes.isTheEnum(Symbols.parentOf(method)))
        .forEach(method -> members.addAll(methods.move(method)));
    members.addAll(getters.helpers(mover));
    String annotations = annotations(table.type().getAnnotations(), 0);
    if (members.isEmpty() && annotations.isEmpty()) {
      return Optional.empty();
    }
    table
        .type()
        .getMembers()
        .getLast()
        .map(
            last ->
                file.comments(
                    source.comments(source.endWithComment(last), source.end(table.type())), 1))
        .filter(text -> !text.isEmpty())
        .ifPresent(members::add);
    return Optional.of(
        file.around(
            "/** The members that errc gives {@link "
                + table.name()
                + "} besides its constants. */\n"
                + annotations
                + "final class "
                + plan.companionName()
                + " {\n"
                + String.join("\n", members)
                + "}\n",
            true));
  }

  private List<String> move(BodyDeclaration<?> member) {
    if (member instanceof FieldDeclaration field && !field.isStatic()) {
      return field.getVariables().stream()
          .flatMap(variable -> selfField(field, variable).stream())
          .toList();
    }
    boolean isStaticBlock = member instanceof InitializerDeclaration block && block.isStatic();
    if (!isStaticBlock
        && !member.isFieldDeclaration()
        && !(member instanceof TypeDeclaration<?> nested && nested.isPrivate())) {
      return List.of();
    }
    Edits edits = mover.edits(member);
    if (member instanceof FieldDeclaration field) {
      field.getAnnotations().stream().filter(Table::isWrittenOut).forEach(edits::remove);
      String name = field.getVariable(0).getNameAsString();
      if (plan.members().hidden().contains(name)) {
        edits.setModifiers(field, 0, "private static" + (field.isVolatile() ? " volatile" : ""));
      } else if (plan.members().frozen().contains(name)) {
        edits.setModifiers(field, 0, field.getAccessSpecifier().asString() + " static final");
      } else if (field.isPrivate()
          && field.getVariables().stream()
              .anyMatch(each -> homes.privateUnlessShared(each.getNameAsString()).isEmpty())) {
        edits.setModifiers(field, 0, "static final");
      }
    } else if (member instanceof TypeDeclaration<?> nested) {
      boolean isInner =
          nested instanceof ClassOrInterfaceDeclaration type
              && !type.isInterface()
              && !type.isStatic();
      nested.getModifiers().stream()
          .filter(each -> each.getKeyword() == Modifier.Keyword.PRIVATE)
          .forEach(
              each ->
                  edits.replace(
                      source.start(each),
                      source.end(each) + 1,
                      (isInASignature(nested)
                              ? ""
                              : homes.privateUnlessShared(nested.getNameAsString()))
                          + (isInner ? "static " : "")));
    }
    return List.of(
        file.member(member, edits.apply(source.start(member), source.endWithComment(member)))
            + "\n");
  }

  /** The generated enum repeats the signatures, so it must see the types that they name. */
  private boolean isInASignature(TypeDeclaration<?> nested) {
    Stream<Node> methods =
        plan.members().methods().stream()
            .filter(method -> !homes.staysPrivate(method))
            .flatMap(method -> method.getChildNodes().stream())
            .filter(part -> !(part instanceof BlockStmt));
    Stream<Node> fields =
        table.type().getFields().stream()
            .filter(field -> field.isStatic() && !field.isPrivate())
            .map(FieldDeclaration::getElementType);
    return Stream.concat(methods, fields)
        .anyMatch(part -> Syntax.mentions(part, nested.getNameAsString()));
  }

  private Optional<String> selfField(FieldDeclaration field, VariableDeclarator variable) {
    String name = variable.getNameAsString();
    Storage stored = plan.storage().get(name);
    if (stored == null || !stored.isField()) {
      return Optional.empty();
    }
    String access = requireNonNull(table.field(name).orElseThrow().field()).access();
    return Optional.of(
        annotations(field.getAnnotations(), 1)
            + (field.isAnnotationPresent("Deprecated") ? file.code("\t@Deprecated\n") : "")
            + file.code(
                "\t@%s%s %s%s %s;\n",
                file.use("dev.errc.annotation.Self"),
                stored.getter().equals(name) ? "" : "(\"" + stored.getter() + "\")",
                access.matches("private|") ? "" : access + " ",
                typeOf(variable, mover),
                name));
  }

  private Optional<String> annotatedConstant(Entry entry) {
    return Optional.of(
            annotations(
                entry.row().annotations().stream()
                    .filter(mark -> !mark.getNameAsString().equals("SuppressWarnings"))
                    .toList(),
                1))
        .filter(text -> !text.isEmpty())
        .map(text -> text + file.code("\tstatic %s %s;\n", table.name(), entry.constant()));
  }

  /** A deprecation is the declaration's. */
  private String annotations(List<AnnotationExpr> all, int depth) {
    return all.stream()
        .filter(
            mark ->
                !Table.isWrittenOut(mark) && !mark.getName().getIdentifier().equals("Deprecated"))
        .map(mark -> file.at(depth, mark, mover.text(mark)) + "\n")
        .collect(joining());
  }

  /** In {@code int codes[]}, the type's text has the name in it. */
  static String typeOf(VariableDeclarator variable, Mover mover) {
    return mover.text(variable.getType().getElementType())
        + "[]".repeat(variable.getType().getArrayLevel());
  }

  /** The comments between a member and the one before it. */
  static List<String> commentsAbove(BodyDeclaration<?> member, Table table) {
    Source source = table.source();
    int from = source.endOfConstants(table.type().asEnumDeclaration());
    for (BodyDeclaration<?> other : table.type().getMembers()) {
      from = source.start(other) < source.start(member) ? source.endWithComment(other) : from;
    }
    return source.comments(from, source.start(member));
  }

  /** Those, and the ones inside and behind it. */
  static List<String> commentsOf(BodyDeclaration<?> member, Table table) {
    Source source = table.source();
    return Stream.concat(
            commentsAbove(member, table).stream(),
            source.comments(source.start(member), source.endWithComment(member)).stream())
        .toList();
  }
}
