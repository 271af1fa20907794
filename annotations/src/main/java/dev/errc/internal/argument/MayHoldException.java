package dev.errc.internal.argument;

/**
 * A value whose text may include an exception's, which a problem must not show. A {@code Violation}
 * is one, and so is a failed {@code Result}. That needs Java 17, so the code that looks at
 * arguments must not name it.
 */
public abstract class MayHoldException {
  protected MayHoldException() {}

  /** Whether its text includes an exception's. */
  protected abstract boolean holdsException();
}
