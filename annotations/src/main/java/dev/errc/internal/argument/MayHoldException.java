package dev.errc.internal.argument;

/**
 * A value whose text may include an exception's, which a problem must not show. A failed {@code
 * Result} is one. It needs Java 17, so the code that looks at arguments must not name it.
 */
public abstract class MayHoldException {
  protected MayHoldException() {}

  /** Whether its text includes an exception's. */
  protected abstract boolean holdsException();
}
