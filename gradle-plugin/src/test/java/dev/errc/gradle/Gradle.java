package dev.errc.gradle;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;

/**
 * The versions of Gradle that are tested. An environment variable names each one's installation.
 */
enum Gradle {
  OLDEST("8.11.1", "GRADLE_8_HOME"),
  NEWEST("9.3.1", "GRADLE_9_HOME");

  private final String version;
  private final String variable;

  Gradle(String version, String variable) {
    this.version = version;
    this.variable = variable;
  }

  /** The folder with Gradle's {@code bin} and {@code lib}. Without one, the test is skipped. */
  File home() {
    String home = System.getenv(variable);
    if (home == null || home.isEmpty()) {
      String reason = "Skipped: set " + variable + " to an installation of " + this + ".";
      System.err.println(reason); // Gradle does not print why a test was skipped.
      return abort(reason);
    }
    return new File(home);
  }

  @Override
  public String toString() {
    return "Gradle " + version;
  }
}
