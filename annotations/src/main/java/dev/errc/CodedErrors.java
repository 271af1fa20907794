package dev.errc;

import dev.errc.annotation.CheckReturnValue;
import dev.errc.internal.text.ArgumentText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works with chains of causes and with resources. A chain that loops is followed once.
 *
 * <pre>{@code
 * } catch (CompletionException e) {
 *   if (CodedErrors.is(e, FaultCondition.TRANSIENT)) retry();
 *   else System.err.println(CodedErrors.describe(e));
 * }
 * }</pre>
 */
@SuppressWarnings("exports") // JSpecify is optional: users need not have it.
public final class CodedErrors {
  private static final int DEEPEST_INDENT = 10;

  private CodedErrors() {}

  /**
   * The outermost coded error among a throwable and its causes. For the wrapper that {@link
   * Result#orElseThrow()} puts around a checked error, it gives that error.
   */
  public static Optional<CodedError> find(@Nullable Throwable thrown) {
    return coded(thrown).findFirst();
  }

  /** The outermost error with this code among a throwable and its causes. */
  public static Optional<CodedError> find(@Nullable Throwable thrown, ErrorCode code) {
    return coded(thrown).filter(error -> code.equals(error.errorCode())).findFirst();
  }

  /** Whether a throwable or any of its causes meets the condition. */
  public static boolean is(@Nullable Throwable thrown, ErrorCondition condition) {
    return coded(thrown).anyMatch(error -> error.is(condition));
  }

  /** One indented line for the throwable, each cause and each suppressed one, with no frames. */
  public static String describe(Throwable thrown) {
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Line> waiting = new ArrayDeque<>();
    waiting.push(new Line(thrown, "", 0));
    StringJoiner text = new StringJoiner("\n");
    while (!waiting.isEmpty()) {
      Line line = waiting.pop();
      if (seen.add(line.thrown)) {
        text.add(
            String.join("", Collections.nCopies(Math.min(line.depth, DEEPEST_INDENT), "  "))
                + line.label
                + summary(line.thrown));
        Throwable[] suppressed = line.thrown.getSuppressed();
        for (int i = suppressed.length - 1; i >= 0; i--) {
          waiting.push(new Line(suppressed[i], "suppressed: ", line.depth + 1));
        }
        Throwable cause = line.thrown.getCause();
        if (cause != null) {
          waiting.push(new Line(cause, "caused by: ", line.depth + 1));
        }
      }
    }
    return text.toString();
  }

  /**
   * Closes every resource that is not null, the last first. If one throws an {@link
   * java.lang.Error}, that is thrown once all are closed, with the other failures suppressed.
   *
   * @return their failures, in the order of closing
   */
  @CheckReturnValue
  public static List<Exception> closeAll(@Nullable AutoCloseable... resources) {
    List<Throwable> failures = close(resources);
    List<Exception> exceptions = new ArrayList<>();
    for (Throwable failure : failures) {
      if (failure instanceof java.lang.Error) {
        throw suppress((java.lang.Error) failure, failures);
      }
      exceptions.add((Exception) failure);
    }
    return Collections.unmodifiableList(exceptions);
  }

  /**
   * Closes resources as {@link #closeAll} does, and adds their failures as suppressed to the one
   * under way. As with try-with-resources, even an {@link java.lang.Error} does not take its place.
   *
   * @return the failure under way, to throw
   */
  public static <T extends Throwable> T closeAfter(
      T failure, @Nullable AutoCloseable... resources) {
    return suppress(failure, close(resources));
  }

  private static List<Throwable> close(@Nullable AutoCloseable[] resources) {
    List<Throwable> failures = new ArrayList<>();
    for (int i = resources.length - 1; i >= 0; i--) {
      AutoCloseable resource = resources[i];
      try {
        if (resource != null) {
          resource.close();
        }
      } catch (Exception | java.lang.Error failure) {
        failures.add(failure);
      }
    }
    // Only now, because an interrupted thread could not close the others properly.
    if (failures.stream().anyMatch(InterruptedException.class::isInstance)) {
      Thread.currentThread().interrupt();
    }
    return failures;
  }

  /** The throwable and its causes, each once. */
  static List<Throwable> chain(@Nullable Throwable thrown) {
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Throwable> chain = new ArrayList<>();
    for (Throwable link = thrown; link != null && seen.add(link); link = link.getCause()) {
      chain.add(link);
    }
    return chain;
  }

  private static Stream<CodedError> coded(@Nullable Throwable thrown) {
    return chain(thrown).stream()
        .filter(CodedError.class::isInstance)
        .map(link -> unwrapped((CodedError) link));
  }

  /** Looks through the wrapper that carries a checked error past a method that declares none. */
  static CodedError unwrapped(CodedError error) {
    Throwable cause =
        error.getClass() == CodedException.class ? ((Exception) error).getCause() : null;
    if (!(cause instanceof CodedError)) {
      return error;
    }
    CodedError inner = (CodedError) cause;
    return error.errorCode().equals(inner.errorCode())
            && error.errorMessage().equals(inner.errorMessage())
        ? inner
        : error;
  }

  private static <T extends Throwable> T suppress(
      T primary, Collection<? extends Throwable> others) {
    for (Throwable other : others) {
      if (!other.equals(primary)) {
        primary.addSuppressed(other);
      }
    }
    return primary;
  }

  private static String summary(Throwable thrown) {
    String text = ArgumentText.of(thrown);
    String type = thrown.getClass().getName();
    if (thrown instanceof CodedError && text.startsWith(type + ": ")) {
      text = text.substring(type.length() + 2); // Its id says more than its type.
    } else if (text.equals(type + ": " + ArgumentText.of(thrown.getCause()))) {
      text = type; // A wrapper that only repeats the next line.
    }
    return text.replaceAll("\\R", " ");
  }

  /** A throwable that {@link #describe} has yet to print. */
  private static final class Line {
    final Throwable thrown;
    final String label;
    final int depth;

    Line(Throwable thrown, String label, int depth) {
      this.thrown = thrown;
      this.label = label;
      this.depth = depth;
    }
  }
}
