package dev.errc.spi;

import dev.errc.internal.stack.StackTraces;
import org.jspecify.annotations.Nullable;

/**
 * A constant of a generated enum, which knows the type of its exceptions.
 *
 * @param <X> the domain's exception class
 */
@SuppressWarnings("exports") // JSpecify is optional: users need not have it.
public interface TypedCode<X extends Exception> extends DeclaredCode {
  @Override
  @SuppressWarnings("unchecked") // The category creates nothing else.
  default X toException(String message, @Nullable Throwable cause) {
    Exception exception =
        StackTraces.startAtCallerOf(
            TypedCode.class, DeclaredCode.super.toException(message, cause));
    // The enum has a frame too if it had to choose this method over an interface's abstract one.
    StackTraceElement[] frames = exception.getStackTrace();
    boolean isForwarded =
        frames.length > 0 && frames[0].getClassName().equals(getClass().getName());
    return (X) (isForwarded ? StackTraces.startAtCallerOf(getClass(), exception) : exception);
  }
}
