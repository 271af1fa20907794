package dev.errc.cli.model;

import com.github.javaparser.ast.Node;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What an expression in the source stands for, as far as reading can tell.
 *
 * @param constant a string, number, character or boolean, or a {@link Member}
 * @param status the HTTP status that it names, as {@code HttpStatus.NOT_FOUND} does, or else 0
 */
public record Value(Kind kind, @Nullable Object constant, @Nullable Written written, int status) {
  public static final Value NULL = new Value(Kind.NULL, null, null, 0);
  public static final Value DERIVED = new Value(Kind.DERIVED, null, null, 0);

  /** How much is known of a value. */
  public enum Kind {
    /** A constant expression, which an annotation can repeat as it is written. */
    CONSTANT,
    /** Known, but an annotation needs it as a literal: {@code String.valueOf(7)}. */
    KNOWN,
    /** An enum constant or a class literal. */
    NAMED,
    NULL,
    /** An argument that only running the program would tell. */
    COMPUTED,
    /** What a constructor makes of its arguments, if only running it would tell. */
    DERIVED
  }

  /** An enum constant with the simple name of its enum, or a class literal with "Class". */
  public record Member(String type, String name) {}

  /**
   * How the source spells a value.
   *
   * @param node an expression, a constant's declaration, or the parameter that collects varargs
   * @param variables the values of the parameters that the expression names, or of the varargs
   * @param constant the expression's own value, before any conversion to a variable's type
   */
  public record Written(Node node, Map<String, Value> variables, @Nullable Object constant) {}

  public static Value of(Object constant) {
    return new Value(Kind.KNOWN, constant, null, 0);
  }

  /** Whether it is a string, number, character or boolean that reading has told. */
  public boolean isKnown() {
    return kind == Kind.CONSTANT || kind == Kind.KNOWN;
  }

  public Optional<String> text() {
    return constant instanceof String text ? Optional.of(text) : Optional.empty();
  }

  public Optional<Long> whole() {
    return (constant instanceof Integer || constant instanceof Long)
        ? Optional.of(((Number) constant).longValue())
        : Optional.empty();
  }

  /** The HTTP status that it names or is, or else 0. */
  public int asStatus() {
    return whole()
        .filter(number -> number >= 100 && number <= 599)
        .map(Long::intValue)
        .orElse(status);
  }

  /** Equal for two values that are sure to be the same. */
  public Object key() {
    return whole().isPresent()
        ? whole().get()
        : constant != null ? constant : written == null ? kind : written.node.getRange();
  }

  /** For a report. */
  public String describe() {
    return written != null ? written.node.toString() : String.valueOf(constant);
  }
}
