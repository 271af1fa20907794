package dev.errc.spi;

import static java.util.Objects.requireNonNull;

import dev.errc.CodedError;
import dev.errc.CodedException;
import dev.errc.internal.json.Scalars;
import dev.errc.internal.text.ArgumentText;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds out what Java serialization can write, and gives stand-ins for exceptions that it cannot.
 */
final class StandIns {
  /** Set while this thread writes to a stream that is only a trial. */
  private static final ThreadLocal<Boolean> IN_TRIAL = new ThreadLocal<>();

  private StandIns() {}

  /**
   * Whether what is being written is only a trial. A coded error can always be written, so a trial
   * need not look inside one. It must not either, since the error may be the one that began it.
   */
  static boolean isTrial() {
    return IN_TRIAL.get() != null;
  }

  /** Tries it, because a serializable list may hold an element that is not. */
  static boolean isSerializable(@Nullable Object value) {
    if (Scalars.isPlain(value)) {
      return true;
    }
    IN_TRIAL.set(true);
    try (ObjectOutputStream trial = new ObjectOutputStream(new Nowhere())) {
      trial.writeObject(value);
      return true;
    } catch (IOException | RuntimeException | StackOverflowError failure) {
      return false;
    } finally {
      IN_TRIAL.remove();
    }
  }

  /** See {@link ErrorDetails#writable}. */
  static <T extends Exception & CodedError> Object writableError(T error, ErrorDetails details) {
    // What the superclass holds, and would write without asking whether it can.
    List<Throwable> held = new ArrayList<>(Arrays.asList(error.getSuppressed()));
    if (details.baseHasCause()) {
      held.add(requireNonNull(details.cause()));
    }
    if (!held.isEmpty() && isTrial()) {
      return "";
    } else if (held.isEmpty() || isSerializable(held)) {
      return error;
    }
    Definition definition = Definition.find(details.code());
    Exception copy =
        definition == null || error.getClass() == CodedException.class
            ? details.plainException()
            : definition.newException(
                details.withCause(
                    details.baseHasCause() ? writable(details.cause()) : details.cause()));
    copyTraces(error, copy);
    return copy;
  }

  /** The exception itself, or a stand-in with its text, stack trace, cause and suppressed ones. */
  static @Nullable Throwable writable(@Nullable Throwable thrown) {
    return writable(thrown, Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  private static @Nullable Throwable writable(@Nullable Throwable thrown, Set<Throwable> seen) {
    if (thrown == null || isSerializable(thrown)) {
      return thrown;
    }
    if (!seen.add(thrown)) {
      return null;
    }
    Exception standIn = new Exception(ArgumentText.of(thrown), writable(thrown.getCause(), seen));
    copyTraces(thrown, standIn, seen);
    return standIn;
  }

  /** Gives the copy the original's stack trace and suppressed exceptions, as far as writable. */
  static void copyTraces(Throwable original, Throwable copy) {
    copyTraces(original, copy, Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  private static void copyTraces(Throwable original, Throwable copy, Set<Throwable> seen) {
    copy.setStackTrace(original.getStackTrace());
    for (Throwable suppressed : original.getSuppressed()) {
      Throwable kept = writable(suppressed, seen);
      if (kept != null) {
        copy.addSuppressed(kept);
      }
    }
  }

  /** Where a trial is written to. */
  private static final class Nowhere extends OutputStream {
    @Override
    public void write(int ignored) {}

    @Override
    public void write(byte[] ignored, int start, int length) {}
  }
}
