package dev.errc.cli.write;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.IntegerLiteralExpr;
import com.github.javaparser.ast.expr.LongLiteralExpr;
import com.github.javaparser.ast.expr.NameExpr;
import dev.errc.cli.model.Entry;
import dev.errc.cli.model.JavaText;
import dev.errc.cli.model.Table;
import dev.errc.cli.model.Value;
import java.util.ArrayList;
import java.util.List;

/** Spells the values of a declaration. One that named a constant still names it. */
final class Spelling {
  private final Mover mover;
  private boolean hasNamedSomething;

  Spelling(Mover mover) {
    this.mover = mover;
  }

  /** Whether any value so far was more than a literal. */
  boolean hasNamedSomething() {
    return hasNamedSomething;
  }

  static boolean namesAConstant(Value value) {
    Value.Written written = value.written();
    return written != null
        && value.kind() != Value.Kind.KNOWN
        && (!(written.node() instanceof Expression)
            || written.node().findAll(NameExpr.class).stream()
                .map(name -> written.variables().get(name.getNameAsString()))
                .anyMatch(variable -> variable == null || namesAConstant(variable)));
  }

  String of(Value value) {
    boolean isNamed = value.kind() == Value.Kind.NAMED || namesAConstant(value);
    hasNamedSomething |= isNamed;
    // A number that is one literal keeps its base and its underscores.
    boolean isAsTyped =
        isNamed
            || (value.written() != null
                && (value.written().node() instanceof IntegerLiteralExpr
                    || value.written().node() instanceof LongLiteralExpr));
    return isAsTyped ? mover.spell(value) : JavaText.literal(requireNonNull(value.constant()));
  }

  String ofInt(Value value) {
    Object written = value.written() == null ? null : value.written().constant();
    if (value.kind() == Value.Kind.CONSTANT
        && written instanceof Integer number
        && number.longValue() == value.whole().orElseThrow()) {
      return (value.constant() instanceof Integer || namesAConstant(value))
          ? of(value)
          : mover.spell(value);
    }
    return namesAConstant(value)
        ? "(int) (" + of(value) + ")"
        : value.whole().orElseThrow().toString();
  }

  /** The template, in which each constant that the old text was joined from is named again. */
  String ofMessage(Entry entry, Table table) {
    String template = entry.message().template();
    Value.Written written = entry.text().written();
    if (written == null || !namesAConstant(entry.text())) {
      return JavaText.literal(template);
    } else if (template.equals(entry.text().constant())) {
      return of(entry.text());
    }
    List<String> parts = new ArrayList<>();
    int done = 0;
    for (Expression operand :
        written.node() instanceof Expression whole && written.variables().isEmpty()
            ? operands(whole)
            : List.<Expression>of()) {
      Value value = table.evaluator().apply(operand);
      String text = String.valueOf(value.constant());
      int start = template.indexOf(text, done);
      // Only a text that stands once can be told from the words around it.
      if (namesAConstant(value)
          && start >= 0
          && template.indexOf(text, start + 1) < 0
          && !operand.isEnclosedExpr()
          && !operand.isBinaryExpr()) {
        if (start > done || (parts.isEmpty() && value.text().isEmpty())) {
          parts.add(JavaText.literal(template.substring(done, start)));
        }
        parts.add(of(value));
        done = start + text.length();
      }
    }
    if (done < template.length()) {
      parts.add(JavaText.literal(template.substring(done)));
    }
    return String.join(" + ", parts);
  }

  private static List<Expression> operands(Expression sum) {
    List<Expression> operands = new ArrayList<>();
    Expression rest = sum;
    while (rest instanceof BinaryExpr binary && binary.getOperator() == BinaryExpr.Operator.PLUS) {
      operands.add(0, binary.getRight());
      rest = binary.getLeft();
    }
    operands.add(0, rest);
    return operands;
  }
}
