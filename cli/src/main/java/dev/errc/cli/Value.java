package dev.errc.cli;

import java.util.Optional;

/** What an expression in the source stands for, as far as reading can tell. */
sealed interface Value {
  /** Java source that gives the value. */
  String source();

  /** A string, a number, a character or a boolean. */
  record Constant(Object value) implements Value {
    @Override
    public String source() {
      return JavaText.literal(value);
    }
  }

  /**
   * A constant of a type that is known to be an enum, or a class literal. An annotation can hold
   * it.
   */
  record Named(String source) implements Value {}

  /** Something that only running the program would give. */
  record Computed(String source) implements Value {
    static final Value NULL = new Computed("null");
  }

  default Optional<String> text() {
    return this instanceof Constant constant && constant.value instanceof String text
        ? Optional.of(text)
        : Optional.empty();
  }

  default Optional<Long> whole() {
    return (this instanceof Constant constant
            && (constant.value instanceof Integer || constant.value instanceof Long))
        ? Optional.of(((Number) ((Constant) this).value).longValue())
        : Optional.empty();
  }
}
