package dev.errc.cli.read;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.ClassExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import dev.errc.cli.model.Symbols;
import dev.errc.cli.model.Syntax;
import dev.errc.cli.model.Value;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Works out constant expressions, with the constants of all the sources at hand. */
final class Evaluator {
  private final Symbols symbols;
  private final TypeDeclaration<?> catalogue;
  private final IdentityHashMap<Node, Value> initializers = new IdentityHashMap<>();

  Evaluator(Symbols symbols, TypeDeclaration<?> catalogue) {
    this.symbols = symbols;
    this.catalogue = catalogue;
  }

  Value evaluate(Expression expression) {
    return evaluate(expression, Map.of());
  }

  /**
   * The value of an expression.
   *
   * @param variables by how the code names them: {@code code}, {@code this.code} or {@code name()}
   */
  Value evaluate(Expression expression, Map<String, Value> variables) {
    Object literal = Literals.valueOf(expression);
    Value.Written written = new Value.Written(expression, variables, literal);
    if (literal != null) {
      return new Value(Value.Kind.CONSTANT, literal, written, 0);
    } else if (expression.isNullLiteralExpr()) {
      return Value.NULL;
    } else if (expression instanceof EnclosedExpr enclosed) {
      return evaluate(enclosed.getInner(), variables);
    } else if (expression instanceof ClassExpr type) {
      boolean isHidden =
          symbols.type(type.getTypeAsString(), type).filter(TypeDeclaration::isPrivate).isPresent();
      return isHidden
          ? computed(written)
          : new Value(
              Value.Kind.NAMED, new Value.Member("Class", type.getTypeAsString()), written, 0);
    } else if (expression.isNameExpr() || expression.isFieldAccessExpr()) {
      return named(expression, written);
    } else if (expression instanceof MethodCallExpr call) {
      return called(call, written);
    } else if (expression instanceof ConditionalExpr choice
        && evaluate(choice.getCondition(), variables).constant() instanceof Boolean holds) {
      return evaluate(holds ? choice.getThenExpr() : choice.getElseExpr(), variables);
    } else if (expression instanceof CastExpr cast) {
      return operated(
          written,
          List.of(cast.getExpression()),
          operands -> Operators.as(cast.getTypeAsString(), operands.get(0)));
    } else if (expression instanceof UnaryExpr unary) {
      return operated(
          written,
          List.of(unary.getExpression()),
          operands -> Operators.unary(unary.getOperator(), operands.get(0)));
    } else if (expression instanceof BinaryExpr test
        && test.getRight().isNullLiteralExpr()
        && test.getOperator() != BinaryExpr.Operator.PLUS) {
      Value tested = evaluate(test.getLeft(), variables);
      boolean isNull = tested.kind() == Value.Kind.NULL;
      return (isNull || tested.constant() != null)
          ? Value.of(isNull == (test.getOperator() == BinaryExpr.Operator.EQUALS))
          : computed(written);
    } else if (expression instanceof BinaryExpr binary) {
      return operated(
          written,
          List.of(binary.getLeft(), binary.getRight()),
          operands -> Operators.binary(binary.getOperator(), operands.get(0), operands.get(1)));
    }
    return computed(written);
  }

  /** The value as a variable of this type would hold it. */
  static Value as(String type, Value value) {
    return (value.isKnown() && value.constant() != null)
        ? new Value(
            value.kind(), Operators.as(type, value.constant()), value.written(), value.status())
        : value;
  }

  /** The type of a value, or empty if nothing tells it. */
  String typeOf(Value value) {
    Node node = value.written() == null ? null : value.written().node();
    if (value.constant() != null) {
      return value.constant() instanceof Value.Member member
          ? member.type()
          : value.constant().getClass().getSimpleName();
    } else if (node instanceof ObjectCreationExpr creation) {
      return creation.getTypeAsString();
    } else if (node instanceof CastExpr cast) {
      return cast.getTypeAsString();
    } else if (node instanceof ArrayCreationExpr array) {
      return array.createdType().asString();
    }
    return (node instanceof Expression name
            && declarationOf(name).orElse(null) instanceof VariableDeclarator field)
        ? field.getTypeAsString()
        : "";
  }

  private static Value computed(Value.Written written) {
    return new Value(Value.Kind.COMPUTED, null, written, 0);
  }

  private Value operated(
      Value.Written written,
      List<Expression> operands,
      Function<List<Object>, @Nullable Object> operator) {
    List<Object> constants = new ArrayList<>();
    boolean isConstant = true;
    for (Expression operand : operands) {
      Value value = evaluate(operand, written.variables());
      if (!value.isKnown()) {
        return computed(written);
      }
      constants.add(requireNonNull(value.constant()));
      isConstant &=
          value.kind() == Value.Kind.CONSTANT
              && value.written() != null
              && Objects.equals(value.constant(), value.written().constant());
    }
    Object result = operator.apply(constants);
    return result == null
        ? computed(written)
        : new Value(
            isConstant ? Value.Kind.CONSTANT : Value.Kind.KNOWN,
            result,
            new Value.Written(written.node(), written.variables(), result),
            0);
  }

