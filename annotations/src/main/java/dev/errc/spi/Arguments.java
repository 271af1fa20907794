package dev.errc.spi;

import static java.util.Objects.requireNonNull;

import dev.errc.ErrorCode;
import dev.errc.internal.argument.Absence;
import dev.errc.internal.argument.Argument;
import dev.errc.internal.argument.DeclaredParameter;
import dev.errc.internal.argument.Visibility;
import dev.errc.internal.json.Scalars;
import dev.errc.internal.text.ArgumentText;
import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The arguments of one error, as they were when it was made. It never changes. */
final class Arguments implements Serializable {
  /**
   * Stands in a stream for a value that it does not have. Streams name it {@code
   * Arguments$Missing}, so neither name can change.
   */
  enum Missing {
    BARE,
    SENSITIVE,
    NOT_SERIALIZABLE,
    NOT_RECEIVED
  }

  private static final long serialVersionUID = 1L;

  /** Those of an error that was made from its code alone. */
  static final Arguments NONE = new Arguments(new Object[0]);

  /**
   * Each is an {@link Argument}, or a plain value that may be shown. Such a value is its own
   * capture, which keeps the usual error cheap to make.
   */
  @SuppressWarnings("serial") // Both are serializable.
  private final @Nullable Object[] captured;

  Arguments(@Nullable Object[] captured) {
    this.captured = captured;
  }

  /** Captures the values, in the array that holds them. */
  static Arguments capture(Definition definition, @Nullable Object[] values) {
    for (int i = 0; i < values.length; i++) {
      Visibility visibility = definition.parameters[i].visibility;
      if (visibility != Visibility.SHOWN || !Scalars.isPlain(values[i])) {
        values[i] = Violations.capture(values[i], definition.parameters[i]);
      }
    }
    return new Arguments(values);
  }

  /** The argument at a position of the declaration. */
  Argument get(int index) {
    if (index >= captured.length) {
      return Argument.BARE;
    }
    Object value = captured[index];
    return Scalars.isPlain(value)
        ? Argument.of(value, Visibility.SHOWN)
        : (Argument) requireNonNull(value);
  }

  /** What a message shows for each of this many parameters. Null leaves the placeholder. */
  @Nullable String[] texts(int count) {
    @Nullable String[] texts = new String[count];
    for (int i = 0; i < captured.length; i++) {
      Object value = captured[i];
      texts[i] =
          Scalars.isPlain(value) ? String.valueOf(value) : ((Argument) requireNonNull(value)).text;
    }
    return texts;
  }

  /** The arguments that have a text, by name. */
  Map<String, Argument> withText(ErrorCode code) {
    Map<String, Argument> arguments = new LinkedHashMap<>();
    for (int i = 0; i < captured.length; i++) {
      Argument argument = get(i);
      if (argument.text != null) {
        arguments.put(parametersOf(code)[i].name, argument);
      }
    }
    return arguments;
  }

  /** See {@link CodedError#errorArguments}. */
  Map<String, @Nullable Object> byName(ErrorCode code, @Nullable Throwable cause) {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    for (int i = 0; i < captured.length; i++) {
      Argument argument = get(i);
      if (argument.text != null) {
        DeclaredParameter[] parameters = parametersOf(code);
        Object object = objectOrAbsence(parameters, i, cause);
        boolean onlyText = argument.visibility == Visibility.SENSITIVE || object instanceof Absence;
        map.put(parameters[i].name, onlyText ? argument.text : object);
      }
    }
    return Collections.unmodifiableMap(map);
  }

  /**
   * The object that was given at a position.
   *
   * @throws IllegalStateException if the exception does not have it, with the reason
   */
  @Nullable Object object(ErrorCode code, int index, @Nullable Throwable cause) {
    DeclaredParameter[] parameters = parametersOf(code);
    Object object = objectOrAbsence(parameters, index, cause);
    if (object instanceof Absence) {
      throw new IllegalStateException(
          code.name()
              + " has no value for "
              + parameters[index].name
              + ": "
              + ((Absence) object).reason);
    }
    return object;
  }

  /** The object that was given at a position, or else an {@link Absence}. */
  @Nullable Object objectOrAbsence(
      DeclaredParameter[] parameters, int index, @Nullable Throwable cause) {
    if (index >= captured.length) {
      return Absence.BARE;
    } else if (Scalars.isPlain(captured[index])) {
      return captured[index];
    }
    Argument argument = get(index);
    DeclaredParameter parameter = parameters[index];
    Object object = argument.object(parameter);
    // A serializer that copies fields drops the argument's object, but keeps it as the cause.
    boolean isTheCause =
        object == Absence.NOT_SERIALIZABLE
            && index == captured.length - 1
            && parameter.visibility == Visibility.NOT_IN_PROBLEMS
            && (cause == null || parameter.type.get(0).isInstance(cause))
            && ArgumentText.of(cause).equals(argument.text);
    return isTheCause ? cause : object;
  }

  /** Only a generated code has arguments. */
  private static DeclaredParameter[] parametersOf(ErrorCode code) {
    return Definition.of((DeclaredCode) code).parameters;
  }
}
