package dev.errc.spi;

import dev.errc.internal.Argument;
import dev.errc.internal.ArgumentText;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.IdentityHashMap;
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
    if (Argument.isPlain(value)) {
      return true;
    }
    IN_TRIAL.set(true);
    try (ObjectOutputStream trial = new ObjectOutputStream(OutputStream.nullOutputStream())) {
      trial.writeObject(value);
      return true;
    } catch (IOException | RuntimeException | StackOverflowError failure) {
      return false;
    } finally {
      IN_TRIAL.remove();
    }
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
}
