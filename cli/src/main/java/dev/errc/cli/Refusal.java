package dev.errc.cli;

/** Ends an import with nothing written. Its message names the cause and the fix. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Refusal(String message) {
    super(message);
  }
}
