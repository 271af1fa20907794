package dev.errc.spi;

import dev.errc.ErrorCode;
import dev.errc.ErrorCondition;
import dev.errc.ErrorKind;
import dev.errc.internal.ErrorState;
import dev.errc.internal.StackTraces;
import java.net.URI;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A constant of a generated enum. Its facts live in its category, because an enum whose constants
 * take arguments cannot hold 4,000 of them.
 */
@SuppressWarnings("exports") // JSpecify is optional: users need not have it.
public interface DeclaredCode extends ErrorCode {
  /** The position in the declaration. */
  int ordinal();

  @Override
  DeclaredCategory<?> category();

  @Override
  default int value() {
    return category().valueAt(ordinal());
  }

  @Override
  default String id() {
    return definition().id;
  }

  @Override
  default ErrorKind kind() {
    return definition().kind;
  }

  @Override
  default String message() {
    return definition().template.text();
  }

  @Override
  default String message(Locale locale) {
    return definition().template(locale).text();
  }

  @Override
  default Optional<String> help() {
    return help(Locale.ROOT);
  }

  @Override
  default Optional<String> help(Locale locale) {
    return definition().help(locale);
  }

  @Override
  default Optional<URI> docs() {
    return category().docsOf(this);
  }

  @Override
  default int httpStatus() {
    return definition().httpStatus;
  }

  @Override
  default boolean is(ErrorCondition condition) {
    return definition().isEquivalentTo(condition) || condition.includes(this);
  }

  @Override
  default Exception toException() {
    Exception exception = (Exception) category().newException(ErrorDetails.bare(this, null, null));
    return StackTraces.startAtCallerOf(getClass(), exception);
  }

  @Override
  default Exception toException(String message, @Nullable Throwable cause) {
    Exception exception =
        (Exception) category().newException(ErrorDetails.bare(this, message, cause));
    return StackTraces.startAtCallerOf(DeclaredCode.class, exception);
  }

  @Override
  default String format(@Nullable Object... arguments) {
    // A lone null reaches a varargs method as a null array.
    @Nullable Object[] given = arguments == null ? new Object[1] : arguments;
    Definition definition = definition();
    @Nullable Object[] values =
        Arrays.copyOf(given, Math.min(given.length, definition.parameters.length), Object[].class);
    return ErrorState.capture(this, definition, values, null).message(Locale.ROOT);
  }

  private Definition definition() {
    return category().definitionAt(ordinal());
  }
}
