package dev.errc.cli.read;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import dev.errc.cli.model.Rules;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Java's operators and casts on constants. Each gives null where it does not apply. */
final class Operators {
  private Operators() {}

  static @Nullable Object binary(BinaryExpr.Operator operator, Object left, Object right) {
    if (operator == BinaryExpr.Operator.PLUS
        && (left instanceof String || right instanceof String)) {
      String joined = String.valueOf(left) + right;
      return Rules.isTooLong(joined) ? null : joined;
    }
    if (left instanceof Boolean a && right instanceof Boolean b) {
      return switch (operator) {
        case AND -> a && b;
        case OR -> a || b;
        default -> null;
      };
    }
    if (!(as("long", left) instanceof Long a)
        || !(as("long", right) instanceof Long b)
        || isReal(left)
        || isReal(right)) {
      return null;
    }
    boolean isShift = operator.name().endsWith("SHIFT");
    boolean isLong = left instanceof Long || (right instanceof Long && !isShift);
    int distance = (int) (b & (isLong ? 63 : 31));
    Long result =
        switch (operator) {
          case PLUS -> a + b;
          case MINUS -> a - b;
          case MULTIPLY -> a * b;
          case DIVIDE -> b == 0 ? null : (Long) (a / b);
          case REMAINDER -> b == 0 ? null : (Long) (a % b);
          case BINARY_OR -> a | b;
          case BINARY_AND -> a & b;
          case XOR -> a ^ b;
          case LEFT_SHIFT -> a << distance;
          case SIGNED_RIGHT_SHIFT -> a >> distance;
          case UNSIGNED_RIGHT_SHIFT -> (isLong ? a : a & 0xFFFFFFFFL) >>> distance;
          default -> null;
        };
    return (result == null || isLong) ? result : (Object) result.intValue();
  }

  static @Nullable Object unary(UnaryExpr.Operator operator, Object operand) {
    return switch (operator) {
      case PLUS -> operand;
      case MINUS ->
          operand instanceof Double real
              ? (Object) (-real)
              : operand instanceof Float single
                  ? (Object) (-single)
                  : binary(BinaryExpr.Operator.MINUS, 0, operand);
      case BITWISE_COMPLEMENT -> binary(BinaryExpr.Operator.XOR, -1, operand);
      case LOGICAL_COMPLEMENT -> operand instanceof Boolean truth ? (Object) !truth : null;
      default -> null;
    };
  }

  /** The constant as a variable of this type would hold it. A byte or a short stays an integer. */
  static Object as(String type, Object value) {
    Object widened = value instanceof Character letter ? (Object) (int) letter : value;
    if (!(widened instanceof Number number)) {
      return value;
    }
    return switch (type.toLowerCase(Locale.ROOT)) {
      case "byte" -> (Object) (int) number.byteValue();
      case "short" -> (Object) (int) number.shortValue();
      case "int", "integer" -> (Object) number.intValue();
      case "long" -> (Object) number.longValue();
      case "float" -> (Object) number.floatValue();
      case "double" -> (Object) number.doubleValue();
      case "char", "character" -> (Object) (char) number.intValue();
      default -> value;
    };
  }

  private static boolean isReal(Object value) {
    return value instanceof Double || value instanceof Float;
  }
}
