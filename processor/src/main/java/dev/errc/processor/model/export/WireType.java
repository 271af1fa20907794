package dev.errc.processor.model.export;

import org.jspecify.annotations.Nullable;

/**
 * The JSON that an argument of a declared type is in a problem.
 *
 * @param content what a list, a map or an optional holds, and otherwise null
 */
public record WireType(Form form, boolean nullable, @Nullable WireType content) {
  /** The forms that the runtime's {@code ArgumentWalk} gives. */
  public enum Form {
    BOOLEAN,
    INT,
    LONG,
    DOUBLE,
    TEXT,
    LIST,
    MAP,
    OPTIONAL,
    /** The declared type does not tell, as with {@code Object}. */
    JSON
  }
}
