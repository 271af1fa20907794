package dev.errc.internal.stack;

import java.util.concurrent.ForkJoinTask;

/** Tells who is running in this thread. That is slow, so it is asked only in rare cases. */
public final class Callers {
  private static final String CONSTRUCTOR = "<init>";

  private Callers() {}

  /** Whether a constructor of this class is running. */
  public static boolean isConstructing(Class<?> type) {
    for (StackTraceElement frame : new Throwable().getStackTrace()) {
      if (frame.getMethodName().equals(CONSTRUCTOR)
          && frame.getClassName().equals(type.getName())) {
        return true;
      }
    }
    return false;
  }

  /** Whether the innermost running constructor was called by a {@link ForkJoinTask} itself. */
  public static boolean isForkJoinTaskConstructing() {
    boolean isPastConstructor = false;
    for (StackTraceElement frame : new Throwable().getStackTrace()) {
      if (isPastConstructor && !isReflection(frame.getClassName())) {
        return frame.getClassName().equals(ForkJoinTask.class.getName());
      }
      isPastConstructor |= frame.getMethodName().equals(CONSTRUCTOR);
    }
    return false;
  }

  private static boolean isReflection(String type) {
    return type.startsWith("java.lang.reflect.")
        || type.startsWith("java.lang.invoke.")
        || type.startsWith("jdk.internal.reflect.")
        || type.startsWith("sun.reflect.");
  }
}
