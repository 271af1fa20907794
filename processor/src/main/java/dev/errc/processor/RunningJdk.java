package dev.errc.processor;

/**
 * The JDK that the compiler runs on, whichever Java it compiles for.
 *
 * <p>This class and the four processors are compiled for Java 8, so that an old JDK can load them
 * and be told what to do. They must touch no newer class unless {@link #isNewEnough}. That is why
 * this diagnostic is not in {@code Mistake}.
 */
final class RunningJdk {
  static final String TAG = "errc:old-jdk";

  private static final int NEEDED = 17;

  private RunningJdk() {}

  static boolean isNewEnough() {
    return version() >= NEEDED;
  }

  static String refusal() {
    return "["
        + TAG
        + "] errc's processor cannot run on JDK "
        + version()
        + ", so build with JDK "
        + NEEDED
        + " or later, where --release 8 or --release 11 still gives classes for an older Java.";
  }

  /** Java 8 calls itself 1.8. */
  private static int version() {
    return Integer.parseInt(
        System.getProperty("java.specification.version").replaceFirst("^1[.]", ""));
  }
}
