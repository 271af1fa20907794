package dev.errc;

import dev.errc.internal.UnlistedCode;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Gives numbers their meaning. Each {@code @ErrorDomain} generates one. For errors known only at
 * run time, write one by hand:
 *
 * <pre>{@code
 * ErrorCategory device = new ErrorCategory() {
 *   public String name() { return "device"; }
 *   public String message(int value) { return firmware.describe(value); }
 * };
 * throw new CodedException(device.code(17));
 * }</pre>
 */
public interface ErrorCategory {
  /** The name, which no other category of the program may have. */
  String name();

  /** The message of any number, known or not. It never throws. */
  String message(int value);

  /** The known codes, in declaration order. Empty if the category cannot list them. */
  default List<? extends ErrorCode> codes() {
    return Collections.emptyList();
  }

  /** The code of any number. An unknown one keeps its category and number. */
  default ErrorCode code(int value) {
    for (ErrorCode code : codes()) {
      if (code.value() == value) {
        return code;
      }
    }
    return new UnlistedCode(this, value, name() + ":" + value);
  }

  /**
   * The known code with this id, name or alias. A category that lists no codes finds every id of
   * the form {@code <name>:<number>}.
   */
  default Optional<ErrorCode> find(String idOrNameOrAlias) {
    List<? extends ErrorCode> codes = codes();
    for (ErrorCode code : codes) {
      if (code.id().equals(idOrNameOrAlias) || code.name().equals(idOrNameOrAlias)) {
        return Optional.of(code);
      }
    }
    String prefix = name() + ":";
    if (!codes.isEmpty() || !idOrNameOrAlias.startsWith(prefix)) {
      return Optional.empty();
    }
    try {
      return Optional.of(code(Integer.parseInt(idOrNameOrAlias.substring(prefix.length()))));
    } catch (NumberFormatException notAnId) {
      return Optional.empty();
    }
  }

  /** The default condition of a number. */
  default ErrorKind kind(int value) {
    return ErrorKind.UNKNOWN;
  }

  /** This side's answer to whether a number meets a condition. Callers ask {@link ErrorCode#is}. */
  default boolean equivalent(int value, ErrorCondition condition) {
    return kind(value) == condition;
  }
}
