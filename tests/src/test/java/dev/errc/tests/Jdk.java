package dev.errc.tests;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A JDK whose tools a test runs as processes. */
public record Jdk(Path home, int feature) {
  /** What a tool printed, on both streams, and how it ended. */
  public record Outcome(int status, String output) {}

  public static final Jdk CURRENT =
      new Jdk(Path.of(System.getProperty("java.home")), Runtime.version().feature());

  /** This JDK or the one in {@code SECOND_JAVA_HOME}. If both are older, the test is skipped. */
  public static Jdk atLeast(int feature) throws IOException {
    String second = System.getenv("SECOND_JAVA_HOME");
    Jdk jdk = CURRENT.feature >= feature || second == null ? CURRENT : at(Path.of(second));
    if (jdk.feature < feature) {
      skip("Skipped a test that needs JDK " + feature + ". Set SECOND_JAVA_HOME to one.");
    }
    return jdk;
  }

  /** This JDK, or the one in {@code JAVA_8_HOME} or the like. Without it, the test is skipped. */
  public static Jdk exactly(int feature) throws IOException {
    if (feature == CURRENT.feature) {
      return CURRENT;
    }
    String variable = "JAVA_" + feature + "_HOME";
    String home = System.getenv(variable);
    if (home == null || home.isEmpty()) {
      skip("Skipped a test that needs JDK " + feature + ". Set " + variable + " to one.");
    }
    Jdk jdk = at(Path.of(home));
    assertWithMessage("The version in %s", variable).that(jdk.feature).isEqualTo(feature);
    return jdk;
  }

  /** Skips the test. It prints the reason, which Maven would not. */
  public static void skip(String reason) {
    System.err.println(reason);
    org.junit.jupiter.api.Assumptions.abort(reason);
  }

  /** Asks the JDK itself, since not every one has a {@code release} file. */
  private static Jdk at(Path home) throws IOException {
    Process java =
        new ProcessBuilder(home.resolve("bin/java").toString(), "-version")
            .redirectErrorStream(true)
            .start();
    String output = new String(java.getInputStream().readAllBytes(), UTF_8);
    Matcher version = Pattern.compile("version \"(?:1\\.)?(\\d+)").matcher(output);
    assertWithMessage(output).that(version.find()).isTrue();
    return new Jdk(home, Integer.parseInt(version.group(1)));
  }

  /** The jar or folder that a class was loaded from. */
  public static String locationOf(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()))
        .toString();
  }

  /** Runs a tool in a folder. An argument that is a list stands for its items. */
  public Outcome run(Path folder, String tool, Object... arguments)
      throws IOException, InterruptedException {
    return execute(folder, home.resolve("bin").resolve(tool), arguments);
  }

  /** As {@link #run}, for any program. */
  public static Outcome execute(Path folder, Path program, Object... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(program.toString()));
    for (Object argument : arguments) {
      (argument instanceof List<?> items ? items : List.of(argument))
          .forEach(item -> command.add(item.toString()));
    }
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Outcome(process.waitFor(), output.replace("\r\n", "\n"));
  }
}
