package dev.errc.spi;

/** An exception that keeps its state in an {@link ErrorDetails}. The runtime asks it for them. */
public interface HasDetails {
  /** Gives the method a parameter that no accessor or factory of an error can have. */
  enum Key {
    /** The only key. */
    KEY
  }

  /** The exception's details. */
  ErrorDetails errorDetails(Key key);
}
