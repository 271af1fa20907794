package dev.errc.tests.java8;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.errc.tests.java8.Programs.GRPC;
import static dev.errc.tests.java8.Programs.RUNTIME;
import static dev.errc.tests.java8.Programs.SOURCES;
import static dev.errc.tests.java8.Programs.SYSTEM;
import static dev.errc.tests.java8.Programs.compile;
import static dev.errc.tests.java8.Programs.java;
import static dev.errc.tests.java8.Programs.libraries;
import static dev.errc.tests.java8.Programs.path;

import dev.errc.Result;
import dev.errc.tests.Jdk;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The jars are for Java 8, but for {@code Result}, which keeps the form it was released in. */
class JarsIT {
  private static final List<String> RESULT =
      List.of(
          "dev.errc.Result",
          "dev.errc.Result$Success",
          "dev.errc.Result$Failure",
          "dev.errc.Result$Failure$1");

  @TempDir Path folder;

  @Test
  void onlyResultAndTheModuleDescriptorsAreForANewerJava() throws IOException {
    Map<String, Integer> inRuntime = new TreeMap<>(Map.of("module-info", 9));
    RESULT.forEach(name -> inRuntime.put(name, 17));

    assertThat(notForJava8(RUNTIME)).isEqualTo(inRuntime);
    assertThat(notForJava8(SYSTEM)).containsExactly("module-info", 9);
    assertThat(notForJava8(GRPC)).isEmpty();
  }

  @Test
  void whatErrcGrpcDependsOnIsForJava8Too() throws IOException {
    String[] jars = libraries("(grpc|proto|guava|failureaccess).*").split(File.pathSeparator, -1);

    assertThat(jars.length).isAtLeast(6);
    for (String jar : jars) {
      Map<String, Integer> newer = notForJava8(jar);
      newer
          .entrySet()
          .removeIf(type -> type.getValue() < 8 || type.getKey().endsWith("module-info"));
      assertWithMessage(jar).that(newer).isEmpty();
    }
  }

  @Test
  void jvm8LoadsAndReflectsOnAllButResultAndTheMethodThatReturnsOne() throws Exception {
    Jdk jdk = Jdk.exactly(8);
    List<String> names = new ArrayList<>();
    for (String jar : List.of(RUNTIME, SYSTEM, GRPC)) {
      names.addAll(releases(jar).keySet());
    }
    names.removeIf(name -> RESULT.contains(name) || name.equals("module-info"));
    compile(folder, 8, List.of(), SOURCES.resolve("reflection"));
    String classPath = path(folder, RUNTIME, SYSTEM, GRPC, libraries("(grpc|proto|guava).*"));

    String translator = "dev.errc.ErrorTranslator methods UnsupportedClassVersionError\n";

    assertThat(java(jdk, "-cp", path(classPath, libraries("jspecify-.*")), "Reflect", names))
        .isEqualTo(translator);
    assertThat(java(jdk, "-cp", classPath, "Reflect", names)).isEqualTo(translator);
  }

  @Test
  void compilersStillFindTheNullnessMarks() throws Exception {
    String listing =
        Jdk.CURRENT
            .run(
                folder,
                "javap",
                "-v",
                "-cp",
                RUNTIME,
                "dev.errc.ErrorCode",
                "dev.errc.package-info")
            .output();

    assertThat(listing).contains("RuntimeInvisibleTypeAnnotations");
    assertThat(listing).contains("org.jspecify.annotations.Nullable");
    assertThat(listing).contains("org.jspecify.annotations.NullMarked");
  }

  @Test
  void resultIsSealedAndItsSuccessIsARecord() {
    assertThat(Result.class.isSealed()).isTrue();
    assertThat(Result.Success.class.isRecord()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"javac", "ecj"})
  void aCompilerSeesThatToo(String compiler) throws Exception {
    Jdk jdk = Jdk.atLeast(21);
    List<Object> arguments =
        List.of(
            "-source",
            "21",
            "-target",
            "21",
            "-nowarn",
            "-proc:none",
            "-cp",
            RUNTIME,
            "-d",
            folder,
            SOURCES.resolve("result/UsesResult.java"));

    assertThat(
            compiler.equals("ecj")
                ? jdk.run(folder, "java", "-jar", libraries("ecj-.*"), arguments)
                : jdk.run(folder, "javac", arguments))
        .isEqualTo(new Jdk.Outcome(0, ""));
    assertThat(java(jdk, "-cp", path(folder, RUNTIME), "UsesResult")).isEqualTo("matched");
  }

  private static Map<String, Integer> notForJava8(String jar) throws IOException {
    Map<String, Integer> releases = releases(jar);
    releases.values().removeIf(release -> release == 8);
    return releases;
  }

  /** The Java release that each class of a jar is compiled for. */
  private static Map<String, Integer> releases(String file) throws IOException {
    Map<String, Integer> releases = new TreeMap<>();
    try (JarFile jar = new JarFile(file)) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().endsWith(".class")) {
          DataInputStream in = new DataInputStream(jar.getInputStream(entry));
          in.skipNBytes(6); // The magic number and the minor version.
          releases.put(
              entry.getName().replace(".class", "").replace('/', '.'), in.readUnsignedShort() - 44);
        }
      }
    }
    return releases;
  }
}
