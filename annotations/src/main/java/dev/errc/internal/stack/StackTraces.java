package dev.errc.internal.stack;

import java.util.Arrays;

/** Keeps errc's own frames off the top of stack traces. */
public final class StackTraces {
  private StackTraces() {}

  /** Drops the frames down to and including the call into {@code entry} or a class nested in it. */
  public static <T extends Throwable> T startAtCallerOf(Class<?> entry, T exception) {
    dropFrames(entry.getName(), exception);
    return exception;
  }

  /** The same, by the name of the class. */
  public static void dropFrames(String entry, Throwable exception) {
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
