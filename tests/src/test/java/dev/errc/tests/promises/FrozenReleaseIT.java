package dev.errc.tests.promises;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.errc.ErrorCode;
import dev.errc.processor.ErrcProcessor;
import dev.errc.tests.Jdk;
import dev.errc.tests.Jdk.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Uses what each release generated and stored with today's jars. See {@code
 * src/test/frozen/freeze}.
 */
class FrozenReleaseIT {
  private static final String RUNTIME = Jdk.locationOf(ErrorCode.class);
  private static final String PROCESSOR = path(Jdk.locationOf(ErrcProcessor.class), RUNTIME);
  private static final Outcome SILENT_SUCCESS = new Outcome(0, "");

  /** The members that a problem has gained, which are all that a release's output may gain. */
  private static final Pattern MEMBERS_SINCE_0_1_0 =
      Pattern.compile(",\"kind\":\"[A-Z_]+\"|,\"values\":\\{[^{}]*}");

  @TempDir Path folder;

  static List<Path> releases() throws IOException {
    try (Stream<Path> all = Files.list(Path.of("src/test/frozen").toAbsolutePath())) {
      return all.filter(Files::isDirectory).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsCompiledCodeRunsAndReadsItsSerializedExceptions(Path release) throws Exception {
    assertRunsAsItDid(release, release.resolve("shop.jar"));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsGeneratedSourceStillCompiles(Path release) throws Exception {
    assertThat(
            javac(
                "-proc:none",
                "-cp",
                RUNTIME,
                files(release.resolve("src"), ".java"),
                files(release.resolve("generated"), ".java")))
        .isEqualTo(SILENT_SUCCESS);
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsProgramBuildsAgainstItsLocksAndReadsItsSerializedExceptions(Path release)
      throws Exception {
    assertThat(build(release, files(release.resolve("src"), ".java"))).isEqualTo(SILENT_SUCCESS);
    assertRunsAsItDid(release, path(folder, release.resolve("src")));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsLocksStillRefuseAChange(Path release) throws Exception {
    List<Path> sources = new ArrayList<>();
    for (Path source : files(release.resolve("src"), ".java")) {
      sources.add(
          Files.writeString(
              folder.resolve(source.getFileName()),
              Files.readString(source).replace("code = 2,", "code = 20,")));
    }

    assertThat(build(release, sources).output()).contains("error: [errc:lock-renumbered]");
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsJsonFitsTheSchemaAndTodaysHasEveryMember(Path release) throws Exception {
    String frozen = Files.readString(release.resolve("storage.json"));
    assertThat(build(release, files(release.resolve("src"), ".java"))).isEqualTo(SILENT_SUCCESS);

    assertThat(
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(Path.of("../docs/domain.schema.json")))
                .validate(frozen, InputFormat.JSON))
        .isEmpty();
    assertHas(
        JsonMapper.shared().readTree(folder.resolve("META-INF/errc/storage.json")),
        JsonMapper.shared().readTree(frozen),
        "");
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsJarServesNewCatalogsAndConditions(Path release) throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("App.java"),
            """
            import dev.errc.annotation.*;
            import shop.*;

            class App {
              @ErrorCatalog(domains = {StorageErrors.class, DriverErrors.class})
              interface AppCatalog {}

              @ErrorConditions
              interface AppConditions {
                @Condition(message = "Gone", includes = @Codes(domain = StorageErrors.class, errors = "objectNotFound"))
                interface Gone {}
              }

              public static void main(String[] arguments) {
                System.out.print(AppCondition.of(AppRegistry.INSTANCE.find("STO-0001").orElseThrow()));
              }
            }
            """);
    String classPath = path(folder, release.resolve("shop.jar"), RUNTIME);

    assertThat(javac("-cp", classPath, "-processorpath", PROCESSOR, source))
        .isEqualTo(SILENT_SUCCESS);
    assertThat(Jdk.CURRENT.run(folder, "java", "-cp", classPath, "App").output())
        .isEqualTo("Optional[GONE]");
  }

  private void assertRunsAsItDid(Path release, Object classes) throws Exception {
    String frozen = Files.readString(release.resolve("output.txt")).replace("\r\n", "\n");
    Outcome today =
        Jdk.CURRENT.run(
            folder,
            "java",
            "-cp",
            path(classes, RUNTIME),
            "shop.Main",
            "read",
            release.resolve("exceptions.ser"));
    String output = today.output();
    if (release.endsWith("0.1.0")) {
      output = MEMBERS_SINCE_0_1_0.matcher(output).replaceAll("");
    }

    assertThat(new Outcome(today.status(), output)).isEqualTo(new Outcome(0, frozen));
  }

  private static void assertHas(JsonNode today, JsonNode frozen, String pointer) {
    JsonNode node = frozen.at(pointer);
    if (node.isObject()) {
      node.propertyNames().forEach(name -> assertHas(today, frozen, pointer + "/" + name));
    } else if (node.isArray()) {
      assertWithMessage(pointer).that(today.at(pointer).size()).isEqualTo(node.size());
      IntStream.range(0, node.size()).forEach(i -> assertHas(today, frozen, pointer + "/" + i));
    } else {
      assertWithMessage(pointer).that(today.at(pointer).toString()).isEqualTo(node.toString());
    }
  }

  private Outcome build(Path release, List<Path> sources) throws Exception {
    return javac(
        "-cp",
        RUNTIME,
        "-processorpath",
        PROCESSOR,
        "-Aerrc.lockDir=" + release.resolve("errc-locks"),
        "-Aerrc.resources=" + release.resolve("src"),
        sources);
  }

  private Outcome javac(Object... arguments) throws Exception {
    List<Object> all = new ArrayList<>(List.of("-d", folder));
    all.addAll(List.of(arguments));
    return Jdk.CURRENT.run(folder, "javac", all.toArray());
  }

  private static List<Path> files(Path root, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  private static String path(Object... entries) {
    return Stream.of(entries).map(Object::toString).collect(joining(File.pathSeparator));
  }
}
