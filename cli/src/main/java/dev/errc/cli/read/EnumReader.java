package dev.errc.cli.read;

import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import dev.errc.cli.model.Refusal;
import dev.errc.cli.model.Report;
import dev.errc.cli.model.Rules;
import dev.errc.cli.model.Source;
import dev.errc.cli.model.Symbols;
import dev.errc.cli.model.Syntax;
import dev.errc.cli.model.Table;
import dev.errc.cli.model.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads an enum. Its columns are its fields, and the getters that its constants override. */
final class EnumReader {
  private final Source source;
  private final EnumDeclaration type;
  private final Symbols symbols;
  private final Evaluator evaluator;
  private final Constructors constructors;

  EnumReader(Source source, EnumDeclaration type, Symbols symbols) {
    this.source = source;
    this.type = type;
    this.symbols = symbols;
    this.evaluator = new Evaluator(symbols, type);
    this.constructors = new Constructors(type, evaluator);
  }

  Table read() {
    List<Table.Row> rows = new ArrayList<>();
    int previousEnd = source.end(type.getName());
    for (EnumConstantDeclaration entry : type.getEntries()) {
      Report.Place place = source.placeOf(entry.getName());
      List<Value> arguments = entry.getArguments().stream().map(evaluator::evaluate).toList();
      Constructors.Made made =
          constructors
              .run(
                  arguments,
                  Map.of(
                      "name()",
                      Value.of(entry.getNameAsString()),
                      "ordinal()",
                      Value.of(rows.size())))
              .orElseThrow(
                  () ->
                      new Refusal(
                          place
                              + ": No constructor takes the arguments of "
                              + entry.getName()
                              + ". Give a source that compiles."));
      int end = source.endWithComment(entry);
      // The comments of a body move with its methods.
      List<String> comments =
          new ArrayList<>(
              source.comments(
                  previousEnd,
                  entry.getClassBody().isEmpty()
                      ? source.end(entry)
                      : source.start(entry.getName())));
      comments.addAll(source.comments(source.end(entry), end));
      rows.add(
          new Table.Row(
              entry.getNameAsString(),
              place,
              comments,
              entry.getAnnotations(),
              made.cells(),
              made.calls()));
      previousEnd = end;
    }
    List<Table.Column> columns = new ArrayList<>(constructors.columns());
    Map<String, MethodDeclaration> getters = new LinkedHashMap<>();
    for (EnumConstantDeclaration entry : type.getEntries()) {
      gettersIn(entry.getClassBody()).forEach(getters::putIfAbsent);
    }
    getters.values().forEach(getter -> addColumn(getter, columns, rows));
    return new Table(
        source, type, columns, rows, symbols, evaluator::evaluate, rows.size() <= Rules.ERRORS);
  }

  private static Map<String, MethodDeclaration> gettersIn(List<BodyDeclaration<?>> members) {
    Map<String, MethodDeclaration> getters = new LinkedHashMap<>();
    for (BodyDeclaration<?> member : members) {
      if (member instanceof MethodDeclaration method
          && method.getParameters().isEmpty()
          && !method.isStatic()) {
        getters.put(method.getNameAsString(), method);
      }
    }
    return getters;
  }

  /** Makes a column of a getter, if it returns a known text, number or truth for every constant. */
  private void addColumn(
      MethodDeclaration getter, List<Table.Column> columns, List<Table.Row> rows) {
    String name = getter.getNameAsString();
    MethodDeclaration shared = gettersIn(type.getMembers()).get(name);
    List<Value> values = new ArrayList<>();
    for (EnumConstantDeclaration entry : type.getEntries()) {
      values.add(
          Optional.ofNullable(gettersIn(entry.getClassBody()).getOrDefault(name, shared))
              .flatMap(Syntax::resultOf)
              .map(result -> Evaluator.as(getter.getTypeAsString(), evaluator.evaluate(result)))
              .orElse(Value.DERIVED));
    }
    String free =
        Syntax.free(
            Rules.method(name.replaceFirst("^(get|is)(?=\\p{Lu})", "")),
            each -> columns.stream().noneMatch(column -> column.name().equals(each)));
    Table.Column column = Table.Column.of(free, getter.getType(), null, name);
    if (column.isPrimitiveOrText()
        && values.stream().allMatch(Value::isKnown)
        && !name.equals("toString")) {
      columns.add(column);
      for (int i = 0; i < rows.size(); i++) {
        rows.get(i).cells().put(free, values.get(i));
      }
    }
  }
}
