package dev.errc.cli.model;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.AnnotationDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.type.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A catalogue as it is written: one row for each constant, and one column for each thing that the
 * constants have.
 *
 * @param evaluator tells the value of an expression of these sources
 * @param isReplaceable whether one generated enum can take this type's place
 */
public record Table(
    Source source,
    TypeDeclaration<?> type,
    List<Column> columns,
    List<Row> rows,
    Symbols symbols,
    Function<Expression, Value> evaluator,
    boolean isReplaceable) {
  private static final Map<String, String> PRIMITIVES =
      Map.of(
          "Integer",
          "int",
          "Long",
          "long",
          "Short",
          "short",
          "Byte",
          "byte",
          "Boolean",
          "boolean",
          "Character",
          "char",
          "Float",
          "float",
          "Double",
          "double");

  /**
   * A field, a constructor's parameter that no field holds as it is, or a getter that the constants
   * override.
   *
   * @param written its type in the source, if it has one there
   * @param getter the name of that getter, or else empty
   */
  public record Column(
      String name, String type, @Nullable Type written, @Nullable Field field, String getter) {
    public static Column of(String name, Type written, @Nullable Field field, String getter) {
      return new Column(
          name,
          written.asString().replaceFirst("^java\\.lang\\.(?=\\p{Lu})", ""),
          written,
          field,
          getter);
    }

    /** Its type without a box. */
    public String plainType() {
      return PRIMITIVES.getOrDefault(type, type);
    }

    public boolean isText() {
      return type.equals("String");
    }

    public boolean isWhole() {
      return plainType().matches("int|long|short|byte");
    }

    public boolean isPrimitiveOrText() {
      return isText() || PRIMITIVES.containsValue(plainType());
    }
  }

  /**
   * A field that each constant has.
   *
   * @param access its modifier, which is empty for the package
   * @param isChanged whether the enum assigns it outside its constructors, as a setter does
   * @param annotations those that matter to other code
   */
  public record Field(
      VariableDeclarator variable,
      String access,
      boolean isFinal,
      boolean isChanged,
      List<AnnotationExpr> annotations) {
    /** Whether other code reads it, by name or by its annotations. */
    public boolean isSeen() {
      return !access.equals("private") || !annotations.isEmpty();
    }
  }

  /**
   * One constant.
   *
   * @param calls the constructors that make it, in the order in which their statements run
   */
  public record Row(
      String name,
      Report.Place place,
      List<String> comments,
      List<AnnotationExpr> annotations,
      Map<String, Value> cells,
      List<Call> calls) {
    public Value get(Column column) {
      return cells.getOrDefault(column.name, Value.NULL);
    }
  }

  /** A constructor, and the value of each of its parameters. */
  public record Call(ConstructorDeclaration constructor, Map<String, Value> arguments) {}

  /** Whether this is an annotation of Lombok's whose members the table's source has written out. */
  public static boolean isWrittenOut(AnnotationExpr mark) {
    return mark.getName()
            .getIdentifier()
            .matches(
                "Getter|Setter|ToString|Accessors|FieldDefaults|PackagePrivate|NonFinal|(All|Required|No)ArgsConstructor")
        || mark.getNameAsString().matches("(lombok\\.)?ToString\\.\\w+");
  }

  public String name() {
    return type.getNameAsString();
  }

  /** Whether other packages may see the type. A member of an interface needs no modifier for it. */
  public boolean isPublic() {
    Node owner = type.getParentNode().orElse(null);
    return type.isPublic()
        || type.isProtected()
        || owner instanceof AnnotationDeclaration
        || (owner instanceof ClassOrInterfaceDeclaration outer && outer.isInterface());
  }

  /** The same table, of a type that stays beside the generated enum. */
  public Table staying() {
    return new Table(source, type, columns, rows, symbols, evaluator, false);
  }

  public Report.Place place() {
    return source.placeOf(type.getName());
  }

  public List<Value> values(Column column) {
    return rows.stream().map(row -> row.get(column)).toList();
  }

  public Optional<Column> field(String name) {
    return columns.stream()
        .filter(each -> each.field != null && each.name.equals(name))
        .findFirst();
  }
}
