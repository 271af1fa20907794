package dev.errc.cli.write;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.TypeExpr;
import com.github.javaparser.ast.stmt.Statement;
import dev.errc.cli.model.Entry;
import dev.errc.cli.model.Plan;
import dev.errc.cli.model.Source;
import dev.errc.cli.model.Syntax;
import dev.errc.cli.model.Table;
import dev.errc.cli.model.Value;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes the part of the companion that does what no declaration can: it holds the fields that
 * change or are computed, and runs the rest of the old constructors for each constant.
 */
final class KeptFields {
  /** What is left of a constructor, and the parameters that the declaration cannot give it. */
  private record Rest(String name, List<Parameter> parameters, String text) {}

  private final Plan plan;
  private final Table table;
  private final Source source;
  private final Homes homes;
  private final Getters getters;
  private final Mover mover;
  private final JavaFile file;

  KeptFields(Plan plan, Homes homes, Getters getters, Mover mover, JavaFile file) {
    this.plan = plan;
    this.table = plan.table();
    this.source = table.source();
    this.homes = homes;
    this.getters = getters;
    this.mover = mover;
    this.file = file;
  }

  /** The members. They must come first, as constructors ran before the enum's static code. */
  List<String> write() {
    List<String> members = new ArrayList<>();
    List<Table.Column> kept = table.columns().stream().filter(plan::keeps).toList();
    StringBuilder forEach = new StringBuilder();
    if (!kept.isEmpty()) {
      String holder = homes.claim("Fields");
      String access = homes.privateUnlessShared(getters.keptFields);
      forEach.append(
          file.code("\t\t\t%s.put(%s, new %s());\n", getters.keptFields, homes.self, holder));
      members.add(
          file.code(
              "\t/** What each constant holds besides its declaration. */\n\t%sstatic final class %s {\n%s\t}\n",
              access,
              holder,
              kept.stream().map(column -> field(column, forEach)).collect(joining())));
      members.add(
          file.code(
              "\t%sstatic final %s<%s, %s> %s =\n\t\t\tnew %s<>(%3$s.class);\n",
              access,
              file.use("java.util.Map"),
              table.name(),
              holder,
              getters.keptFields,
              file.use("java.util.EnumMap")));
    }
    for (BodyDeclaration<?> member : table.type().getMembers()) {
      if (member instanceof InitializerDeclaration block && !block.isStatic()) {
        forEach.append(file.at(3, block, mover.text(block))).append('\n');
      }
    }
    IdentityHashMap<ConstructorDeclaration, Rest> rests = new IdentityHashMap<>();
    table
        .type()
        .getConstructors()
        .forEach(constructor -> rest(constructor).ifPresent(rest -> rests.put(constructor, rest)));
    List<String> asLoop =
        plan.entries().stream()
            .map(entry -> calls(entry, homes.self, rests, 3))
            .distinct()
            .toList();
    boolean isLoop =
        asLoop.size() == 1 && rests.values().stream().allMatch(rest -> rest.parameters.isEmpty());
    forEach.append(isLoop ? asLoop.get(0) : "");
    String block =
        (forEach.isEmpty()
                ? ""
                : file.code(
                    "\t\tfor (%s %s : %1$s.values()) {\n%s\t\t}\n",
                    table.name(), homes.self, forEach))
            + (isLoop
                ? ""
                : plan.entries().stream()
                    .map(entry -> calls(entry, table.name() + "." + entry.constant(), rests, 2))
                    .collect(joining()));
    if (!block.isEmpty()) {
      members.add(file.code("\tstatic {\n%s\t}\n", block));
    }
    table.type().getConstructors().stream()
        .flatMap(each -> Stream.ofNullable(rests.get(each)))
        .forEach(rest -> members.add(rest.text));
    return members;
  }

  private String field(Table.Column column, StringBuilder forEach) {
    VariableDeclarator variable = requireNonNull(column.field()).variable();
    FieldDeclaration field = (FieldDeclaration) variable.getParentNode().orElseThrow();
    String initial = variable.getInitializer().map(mover::text).orElse("");
    boolean needsSelf = Pattern.compile("\\b" + homes.self + "\\b").matcher(initial).find();
    if (needsSelf) {
      forEach.append(
          file.code(
              "\t\t\t%s = %s;\n",
              getters.field(column, Homes.Home.COMPANION).of(homes.self), initial));
    }
    return file.comments(CompanionWriter.commentsOf(field, table), 2)
        + file.code(
            "\t\t%s%s %s%s;\n",
            field.isVolatile() ? "volatile " : "",
            CompanionWriter.typeOf(variable, mover),
            column.name(),
            (initial.isEmpty() || needsSelf) ? "" : " = " + initial);
  }

