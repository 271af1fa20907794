package dev.errc.spi;

import dev.errc.ErrorCondition;
import dev.errc.ErrorKind;
import dev.errc.internal.argument.DeclaredParameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects what a generated category says about one error. Each method returns this row. */
public final class ErrorRow {
  ErrorKind kind = ErrorKind.UNKNOWN;
  final List<ErrorCondition> conditions = new ArrayList<>();
  final List<DeclaredParameter> parameters = new ArrayList<>();
  final List<String> aliases = new ArrayList<>();
  @Nullable String id;
  @Nullable String help;
  int httpStatus;

  ErrorRow() {}

  /** Sets the kind. */
  public ErrorRow kind(ErrorKind kind) {
    this.kind = kind;
    return this;
  }

  /** Adds a condition that the error is equivalent to. */
  public ErrorRow is(ErrorCondition condition) {
    conditions.add(condition);
    return this;
  }

  /** Adds the next parameter. */
  public ErrorRow parameter(String name, Class<?> type) {
    parameters.add(new DeclaredParameter(name, Collections.singletonList(type), false));
    return this;
  }

  /**
   * Adds the next parameter, of a generic type. {@code Map<String, List<UUID>>} has the type
   * arguments {@code String}, {@code List} and {@code UUID}.
   */
  public ErrorRow parameter(String name, Class<?> type, Class<?>... typeArguments) {
    List<Class<?>> classes = new ArrayList<>(Arrays.asList(typeArguments));
    classes.add(0, type);
    parameters.add(new DeclaredParameter(name, Collections.unmodifiableList(classes), false));
    return this;
  }

  /** Adds the next parameter, whose value is never shown. */
  public ErrorRow sensitive(String name, Class<?> type) {
    parameters.add(new DeclaredParameter(name, Collections.singletonList(type), true));
    return this;
  }

  /** Adds another name. */
  public ErrorRow alias(String alias) {
    aliases.add(alias);
    return this;
  }

  /** Sets the id, in place of the formatted one. */
  public ErrorRow id(String id) {
    this.id = id;
    return this;
  }

  /** Sets the help. */
  public ErrorRow help(String help) {
    this.help = help;
    return this;
  }

  /** Sets the HTTP status, in place of the kind's. */
  public ErrorRow httpStatus(int httpStatus) {
    this.httpStatus = httpStatus;
    return this;
  }
}
