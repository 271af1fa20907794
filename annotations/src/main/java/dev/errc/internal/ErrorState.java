package dev.errc.internal;

import static java.util.Objects.requireNonNull;

import dev.errc.CodedError;
import dev.errc.ErrorCode;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one coded exception knows: its code, arguments, cause and context. No field is transient, so
 * a serializer that copies fields keeps all of it.
 */
@SuppressWarnings("serial") // Java serialization writes ErrorDetails' own format instead.
public final class ErrorState implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Object[] NO_ARGUMENTS = {};

  public final ErrorCode code;

  /** Replaces the code's message. */
  public @Nullable String message;

  /**
   * Each is an {@link Argument}, or a plain value that may be shown. Such a value is its own
   * capture, which keeps the usual error cheap to make. Empty for a bare code.
   */
  private @Nullable Object[] captured;

  public @Nullable Throwable cause;

  /** Whether {@code initCause} was called, even with null. */
  public boolean causeWasSet;

  /** Whether the exception's superclass was given the cause, and so will try to serialize it. */
  public boolean baseHasCause;

  /** Whether no constructor made the exception, so that its superclass has no message either. */
  public boolean isUnconstructed;

  /** The contexts, newest first, each with its separator. */
  public volatile @Nullable String context;

  /** The class whose frames are still to be dropped from the top of the stack trace, if any. */
  public @Nullable String traceEntry;

  public ErrorState(
      ErrorCode code,
      @Nullable Object[] captured,
      @Nullable String message,
      @Nullable Throwable cause) {
    this.code = code;
    this.captured = captured;
    this.message = message;
    this.cause = cause;
  }

  /** The state of an error that errc made, or null if the class implements the interface itself. */
  public static @Nullable ErrorState of(CodedError error) {
    return error.errorArguments() instanceof ArgumentMap map
            && map.state.code.equals(error.errorCode())
        ? map.state
        : null;
  }

  /**
   * The state of an error that errc made. Every such exception, of any release and base, hands out
   * a map that leads here, so this needs neither reflection nor a method that could clash.
   */
  public static ErrorState behind(CodedError error) {
    return ((ArgumentMap) error.errorArguments()).state;
  }

  /** Captures the values, in the array that holds them. */
  public static ErrorState capture(
      ErrorCode code, ErrorShape shape, @Nullable Object[] values, @Nullable Throwable cause) {
    ErrorState original = values.length <= 1 ? Rethrown.originalOf(code, cause) : null;
    if (original != null) {
      return original.copyWith(cause);
    }
    for (int i = 0; i < values.length; i++) {
      Visibility visibility = shape.parameters[i].visibility;
      if (visibility != Visibility.SHOWN || !Argument.isPlain(values[i])) {
        values[i] = Argument.of(values[i], visibility);
      }
    }
    return new ErrorState(code, values, null, cause);
  }

  /** An error with no arguments, unless it only repeats its cause: then it has the cause's. */
  public static ErrorState bare(
      ErrorCode code, @Nullable String message, @Nullable Throwable cause) {
    ErrorState repeated =
        message != null && cause instanceof CodedError error && repeats(code, message, error)
            ? of(error)
            : null;
    return repeated == null
        ? new ErrorState(code, NO_ARGUMENTS, message, cause)
        : new ErrorState(code, repeated.captured, repeated.message, cause);
  }

  /** Whether an error with this code and message says nothing that its cause does not. */
  public static boolean repeats(ErrorCode code, String message, CodedError cause) {
    return code.equals(cause.errorCode()) && message.equals(cause.errorMessage());
  }

  /** The same error and context, with another cause. */
  public ErrorState copyWith(@Nullable Throwable otherCause) {
    ErrorState copy = new ErrorState(code, captured, message, otherCause);
    copy.context = context;
    return copy;
  }

  /** Takes on the arguments, message, cause and context of another state of the same code. */
  public void takeOver(ErrorState other) {
    captured = other.captured;
    message = other.message;
    cause = other.cause;
    context = other.context;
  }

  /** The argument at a position of the declaration. */
  public Argument argument(int index) {
    if (index >= captured.length) {
      return Argument.BARE;
    }
    return captured[index] instanceof Argument argument
        ? argument
        : Argument.of(captured[index], Visibility.SHOWN);
  }

  /** The arguments that have a text, by name. */
  Map<String, Argument> arguments() {
    Map<String, Argument> arguments = new LinkedHashMap<>();
    for (int i = 0; i < captured.length; i++) {
      Argument argument = argument(i);
      if (argument.text != null) {
        arguments.put(parameter(i).name, argument);
      }
    }
    return arguments;
  }

  /**
   * The object that was given at a position.
   *
   * @throws IllegalStateException if the exception does not have it, with the reason
   */
  public @Nullable Object object(int index) {
    Object object = objectOrAbsence(index);
    if (object instanceof Absence absence) {
      throw new IllegalStateException(
          code.name() + " has no value for " + parameter(index).name + ": " + absence.reason);
    }
    return object;
  }

  /** The object that was given at a position, or else an {@link Absence}. */
  public @Nullable Object objectOrAbsence(int index) {
    if (index >= captured.length) {
      return Absence.BARE;
    }
    if (!(captured[index] instanceof Argument argument)) {
      return captured[index];
    }
    DeclaredParameter parameter = parameter(index);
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

  private DeclaredParameter parameter(int index) {
    return requireNonNull(ErrorShape.of(code)).parameters[index];
  }

  /** See {@link CodedError#errorArguments}. */
  public Map<String, @Nullable Object> asMap() {
    return new ArgumentMap(this);
  }

  /** See {@link CodedError#errorMessage(Locale)}. */
  public String message(Locale locale) {
    if (message != null) {
      return message;
    }
    ErrorShape shape = ErrorShape.of(code);
    if (shape != null) {
      return shape.template(locale).fill(shape.parameterNames, texts(shape));
    }
    try {
      return locale.equals(Locale.ROOT) ? code.message() : code.message(locale);
    } catch (RuntimeException failure) { // A category written by hand must not break a stack trace.
      return "<message(" + code.value() + ") threw " + failure.getClass().getName() + ">";
    }
  }

  /** The message in its domain's format, without context. */
  public String formattedMessage() {
    ErrorShape shape = message == null ? ErrorShape.of(code) : null;
    return shape != null
        ? shape.fullMessage(texts(shape))
        : ErrorShape.laidOut(code, message(Locale.ROOT));
  }

  /** A text with the contexts in front of it. */
  public String inContext(String text) {
    String contexts = context;
    return contexts == null ? text : contexts + text;
  }

  private @Nullable String[] texts(ErrorShape shape) {
    @Nullable String[] texts = new String[shape.parameters.length];
    for (int i = 0; i < captured.length; i++) {
      texts[i] =
          captured[i] instanceof Argument argument ? argument.text : String.valueOf(captured[i]);
    }
    return texts;
  }

  /** See {@link CodedError#addContext}. */
  public synchronized void addContext(String newest) {
    context = newest + ": " + Objects.requireNonNullElse(context, "");
  }
}