  private String calls(
      Entry entry,
      String constant,
      IdentityHashMap<ConstructorDeclaration, Rest> rests,
      int depth) {
    StringBuilder calls = new StringBuilder();
    for (Table.Call call : entry.row().calls()) {
      Rest rest = rests.get(call.constructor());
      if (rest != null) {
        calls.append(file.step.repeat(depth)).append(rest.name).append('(').append(constant);
        for (Parameter parameter : rest.parameters) {
          String cast =
              parameter.getTypeAsString().matches("(?i)byte|short")
                  ? "(" + parameter.getTypeAsString().toLowerCase(Locale.ROOT) + ") "
                  : "";
          Value argument = requireNonNull(call.arguments().get(parameter.getNameAsString()));
          calls
              .append(", ")
              .append(argument.isKnown() ? cast : "")
              .append(mover.about(constant).spell(argument));
        }
        calls.append(");\n");
      }
    }
    return calls.toString();
  }

  /** A constructor without the statements that only fill what the declaration now has. */
  private Optional<Rest> rest(ConstructorDeclaration constructor) {
    List<Statement> left = new ArrayList<>();
    StringBuilder statements = new StringBuilder();
    int previousEnd = source.start(constructor.getBody());
    for (Statement statement : constructor.getBody().getStatements()) {
      int end = source.endWithComment(statement);
      if (!statement.isExplicitConstructorInvocationStmt()
          && filledBy(statement).map(plan::keeps).orElse(true)) {
        left.add(statement);
        statements
            .append(file.comments(source.comments(previousEnd, source.start(statement)), 2))
            .append(
                file.at(2, statement, mover.edits(statement).apply(source.start(statement), end)))
            .append('\n');
      }
      previousEnd = end;
    }
    if (left.isEmpty()
        || table.rows().stream().noneMatch(row -> callOf(row, constructor).isPresent())) {
      return Optional.empty();
    }
    List<Parameter> parameters = new ArrayList<>();
    StringBuilder head = new StringBuilder(table.name() + " " + homes.self);
    StringBuilder locals = new StringBuilder();
    for (Parameter parameter : constructor.getParameters()) {
      if (left.stream()
          .anyMatch(
              statement ->
                  statement
                      .findFirst(
                          Node.class,
                          use ->
                              (use instanceof NameExpr || use instanceof TypeExpr)
                                  && use.toString().equals(parameter.getNameAsString()))
                      .isPresent())) {
        String declared =
            mover.text(parameter.getType())
                + (parameter.isVarArgs() ? "[] " : " ")
                + parameter.getName();
        Optional<Table.Column> column = columnOf(parameter, constructor);
        if (column.isPresent()) {
          locals.append(
              file.code(
                  "\t\t%s = %s;\n",
                  declared, getters.declared(column.get(), Homes.Home.COMPANION).of(homes.self)));
        } else {
          parameters.add(parameter);
          head.append(", ").append(declared);
        }
      }
    }
    String name = homes.claim("initialize");
    return Optional.of(
        new Rest(
            name,
            parameters,
            file.code(
                "\tprivate static void %s(%s) {\n%s%s\t}\n", name, head, locals, statements)));
  }

  private Optional<Table.Column> filledBy(Statement statement) {
    return Syntax.assignmentIn(statement)
        .flatMap(assignment -> table.field(Syntax.ownField(assignment.getTarget())));
  }

  /** The column of the declaration that has this parameter's value for every constant. */
  private Optional<Table.Column> columnOf(Parameter parameter, ConstructorDeclaration constructor) {
    String name = parameter.getNameAsString();
    Stream<Table.Column> filled =
        constructor.getBody().getStatements().stream()
            .filter(
                statement ->
                    Syntax.assignmentIn(statement)
                        .filter(each -> each.getValue().toString().equals(name))
                        .isPresent())
            .flatMap(statement -> filledBy(statement).stream());
    return Stream.concat(
            filled,
            table.columns().stream()
                .filter(column -> List.of(name, name + "Argument").contains(column.name())))
        .filter(
            column ->
                plan.storage().containsKey(column.name())
                    && !parameter.isVarArgs()
                    && column
                        .plainType()
                        .equals(Table.Column.of(name, parameter.getType(), null, "").plainType()))
        .filter(
            column ->
                table.rows().stream()
                    .allMatch(
                        row ->
                            callOf(row, constructor)
                                .map(
                                    call ->
                                        requireNonNull(call.arguments().get(name))
                                            .key()
                                            .equals(row.get(column).key()))
                                .orElse(true)))
        .findFirst();
  }

  private static Optional<Table.Call> callOf(Table.Row row, ConstructorDeclaration constructor) {
    return row.calls().stream()
        .filter(call -> Syntax.isSame(call.constructor(), constructor))
        .findFirst();
  }
}
