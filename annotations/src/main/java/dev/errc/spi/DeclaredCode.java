package dev.errc.spi;

import dev.errc.ErrorCode;
import dev.errc.ErrorCondition;
import dev.errc.ErrorKind;
import dev.errc.internal.stack.StackTraces;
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
    return Definition.of(this).id;
  }

  @Override
  default ErrorKind kind() {
    return Definition.of(this).kind;
  }

  @Override
  default String message() {
    return Definition.of(this).template.text();
  }

  @Override
  default String message(Locale locale) {
    return Definition.of(this).template(locale).text();
  }

  @Override
  default Optional<String> help() {
    return help(Locale.ROOT);
  }

  @Override
  default Optional<String> help(Locale locale) {
    return Definition.of(this).help(locale);
  }

  @Override
  default Optional<URI> docs() {
    return category().docsOf(this);
  }

  @Override
  default int httpStatus() {
    return Definition.of(this).httpStatus;
  }

  @Override
  default boolean is(ErrorCondition condition) {
    return Definition.of(this).isEquivalentTo(condition) || condition.includes(this);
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
    Definition definition = Definition.of(this);
    @Nullable Object[] values =
        Arrays.copyOf(given, Math.min(given.length, definition.parameters.length), Object[].class);
    return definition.message(Locale.ROOT, Arguments.capture(definition, values));
  }
}
