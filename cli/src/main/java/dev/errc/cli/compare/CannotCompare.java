package dev.errc.cli.compare;

/** Ends a comparison with no verdict. Its message names the cause and the fix. */
final class CannotCompare extends RuntimeException {
  private static final long serialVersionUID = 1L;

  CannotCompare(String message) {
    super(message);
  }

  /** For a step that could not even run. */
  static CannotCompare of(String step, Throwable failure) {
    Throwable cause = failure.getCause();
    if (cause instanceof ClassNotFoundException) {
      return new CannotCompare(
          step + " needs the class " + cause.getMessage() + ". Add its jar to the class path.");
    }
    return new CannotCompare(
        step
            + " failed with "
            + (failure instanceof ExceptionInInitializerError && cause != null ? cause : failure)
            + ".");
  }
}
