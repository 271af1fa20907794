package dev.errc.cli;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.AnnotationDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.comments.Comment;
import com.github.javaparser.ast.expr.AnnotationExpr;
import java.util.List;
import java.util.Map;

/**
 * A catalogue as it is written: one row for each constant, and one column for each thing that the
 * constants have.
 *
 * @param columns the Java type of each, by its name, in order
 */
record Table(
    Source source,
    TypeDeclaration<?> type,
    Map<String, String> columns,
    List<Row> rows,
    Evaluator evaluator) {
  /** One constant. */
  record Row(
      String name,
      Report.Place place,
      List<Comment> comments,
      List<AnnotationExpr> annotations,
      Map<String, Value> cells) {
    Value get(String column) {
      return cells.getOrDefault(column, Value.Computed.NULL);
    }
  }

  String name() {
    return type.getNameAsString();
  }

  /** Whether other packages may see the type. A member of an interface needs no modifier for it. */
  boolean isPublic() {
    Node owner = type.getParentNode().orElse(null);
    return type.isPublic()
        || type.isProtected()
        || owner instanceof AnnotationDeclaration
        || (owner instanceof ClassOrInterfaceDeclaration outer && outer.isInterface());
  }

  Report.Place place() {
    return source.placeOf(type.getName());
  }

  List<Value> values(String column) {
    return rows.stream().map(row -> row.get(column)).toList();
  }

  String typeOf(String column) {
    return requireNonNull(columns.get(column)).replace("java.lang.", "");
  }
}
