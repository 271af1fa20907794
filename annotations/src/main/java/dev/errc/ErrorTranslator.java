package dev.errc;

import static java.util.Objects.requireNonNull;

import dev.errc.annotation.CheckReturnValue;
import dev.errc.internal.stack.StackTraces;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Says once how foreign exceptions become declared errors. It is immutable.
 *
 * <pre>{@code
 * static final ErrorTranslator<StorageException> FILES =
 *     ErrorTranslator.to(StorageException.class, e -> new StorageException.Unreadable())
 *         .on(NoSuchFileException.class, e -> new StorageException.Missing(e.getFile()));
 *
 * String text = FILES.call(() -> Files.readString(path));
 * }</pre>
 *
 * <p>The rule for the most specific type wins. The foreign exception becomes the error's cause,
 * unless the rule only took the error out of it. A {@link CodedError} passes through, as does an
 * unchecked exception that has no rule, except that an {@link UncheckedIOException} then counts as
 * its cause. A {@link java.lang.Error} is never caught. After an interrupt, the thread's flag is
 * set again.
 *
 * @param <E> the exception that the rules give
 */
@SuppressWarnings("exports") // JSpecify is optional: users need not have it.
public final class ErrorTranslator<E extends Exception & CodedError> {
  /** Work that gives nothing. */
  @FunctionalInterface
  public interface Action {
    /** Does the work. */
    void run() throws Exception;
  }

  private final Function<? super Exception, ? extends E> fallback;
  private final Map<Class<?>, Function<Exception, E>> rules;

  private ErrorTranslator(
      Function<? super Exception, ? extends E> fallback,
      Map<Class<?>, Function<Exception, E>> rules) {
    this.fallback = fallback;
    this.rules = rules;
  }

  /**
   * A translator with no rules yet.
   *
   * @param type what {@link #call} and {@link #run} declare that they throw
   * @param fallback translates every checked exception that has no rule
   */
  @CheckReturnValue
  public static <E extends Exception & CodedError> ErrorTranslator<E> to(
      Class<E> type, Function<? super Exception, ? extends E> fallback) {
    return new ErrorTranslator<>(fallback.andThen(type::cast), Collections.emptyMap());
  }

  /**
   * A new translator with one more rule, for this type and its subtypes.
   *
   * @throws IllegalArgumentException if the type has a rule already
   */
  @CheckReturnValue
  public <X extends Exception> ErrorTranslator<E> on(
      Class<X> type, Function<? super X, ? extends E> rule) {
    requireNonNull(rule, "rule");
    Map<Class<?>, Function<Exception, E>> more = new HashMap<>(rules);
    if (more.put(type, foreign -> rule.apply(type.cast(foreign))) != null) {
      throw new IllegalArgumentException(
          type.getName() + " has two rules. Remove one, or give it a more specific type");
    }
    return new ErrorTranslator<>(fallback, more);
  }

  /** Gives the work's value, or throws its failure as a declared error. */
  public <T extends @Nullable Object> T call(Callable<T> work) throws E {
    try {
      return work.call();
    } catch (Exception failure) {
      throw asDeclared(translate(failure));
    }
  }

  /** Does the work, or throws its failure as a declared error. */
  public void run(Action work) throws E {
    try {
      work.run();
    } catch (Exception failure) {
      throw asDeclared(translate(failure));
    }
  }

  /**
   * Gives the work's value or its declared error. An exception that is not translated is thrown.
   * Like {@link Result}, this method needs Java 17.
   */
  @CheckReturnValue
  public <T extends @Nullable Object> Result<T> attempt(Callable<T> work) {
    try {
      return Result.success(work.call());
    } catch (Exception failure) {
      Exception translated = translate(failure);
      if (translated instanceof CodedError) {
        return Result.failure((CodedError) translated);
      }
      throw (RuntimeException) failure;
    }
  }

  /** The declared error, or the failure itself if it passes through. */
  private Exception translate(Exception failure) {
    if (failure instanceof CodedError) {
      return failure;
    }
    Function<? super Exception, ? extends E> rule = ruleFor(failure.getClass());
    if (rule == null && failure instanceof UncheckedIOException) {
      return translate(requireNonNull(((UncheckedIOException) failure).getCause()));
    }
    try {
      return rule == null && failure instanceof RuntimeException
          ? failure
          : apply(rule == null ? fallback : rule, failure);
    } finally {
      if (isInterrupt(failure)) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /**
   * Libraries also throw {@link InterruptedIOException} and its subclasses for a timeout, and then
   * say so. After an interrupt it has that as its cause or in its message, or like the JDK's own it
   * has no message.
   */
  private static boolean isInterrupt(Exception failure) {
    if (!(failure instanceof InterruptedIOException)) {
      return failure instanceof InterruptedException;
    }
    String message = failure.getMessage();
    return failure.getCause() instanceof InterruptedException
        || (failure.getClass() == InterruptedIOException.class
            && (message == null || message.toLowerCase(Locale.ROOT).contains("interrupt")));
  }

  private @Nullable Function<Exception, E> ruleFor(@Nullable Class<?> type) {
    return type == null
        ? null
        : rules.containsKey(type) ? rules.get(type) : ruleFor(type.getSuperclass());
  }

  private E apply(Function<? super Exception, ? extends E> rule, Exception foreign) {
    E error;
    try {
      error = requireNonNull(rule.apply(foreign), "A translation rule gave null");
    } catch (RuntimeException brokenRule) {
      if (!brokenRule.equals(foreign)) {
        brokenRule.addSuppressed(foreign);
      }
      throw brokenRule;
    }
    if (CodedErrors.chain(foreign).contains(error)
        || Arrays.asList(foreign.getSuppressed()).contains(error)) {
      return error; // The rule only unwrapped it, and it has its own cause and throw site.
    }
    if (!CodedErrors.chain(error).contains(foreign) && !becomesCause(foreign, error)) {
      error.addSuppressed(foreign);
    }
    return StackTraces.startAtCallerOf(ErrorTranslator.class, error);
  }

  private static boolean becomesCause(Exception foreign, Exception error) {
    try {
      error.initCause(foreign);
      return true;
    } catch (IllegalStateException theRuleSetTheCause) {
      return false;
    }
  }

  /** What passes through keeps its type, which no signature can name. */
  @SuppressWarnings("unchecked")
  private static <X extends Exception> RuntimeException asDeclared(Exception exception) throws X {
    throw (X) exception;
  }
}
