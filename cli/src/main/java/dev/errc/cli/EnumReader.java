package dev.errc.cli;

import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import dev.errc.processor.model.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads an enum. Its columns are its fields, and the methods that its constants override. */
final class EnumReader {
  private final Source source;
  private final EnumDeclaration type;
  private final Evaluator evaluator;
  private final Report report;
  private final Constructors constructors;

  EnumReader(Source source, EnumDeclaration type, Evaluator evaluator, Report report) {
    this.source = source;
    this.type = type;
    this.evaluator = evaluator;
    this.report = report;
    this.constructors = new Constructors(type, evaluator);
  }

  Table read() {
    Lombok.expand(type);
    List<Table.Row> rows = new ArrayList<>();
    int previousEnd = Source.firstLine(type.getName());
    for (EnumConstantDeclaration entry : type.getEntries()) {
      Report.Place place = source.placeOf(entry.getName());
      Map<String, Value> cells =
          constructors
              .run(
                  entry.getArguments().stream()
                      .map(argument -> evaluator.evaluate(argument, Map.of()))
                      .toList())
              .orElseThrow(
                  () ->
                      new Refusal(
                          place
                              + ": No constructor takes the arguments of "
                              + entry.getName()
                              + ". Give a source that compiles."));
      rows.add(
          new Table.Row(
              entry.getNameAsString(),
              place,
              source.commentsOf(entry, previousEnd),
              entry.getAnnotations(),
              cells));
      previousEnd = Source.lastLine(entry);
    }
    Map<String, MethodDeclaration> overridden = new LinkedHashMap<>();
    for (EnumConstantDeclaration entry : type.getEntries()) {
      for (BodyDeclaration<?> member : entry.getClassBody()) {
        if (member instanceof MethodDeclaration method && resultOf(method).isPresent()) {
          overridden.putIfAbsent(method.getNameAsString(), method);
        } else {
          String what =
              member instanceof MethodDeclaration method ? method.getName() + "()" : "member";
          report.decide(
              source.placeOf(member),
              entry.getName()
                  + " has its own "
                  + what
                  + ", which was not carried. Put it in the bridge, as a test of name().");
        }
      }
    }
    overridden.values().forEach(method -> addColumn(method, rows));
    return new Table(source, type, constructors.columns, rows, evaluator);
  }

  /** What a method gives, if it takes nothing and only returns. */
  static Optional<Expression> resultOf(MethodDeclaration method) {
    return method
        .getBody()
        .filter(body -> method.getParameters().isEmpty() && body.getStatements().size() == 1)
        .flatMap(body -> body.getStatement(0).toReturnStmt())
        .flatMap(ReturnStmt::getExpression);
  }

  /**
   * Makes a column of a method that constants override, and lets the enum's own method return that
   * column. From here on it is a getter like any other.
   */
  private void addColumn(MethodDeclaration override, List<Table.Row> rows) {
    String name = override.getNameAsString();
    Optional<MethodDeclaration> shared = type.getMethodsBySignature(name).stream().findFirst();
    Optional<Expression> usual = shared.flatMap(EnumReader::resultOf);
    List<Optional<Expression>> results =
        type.getEntries().stream()
            .map(
                entry ->
                    entry.getClassBody().stream()
                        .filter(
                            member ->
                                member instanceof MethodDeclaration method
                                    && method.getNameAsString().equals(name))
                        .flatMap(member -> resultOf(member.asMethodDeclaration()).stream())
                        .findFirst()
                        .or(() -> usual))
            .toList();
    if (results.contains(Optional.empty())) {
      report.decide(
          source.placeOf(override),
          "The overrides of "
              + name
              + "() were not carried. Put them in the bridge, as a test of name().");
      return;
    }
    String field = usual.map(result -> result.toString().replaceFirst("^this\\.", "")).orElse("");
    String column =
        constructors.columns.containsKey(field)
            ? field
            : Names.claim(
                Names.method(name.replaceFirst("^(get|is)(?=\\p{Lu})", "")),
                new HashSet<>(constructors.columns.keySet()));
    constructors.columns.putIfAbsent(column, override.getTypeAsString());
    for (int i = 0; i < rows.size(); i++) {
      Map<String, Value> cells = rows.get(i).cells();
      cells.put(
          column,
          Evaluator.as(
              override.getTypeAsString(), evaluator.evaluate(results.get(i).orElseThrow(), cells)));
    }
    MethodDeclaration getter =
        shared.orElseGet(
            () -> type.addMethod(name).setPublic(true).setType(override.getType().clone()));
    getter
        .setAbstract(false)
        .setBody(new BlockStmt().addStatement(new ReturnStmt(new NameExpr(column))));
  }
}
