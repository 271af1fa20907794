package dev.errc.internal;

import dev.errc.CodedError;
import dev.errc.ErrorCode;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;

/**
 * Recognizes the copy that a {@link ForkJoinTask} makes of an exception from another thread. The
 * task calls a constructor that takes one {@code Throwable}, and passes it the original.
 */
final class Rethrown {
  private Rethrown() {}

  /** The state of the cause, if a task is now copying it. */
  static @Nullable ErrorState originalOf(ErrorCode code, @Nullable Throwable cause) {
    // A program may also nest an error in one of its own code. Only the caller tells the two apart.
    return cause instanceof CodedError error && error.errorCode() == code && isCalledByTask()
        ? ErrorState.of(error)
        : null;
  }

  private static boolean isCalledByTask() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .dropWhile(frame -> !frame.getMethodName().equals("<init>"))
                    .skip(1)
                    .limit(1)
                    .anyMatch(frame -> frame.getClassName().equals(ForkJoinTask.class.getName())));
  }
}
