package dev.errc.cli.model;

/** Ends an import with nothing written. Its message names the cause and the fix. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Refusal(String message) {
    super(message);
  }
}
