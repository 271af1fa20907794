package dev.errc;

import dev.errc.internal.stack.StackTraces;
import java.net.URI;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A number in a category: exactly what failed. The same number in two categories is two different
 * codes. The constants of a generated {@code *Errc} enum implement this interface.
 *
 * <pre>{@code
 * ErrorCode code = StorageCategory.INSTANCE.code(reply.status());
 * if (code.is(ErrorKind.NOT_FOUND)) return Optional.empty();
 * throw code.toException();
 * }</pre>
 */
@SuppressWarnings("exports") // JSpecify is optional: users need not have it.
public interface ErrorCode {
  /** Orders codes by the name of their category, then by value. */
  static Comparator<ErrorCode> order() {
    return Comparator.comparing((ErrorCode code) -> code.category().name())
        .thenComparingInt(ErrorCode::value);
  }

  /** The number. */
  int value();

  /** The constant's name, such as {@code TIMED_OUT}; {@code CODE_99} for a code that has none. */
  String name();

  /** The category that gives the number its meaning. */
  ErrorCategory category();

  /** What people quote and search for, such as {@code storage:2}. */
  default String id() {
    return category().name() + ":" + value();
  }

  /** The default condition. */
  default ErrorKind kind() {
    return category().kind(value());
  }

  /** The declared message, in which placeholders stay as <code>{name}</code>. */
  default String message() {
    return category().message(value());
  }

  /** The message in the closest translation, or else as declared. */
  default String message(Locale locale) {
    return message();
  }

  /** What the reader can do about the error, if the declaration says. */
  default Optional<String> help() {
    return Optional.empty();
  }

  /** The help in the closest translation, or else as declared. */
  default Optional<String> help(Locale locale) {
    return help();
  }

  /** Where the error is documented, if the domain says. */
  default Optional<URI> docs() {
    return Optional.empty();
  }

  /** The declared HTTP status, or else the kind's. */
  default int httpStatus() {
    return kind().httpStatus();
  }

  /** Whether the code's category or the condition declares the two equivalent. */
  default boolean is(ErrorCondition condition) {
    return category().equivalent(value(), condition) || condition.includes(this);
  }

  /**
   * A new exception with this code and no arguments: the error's own subtype, or a plain {@link
   * CodedException} for a code that has none.
   */
  default Exception toException() {
    return StackTraces.startAtCallerOf(ErrorCode.class, new CodedException(this));
  }

  /** As {@link #toException()}, with a message from the throw site. That message is no template. */
  default Exception toException(String message, @Nullable Throwable cause) {
    return StackTraces.startAtCallerOf(ErrorCode.class, new CodedException(this, message, cause));
  }

  /**
   * The message, filled with arguments in the order of the declared parameters. A sensitive one is
   * redacted, a missing one leaves its placeholder, and any extra are ignored. A code that was not
   * generated has no parameters, and gives {@link #message()}.
   */
  default String format(@Nullable Object... arguments) {
    return message();
  }
}
