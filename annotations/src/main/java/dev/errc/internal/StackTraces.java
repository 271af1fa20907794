package dev.errc.internal;

import dev.errc.CodedException;
import java.util.Arrays;

/** Keeps errc's own frames off the top of stack traces. */
public final class StackTraces {
  private StackTraces() {}

  /** Drops the frames down to and including the call into {@code entry} or a class nested in it. */
  public static <T extends Throwable> T startAtCallerOf(Class<?> entry, T exception) {
    dropFrames(entry.getName(), exception);
    return exception;
  }

  /**
   * As {@link #startAtCallerOf}, but only once someone reads the trace, if the exception can tell.
   * Dropping a frame turns the whole trace into objects, which takes longer than making the error.
   */
  public static Exception startAtCallerOnceRead(Class<?> entry, Exception exception) {
    if (!(exception instanceof CodedException error)) {
      return startAtCallerOf(entry, exception);
    }
    ErrorState.behind(error).traceEntry = entry.getName();
    return exception;
  }

  /** Drops the frames that were left for later. */
  public static void dropPendingFrames(ErrorState state, Throwable owner) {
    synchronized (owner) {
      String entry = state.traceEntry;
      if (entry != null) {
        state.traceEntry = null; // First, because reading the trace leads back here.
        dropFrames(entry, owner);
      }
    }
  }

  private static void dropFrames(String entry, Throwable exception) {
    StackTraceElement[] frames = exception.getStackTrace();
    int start = 0;
    while (start < frames.length && !isIn(entry, frames[start])) {
      start++;
    }
    while (start < frames.length && isIn(entry, frames[start])) {
      start++;
    }
    if (start < frames.length) {
      exception.setStackTrace(Arrays.copyOfRange(frames, start, frames.length));
    }
  }

  private static boolean isIn(String entry, StackTraceElement frame) {
    String name = frame.getClassName();
    return name.startsWith(entry)
        && (name.length() == entry.length() || name.charAt(entry.length()) == '$');
  }
}
