package dev.errc;

import static java.util.Objects.requireNonNull;

import dev.errc.annotation.CheckReturnValue;
import dev.errc.internal.argument.MayHoldException;
import dev.errc.internal.stack.StackTraces;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value or a coded failure, for failures that are no surprise. It needs Java 17, unlike the rest
 * of this library.
 *
 * <pre>{@code
 * Result<byte[]> load(String key) {
 *   return cache.containsKey(key)
 *       ? Result.success(cache.get(key))
 *       : Result.failure(StorageErrc.OBJECT_NOT_FOUND);
 * }
 *
 * int size = load(key).map(bytes -> bytes.length).recover(ErrorKind.NOT_FOUND, f -> 0).orElseThrow();
 * }</pre>
 *
 * @param <T> the type of the value
 */
@SuppressWarnings("exports") // JSpecify is optional: users need not have it.
public sealed interface Result<T extends @Nullable Object> {
  /** A success with a value, which may be null. */
  @CheckReturnValue
  static <T extends @Nullable Object> Result<T> success(T value) {
    return new Success<>(value);
  }

  /** A success of work that gives nothing. */
  @CheckReturnValue
  static Result<@Nullable Void> success() {
    return Success.NOTHING;
  }

  /** A failure with a bare code. It creates no exception, and so no stack trace. */
  @CheckReturnValue
  @SuppressWarnings("EnumOrdinal") // The array is made from the same enum at run time.
  static <T extends @Nullable Object> Result<T> failure(ErrorCode code) {
    return code instanceof Enum<?> constant
        ? Failure.OF_CONSTANTS.get(constant.getDeclaringClass())[constant.ordinal()].retyped()
        : new Failure<>(requireNonNull(code, "code"), null, List.of());
  }

  /** A failure with a full error: its arguments, cause and stack trace. */
  @CheckReturnValue
  static <T extends @Nullable Object> Result<T> failure(CodedError error) {
    return new Failure<>(error.errorCode(), (Exception) error, List.of());
  }

  /**
   * Makes attempts in order until one succeeds. If none does, the result is the first failure, with
   * the others as its {@link Failure#suppressed}.
   */
  @CheckReturnValue
  @SafeVarargs
  static <T extends @Nullable Object> Result<T> firstSuccess(
      Supplier<Result<T>> first, Supplier<Result<T>>... others) {
    Result<T> result = first.get();
    if (!(result instanceof Failure<T> primary)) {
      return requireNonNull(result);
    }
    List<Failure<?>> suppressed = new ArrayList<>(primary.suppressed);
    for (Supplier<Result<T>> attempt : others) {
      result = attempt.get();
      if (!(result instanceof Failure<T> failure)) {
        return requireNonNull(result);
      }
      suppressed.add(failure);
    }
    return new Failure<>(primary.code, primary.exception, List.copyOf(suppressed));
  }

  /** Whether there is a value. */
  @CheckReturnValue
  default boolean isSuccess() {
    return this instanceof Success<T>;
  }

  /** Whether this is a failure whose code meets the condition. */
  @CheckReturnValue
  default boolean is(ErrorCondition condition) {
    return this instanceof Failure<T> failure && failure.code.is(condition);
  }

  /** Changes the value. A failure passes through. */
  @CheckReturnValue
  default <U extends @Nullable Object> Result<U> map(Function<? super T, ? extends U> change) {
    return this instanceof Success<T> success
        ? new Success<>(change.apply(success.value()))
        : ((Failure<T>) this).retyped();
  }

  /** Goes on with a step that can fail. A failure passes through. */
  @CheckReturnValue
  default <U extends @Nullable Object> Result<U> flatMap(Function<? super T, Result<U>> step) {
    return this instanceof Success<T> success
        ? requireNonNull(step.apply(success.value()))
        : ((Failure<T>) this).retyped();
  }

  /** Turns a failure with this code into a success. Any other result passes through. */
  @CheckReturnValue
  default Result<T> recover(ErrorCode code, Function<? super Failure<T>, ? extends T> recovery) {
    return this instanceof Failure<T> failure && failure.code.equals(code)
        ? new Success<>(recovery.apply(failure))
        : this;
  }

  /** Turns a failure that meets this condition into a success. Any other result passes through. */
  @CheckReturnValue
  default Result<T> recover(
      ErrorCondition condition, Function<? super Failure<T>, ? extends T> recovery) {
    return is(condition) ? new Success<>(recovery.apply((Failure<T>) this)) : this;
  }

