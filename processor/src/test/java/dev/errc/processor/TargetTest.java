package dev.errc.processor;

import static com.google.common.truth.Truth.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * What must hold for Java 8, which has no sealed classes and reaches private members by accessors.
 */
class TargetTest {
  private static final String ERRORS =
      """
      @Error(code = 1, message = "No {key}") void lost(String key);
      @Error(code = 2, message = "Slow", stackTrace = false) void slow();
      """;

  @TempDir Path folder;

  private Project shop(int release) {
    return new Project(folder.resolve("shop" + release))
        .release(release)
        .source("@ErrorDomain interface ShopErrors {" + ERRORS + "}")
        .source(
            "@ErrorDomain(subtypes = false, base = Exception.class) interface FlatErrors {"
                + ERRORS
                + "}");
  }

  @ParameterizedTest
  @EnumSource
  void streamsProblemsAndTracesAreThoseOfJava17(Tool tool) throws Exception {
    String main =
        """
        import java.io.*;
        class Main {
          static Object run() throws Exception {
            List<Object> seen = new ArrayList<>();
            for (Throwable error : Arrays.<Throwable>asList(new ShopException.Lost("a"), new ShopException.Slow(),
                ShopErrc.LOST.toException(), FlatException.lost("a"), FlatException.slow(), FlatErrc.LOST.toException())) {
              seen.add(Arrays.stream(error.getStackTrace()).findFirst());
              seen.add(Problem.of((CodedError) error, null).toJson());
              error.setStackTrace(new StackTraceElement[0]);
              ByteArrayOutputStream bytes = new ByteArrayOutputStream();
              try (ObjectOutputStream out = new ObjectOutputStream(bytes)) { out.writeObject(error); }
              seen.add(Base64.getEncoder().encodeToString(bytes.toByteArray()));
            }
            return seen;
          }
        }""";

    assertThat(shop(8).source(main).build(tool).run("Main"))
        .isEqualTo(shop(17).source(main).build(tool).run("Main"));
  }

  @ParameterizedTest
  @EnumSource
  void noOtherClassCanExtendAnException(Tool tool) {
    Project project = shop(8).build(tool);
    for (String name : List.of("Shop", "Flat")) {
      project.source(
          "class %1$sOwn extends %1$sException { %1$sOwn(dev.errc.spi.ErrorDetails d) { super(d); } }"
              .formatted(name));
    }

    assertThat(
            project.compile(tool).stream()
                .filter(message -> message.text().matches("error .*(private access|not visible).*"))
                .map(Message::file)
                .toList())
        .containsExactly("ShopOwn.java", "FlatOwn.java");
  }

  @ParameterizedTest
  @EnumSource
  void aFirstThrowLoadsOnlyItsOwnSubtype(Tool tool) throws Exception {
    Project project = shop(8).build(tool);
    List<String> loaded = new ArrayList<>();
    URL[] classes = {project.path("classes").toUri().toURL()};
    try (URLClassLoader loader =
        new URLClassLoader(classes, getClass().getClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            loaded.add(name);
            return super.findClass(name);
          }
        }) {
      var constructor = loader.loadClass("ShopException$Lost").getConstructor(String.class);
      constructor.setAccessible(true);
      assertThat((Throwable) constructor.newInstance("a"))
          .hasMessageThat()
          .isEqualTo("No a [shop:1]");
    }

    assertThat(loaded).contains("ShopException$Lost");
    assertThat(loaded).doesNotContain("ShopException$Slow");
  }

  @ParameterizedTest
  @EnumSource
  void aNewerLibrarysDeprecationGivesGeneratedCodeNoWarning(Tool tool) {
    Project library =
        new Project(folder.resolve("library"))
            .options("--release", "11", "-proc:none")
            .source("package q; @Deprecated(since = \"2\", forRemoval = true) public class Old {}")
            .build(Tool.JAVAC);

    List<Message> messages =
        new Project(folder.resolve("user"))
            .release(8)
            .dependsOn(library.path("classes"))
            .source(
                """
                @SuppressWarnings({"deprecation", "removal"}) @ErrorDomain interface ShopErrors {
                  @Error(code = 1, message = "a") void lost(q.Old old);
                }""")
            .compile(tool);

    // javac's remark on the library's class itself would come without errc too.
    messages.removeIf(
        message -> message.text().startsWith("warning Cannot find annotation method"));
    assertThat(messages).isEmpty();
  }
}
