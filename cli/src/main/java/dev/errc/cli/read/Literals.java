package dev.errc.cli.read;

import com.github.javaparser.ast.expr.BooleanLiteralExpr;
import com.github.javaparser.ast.expr.CharLiteralExpr;
import com.github.javaparser.ast.expr.DoubleLiteralExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.IntegerLiteralExpr;
import com.github.javaparser.ast.expr.LongLiteralExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.expr.TextBlockLiteralExpr;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The values of literals, and of the JDK's methods that only spell one. Null is for unknown. */
final class Literals {
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u+(\\p{XDigit}{4})|\\\\)");

  private Literals() {}

  static @Nullable Object valueOf(Expression expression) {
    if (expression instanceof StringLiteralExpr text) {
      return withoutUnicodeEscapes(text.getValue()).translateEscapes();
    } else if (expression instanceof TextBlockLiteralExpr block) {
      return withoutUnicodeEscapes(block.getValue()).stripIndent().translateEscapes();
    } else if (expression instanceof CharLiteralExpr letter) {
      return withoutUnicodeEscapes(letter.getValue()).translateEscapes().charAt(0);
    } else if (expression instanceof IntegerLiteralExpr number) {
      return number.asNumber().intValue();
    } else if (expression instanceof LongLiteralExpr number) {
      return number.asNumber().longValue();
    } else if (expression instanceof DoubleLiteralExpr number) {
      return Operators.as(
          number.getValue().matches(".*[fF]") ? "float" : "double", number.asDouble());
    }
    return expression instanceof BooleanLiteralExpr truth ? truth.getValue() : null;
  }

  static @Nullable Object resultOf(String method, List<Object> arguments) {
    try {
      return switch (method) {
        case "String.valueOf", "Integer.toString" ->
            arguments.size() == 1 ? arguments.get(0).toString() : null;
        case "Integer.valueOf", "Integer.parseInt" ->
            arguments.size() == 1 ? Integer.valueOf(arguments.get(0).toString()) : null;
        case "String.format" ->
            arguments.isEmpty()
                ? null
                : String.format(
                    Locale.ROOT,
                    arguments.get(0).toString(),
                    arguments.subList(1, arguments.size()).toArray());
        default -> null;
      };
    } catch (IllegalArgumentException wouldThrowAtRunTime) {
      return null;
    }
  }

  private static String withoutUnicodeEscapes(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    escape.group(1) == null
                        ? escape.group()
                        : String.valueOf((char) Integer.parseInt(escape.group(1), 16))));
  }
}
