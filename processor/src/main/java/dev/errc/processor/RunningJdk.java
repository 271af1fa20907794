package dev.errc.processor;

import javax.annotation.processing.Messager;
import javax.annotation.processing.RoundEnvironment;
import javax.tools.Diagnostic;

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
  private static final int TYPES_OF_A_SMALL_COMPILE = 10;

  private RunningJdk() {}

  static boolean isNewEnough() {
    return version() >= NEEDED;
  }

  /**
   * javac prints only 100 errors, and those for the missing generated types come first. So a larger
   * compile gets the text as a note too, which is always printed.
   */
  static void refuse(Messager messager, RoundEnvironment round) {
    messager.printMessage(Diagnostic.Kind.ERROR, refusal());
    if (round.getRootElements().size() > TYPES_OF_A_SMALL_COMPILE) {
      messager.printMessage(Diagnostic.Kind.NOTE, refusal());
    }
  }

  private static String refusal() {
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
