package dev.errc.cli.compare;

/** What is running now, so that a call that hangs or exits can be named. */
final class Progress {
  private volatile String step = "Starting";
  private volatile long since = System.nanoTime();

  void start(String next) {
    since = System.nanoTime();
    step = next;
  }

  /** Such as "The old NOT_FOUND.getCode()". */
  String step() {
    return step;
  }

  long nanosInStep() {
    return System.nanoTime() - since;
  }
}