  /** The value, or the fallback after any failure. */
  @CheckReturnValue
  default T orElse(T fallback) {
    return this instanceof Success<T> success ? success.value() : fallback;
  }

  /**
   * The value, or else throws the failure's exception. A checked one is thrown as the cause of a
   * {@link CodedException} with the same code and message.
   */
  default T orElseThrow() {
    return orElseThrow(RuntimeException.class);
  }

  /** As {@link #orElseThrow()}, but a checked exception of this type is thrown as it is. */
  default <X extends Exception> T orElseThrow(Class<X> checked) throws X {
    if (this instanceof Success<T> success) {
      return success.value();
    }
    Failure<T> failure = (Failure<T>) this;
    Exception exception = failure.toException();
    if (checked.isInstance(exception)) {
      throw checked.cast(exception);
    } else if (exception instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    String message =
        exception instanceof CodedError error ? error.errorMessage() : failure.code.message();
    throw StackTraces.startAtCallerOf(
        Result.class, new CodedException(failure.code, message, exception));
  }

  /**
   * A result with a value.
   *
   * @param value what the work gave
   * @param <T> the type of the value
   */
  record Success<T extends @Nullable Object>(T value) implements Result<T> {
    @SuppressWarnings("NullAway") // It does not read type arguments on JDK 17.
    private static final Success<@Nullable Void> NOTHING = new Success<>(null);
  }

  /**
   * A result with a code in place of a value.
   *
   * @param <T> the type of the value that a success would have
   */
  final class Failure<T extends @Nullable Object> extends MayHoldException implements Result<T> {
    /** The bare failures of each enum of codes, made once so that failing allocates nothing. */
    private static final ClassValue<Failure<?>[]> OF_CONSTANTS =
        new ClassValue<>() {
          @Override
          protected Failure<?>[] computeValue(Class<?> type) {
            return Stream.of(type.getEnumConstants())
                .map(code -> new Failure<>((ErrorCode) code, null, List.of()))
                .toArray(Failure<?>[]::new);
          }
        };

    private final ErrorCode code;
    private final @Nullable Exception exception;
    private final List<Failure<?>> suppressed;

    private Failure(ErrorCode code, @Nullable Exception exception, List<Failure<?>> suppressed) {
      this.code = code;
      this.exception = exception;
      this.suppressed = suppressed;
    }

    @Override
    protected boolean holdsException() {
      return exception != null || !suppressed.isEmpty();
    }

    /** What failed. */
    public ErrorCode errorCode() {
      return code;
    }

    /** The full error, or nothing after a failure with a bare code. */
    public Optional<CodedError> error() {
      return Optional.ofNullable((CodedError) exception);
    }

    /** The later failures of {@link Result#firstSuccess}, in order. */
    public List<Failure<?>> suppressed() {
      return suppressed;
    }

    /**
     * The full error, or a new exception of the bare code, with the suppressed failures added. A
     * failure is not added if the error has suppressed one of that code before, so an error that is
     * kept in a constant does not grow each time it is thrown.
     */
    public Exception toException() {
      Exception thrown =
          exception != null
              ? exception
              : StackTraces.startAtCallerOf(Result.class, code.toException());
      if (!suppressed.isEmpty()) {
        addSuppressedTo(thrown);
      }
      return thrown;
    }

    private void addSuppressedTo(Exception thrown) {
      List<Exception> later = suppressed.stream().map(Failure::toException).toList();
      synchronized (thrown) {
        List<ErrorCode> earlier = new ArrayList<>();
        for (Throwable other : thrown.getSuppressed()) {
          if (other instanceof CodedError error) {
            earlier.add(error.errorCode());
          }
        }
        for (int i = 0; i < later.size(); i++) {
          if (!later.get(i).equals(thrown) && !earlier.contains(suppressed.get(i).code)) {
            thrown.addSuppressed(later.get(i));
          }
        }
      }
    }

    @SuppressWarnings("unchecked") // It holds no T.
    private <U extends @Nullable Object> Failure<U> retyped() {
      return (Failure<U>) this;
    }

    /** Failures are equal if they have the same code, error and suppressed failures. */
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Failure<?> failure
          && code.equals(failure.code)
          && Objects.equals(exception, failure.exception)
          && suppressed.equals(failure.suppressed);
    }

    @Override
    public int hashCode() {
      return Objects.hash(code, exception, suppressed);
    }

    @Override
    public String toString() {
      return "Failure["
          + (exception == null ? code.id() : exception.getMessage())
          + (suppressed.isEmpty() ? "]" : ", suppressed=" + suppressed + "]");
    }
  }
}