  private Value named(Expression name, Value.Written written) {
    Value variable = written.variables().get(Syntax.dotted(name));
    if (variable == null && !written.variables().isEmpty()) {
      variable = written.variables().get("this." + Syntax.ownField(name));
    }
    if (variable != null) {
      return variable;
    } else if (name.isNameExpr() && Syntax.variable(Syntax.dotted(name), name).isPresent()) {
      return computed(written);
    }
    Node declaration = declarationOf(name).orElse(null);
    if (declaration instanceof VariableDeclarator field) {
      return valueOf(field, name);
    } else if (declaration instanceof EnumConstantDeclaration entry) {
      TypeDeclaration<?> owner = Symbols.around(entry).get(0);
      boolean isNameable = !owner.isPrivate() && !Syntax.isSame(owner, catalogue);
      int status = HttpStatuses.numberOf(owner.getNameAsString(), entry.getNameAsString());
      return isNameable
          ? new Value(
              Value.Kind.NAMED,
              new Value.Member(owner.getNameAsString(), entry.getNameAsString()),
              written,
              status)
          : computed(written);
    }
    return LibraryConstants.find(name, symbols.sourceOf(name)).orElse(computed(written));
  }

  private Optional<Node> declarationOf(Expression name) {
    if (name instanceof FieldAccessExpr access) {
      return symbols
          .type(Syntax.dotted(access.getScope()), access)
          .flatMap(owner -> symbols.fieldOf(owner, access.getNameAsString()));
    }
    return name.isNameExpr() ? symbols.field(Syntax.dotted(name), name) : Optional.empty();
  }

  /** The value of a field, as this node names it. */
  Value valueOf(VariableDeclarator variable, Node name) {
    FieldDeclaration field = (FieldDeclaration) variable.getParentNode().orElseThrow();
    if (!initializers.containsKey(variable)) {
      initializers.put(
          variable, Value.DERIVED); // For now, so that constants that name each other end.
      variable
          .getInitializer()
          .filter(given -> field.isStatic())
          .ifPresent(
              given -> initializers.put(variable, as(variable.getTypeAsString(), evaluate(given))));
    }
    Value value = requireNonNull(initializers.get(variable));
    if (!value.isKnown()) {
      return computed(new Value.Written(name, Map.of(), null));
    }
    boolean isConstant =
        value.kind() == Value.Kind.CONSTANT
            && field.isFinal()
            && Syntax.hasATypeForConstants(variable);
    boolean isStatus =
        value.status() != 0
            || Symbols.around(field).get(0).getNameAsString().startsWith("HttpStatus");
    return new Value(
        isConstant ? Value.Kind.CONSTANT : Value.Kind.KNOWN,
        value.constant(),
        new Value.Written(name, Map.of(), value.constant()),
        isStatus ? value.asStatus() : 0);
  }

  /** What a plain getter gives for a constant of another enum, if that is a number. */
  private Optional<Object> numberOf(Value constant, String getter) {
    if (constant.kind() != Value.Kind.NAMED
        || !(requireNonNull(constant.written()).node() instanceof Expression name)
        || !(declarationOf(name).orElse(null) instanceof EnumConstantDeclaration entry)
        || entry.getClassBody().isNonEmpty()
        || initializers.containsKey(entry)) {
      return Optional.empty();
    }
    TypeDeclaration<?> owner = Symbols.around(entry).get(0);
    String field =
        owner.getMethodsBySignature(getter).stream()
            .findFirst()
            .flatMap(Syntax::resultOf)
            .map(Syntax::ownField)
            .orElse("");
    Constructors constructors = new Constructors(owner, this);
    if (constructors.columns().stream()
        .noneMatch(
            column ->
                column.name().equals(field)
                    && column.field() != null
                    && !column.field().isChanged())) {
      return Optional.empty();
    }
    initializers.put(entry, Value.DERIVED); // For now, so that enums that name each other end.
    Optional<Constructors.Made> made =
        constructors.run(entry.getArguments().stream().map(this::evaluate).toList(), Map.of());
    initializers.remove(entry);
    return made.map(each -> each.cells().get(field))
        .filter(value -> value.whole().isPresent())
        .map(Value::constant);
  }

  /** The few calls that catalogues use to spell a code or a text. */
  private Value called(MethodCallExpr call, Value.Written written) {
    String name = call.getNameAsString();
    Expression scope = call.getScope().orElse(null);
    Value own = written.variables().get(name + "()");
    if (own != null && call.getArguments().isEmpty() && (scope == null || scope.isThisExpr())) {
      return own;
    } else if (name.matches("requireNonNull|checkNotNull") && call.getArguments().isNonEmpty()) {
      return evaluate(call.getArgument(0), written.variables());
    } else if (scope != null && call.getArguments().isEmpty()) {
      Value constant = evaluate(scope, written.variables());
      int status = name.matches("value|code|get(Status)?Code") ? constant.status() : 0;
      return status != 0
          ? new Value(Value.Kind.KNOWN, status, null, status)
          : numberOf(constant, name)
              .map(number -> new Value(Value.Kind.KNOWN, number, written, 0))
              .orElse(computed(written));
    }
    Value result =
        operated(
            written,
            call.getArguments(),
            arguments -> Literals.resultOf(scope + "." + name, arguments));
    return result.constant() == null ? result : Value.of(result.constant());
  }
}
