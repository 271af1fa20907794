package dev.errc.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What incremental builds do: they compile some sources beside the classes of the rest. */
class IncrementalTest {
  private static final Map<String, String> ORIGINS = new TreeMap<>();

  /** Runs the processor with a filer that notes each file's originating elements. */
  @SupportedAnnotationTypes({"dev.errc.annotation.*", "dev.errc.spi.Generated"})
  public static final class Recorder extends AbstractProcessor {
    private final ErrcProcessor errc = new ErrcProcessor();

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public synchronized void init(ProcessingEnvironment environment) {
      super.init(environment);
      Filer filer =
          spy(
              Filer.class,
              environment.getFiler(),
              (method, arguments) -> {
                if (method.startsWith("create")) {
                  ORIGINS.put(
                      arguments[arguments.length - 2].toString(),
                      Arrays.toString((Element[]) arguments[arguments.length - 1]));
                }
                return null;
              });
      errc.init(
          spy(
              ProcessingEnvironment.class,
              environment,
              (method, arguments) -> method.equals("getFiler") ? filer : null));
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations")
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      return errc.process(annotations, round);
    }

    private static <T> T spy(Class<T> type, T real, BiFunction<String, Object[], Object> answer) {
      return type.cast(
          Proxy.newProxyInstance(
              Recorder.class.getClassLoader(),
              new Class<?>[] {type},
              (proxy, method, arguments) -> {
                Object own = answer.apply(method.getName(), arguments);
                return own != null ? own : method.invoke(real, arguments);
              }));
    }
  }

  @Test
  void everyFileHasExactlyOneOriginatingElement(@TempDir Path folder) {
    new Project(folder)
        .options("-processor", Recorder.class.getName())
        .source(
            "@ErrorDomain interface ShopErrors { @Error(code = 1, message = \"a\", conditions = FaultConditions.Slow.class) void one(); }")
        .source(
            "@ErrorConditions interface FaultConditions { @Condition(message = \"a\") interface Slow {} }")
        .source("@ErrorCatalog(domains = ShopErrors.class) interface AllCatalog {}")
        .build(Tool.JAVAC);

    assertThat(ORIGINS)
        .containsExactly(
            "ShopErrc",
            "[ShopErrors]",
            "ShopCategory",
            "[ShopErrors]",
            "ShopException",
            "[ShopErrors]",
            "FaultCondition",
            "[FaultConditions]",
            "META-INF/errc-conditions/FaultConditions.json",
            "[FaultConditions]",
            "AllRegistry",
            "[AllCatalog]",
            "AllCatalog.html",
            "[AllCatalog]",
            "shop.md",
            "[ShopErrors]",
            "META-INF/errc/shop.json",
            "[ShopErrors]");
  }

  @Test
  void gradleIsToldOfEveryProcessorAndRunsTheAggregatingOneFirst() throws IOException {
    Path metaInf = Project.locationOf(ErrcProcessor.class).resolve("META-INF");
    List<String> declared =
        Files.readAllLines(metaInf.resolve("gradle/incremental.annotation.processors"));

    assertThat(declared.stream().map(line -> line.split(",", -1)[0]).toList())
        .containsExactlyElementsIn(
            Files.readAllLines(metaInf.resolve("services/javax.annotation.processing.Processor")))
        .inOrder();
    assertThat(declared.get(0)).endsWith(",aggregating");
  }

  @Test
  void aClassWithoutNotesIsRefusedWithTheFix(@TempDir Path folder) throws IOException {
    Project project = new Project(folder).source(domain("a", "ShopErrors")).build(Tool.JAVAC);
    Files.delete(project.path("classes/a/ShopException.class"));

    String generated = project.read("generated/a/ShopException.java");
    ByteArrayOutputStream output = new ByteArrayOutputStream();

    int status =
        javax.tools.ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                output,
                output,
                "-cp",
                project.path("classes")
                    + File.pathSeparator
                    + System.getProperty("java.class.path"),
                "-processor",
                ErrcProcessor.class.getName(),
                "-d",
                project.path("classes").toString(),
                "-s",
                project.path("generated").toString(),
                "a.ShopErrors");

    assertThat(status).isEqualTo(1);
    assertThat(output.toString(UTF_8))
        .contains(
            "[errc:no-source] a.ShopErrors was given to the compiler as a class, which lacks its parameters' names and comments. Compile its source, or run a clean build.");
    assertThat(project.read("generated/a/ShopException.java")).isEqualTo(generated);
  }

  @ParameterizedTest
  @EnumSource(Tool.class)
  void aDomainNameThatACompiledDomainHasIsRefused(Tool tool, @TempDir Path folder) {
    String json =
        new Project(folder)
            .source(domain("a", "ShopErrors"))
            .build(tool)
            .read("classes/META-INF/errc/shop.json");
    Project alone = new Project(folder).source(domain("b", "ShopErrors"));

    assertThat(alone.texts(tool))
        .containsExactly(
            "error [errc:duplicate-domain] b.ShopErrors and a.ShopErrors are both named \"shop\". Set another name on one of them. If the second was moved or deleted, run a clean build.");
    assertThat(alone.read("classes/META-INF/errc/shop.json")).isEqualTo(json);
    // With the class gone, the JSON is only a leftover of a move.
    alone.clean().build(tool);
  }

  @ParameterizedTest
  @EnumSource(Tool.class)
  void aGeneratedNameThatACompiledDomainHasIsRefused(Tool tool, @TempDir Path folder) {
    new Project(folder).source(domain("a", "ShopErrors")).build(tool);

    assertThat(
            new Project(folder)
                .source(
                    domain("a", "ShopErrorCodes")
                        .replace("@ErrorDomain", "@ErrorDomain(name = \"other\")"))
                .texts(tool))
        .containsExactly(
            "error [errc:name-taken] ShopErrorCodes would generate ShopErrc, a name that a.ShopErrors has taken. Set another prefix, or rename one of them.");
  }

  private static String domain(String packageName, String name) {
    return "package %s; @ErrorDomain interface %s { @Error(code = 1, message = \"a\") void one(String key); }"
        .formatted(packageName, name);
  }
}
