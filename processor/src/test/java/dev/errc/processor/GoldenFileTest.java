package dev.errc.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;
import org.junit.jupiter.api.Test;

/** Shows what is generated. Run with {@code -Dgolden.update} to accept a change. */
class GoldenFileTest {
  private static final Path GOLDEN = Path.of("src/test/golden");

  private static Compilation compile(JavaFileObject... sources) {
    return Compiler.javac()
        .withProcessors(new ErrcProcessor(), new UsedAttributesProcessor())
        .withOptions("-Xlint:all", "-Xdoclint:all", "-Werror")
        .compile(sources);
  }

  private static JavaFileObject input(String name) throws IOException {
    return JavaFileObjects.forSourceString(
        "shop." + name, Files.readString(GOLDEN.resolve("input/" + name + ".java")));
  }

  @Test
  void eachKindOfGeneratedFileIsAsShownAndPassesDoclint() throws IOException {
    Compilation compilation =
        compile(
            input("StorageErrors"),
            input("FaultConditions"),
            input("DriverErrors"),
            input("ShopCatalog"),
            input("OrderErrors"));
    assertThat(compilation).succeededWithoutWarnings();
    for (String name :
        List.of(
            "StorageErrc.java",
            "StorageCategory.java",
            "StorageException.java",
            "FaultCondition.java",
            "DriverException.java",
            "ShopRegistry.java",
            "ResultCode.java",
            "ShopCatalog.hpp",
            "ShopCatalog.ts",
            "storage.md")) {
      assertGolden(compilation, name, GOLDEN.resolve("output/" + name));
    }
  }

  @Test
  void theFormForJava8IsAsShownAndPassesDoclint() throws IOException {
    Compilation compilation =
        Compiler.javac()
            .withProcessors(new ErrcProcessor(), new UsedAttributesProcessor())
            .withOptions("--release", "8", "-Xlint:all,-options", "-Xdoclint:all", "-Werror")
            .compile(
                JavaFileObjects.forSourceString(
                    "shop.StorageErrors",
                    input("StorageErrors")
                        .getCharContent(false)
                        .toString()
                        .replace("(since = \"2.0\")", "")),
                input("FaultConditions"),
                input("DriverErrors"));
    assertThat(compilation).succeededWithoutWarnings();
    assertGolden(
        compilation, "StorageException.java", GOLDEN.resolve("output/java8/StorageException.java"));
  }

  private static void assertGolden(Compilation compilation, String name, Path golden)
      throws IOException {
    if (Boolean.getBoolean("golden.update")) {
      Files.createDirectories(golden.getParent());
      Files.writeString(
          golden,
          compilation
              .generatedFile(StandardLocation.SOURCE_OUTPUT, "shop/" + name)
              .orElseThrow()
              .getCharContent(false));
    }
    assertThat(compilation)
        .generatedFile(StandardLocation.SOURCE_OUTPUT, "shop/" + name)
        .contentsAsUtf8String()
        .isEqualTo(Files.readString(golden));
  }

  @Test
  void aDuplicateCodeIsMarkedAtItsValue() throws IOException {
    String source =
        input("StorageErrors").getCharContent(false).toString().replace("code = 2", "code = 1");
    JavaFileObject broken = JavaFileObjects.forSourceString("shop.StorageErrors", source);
    List<String> lines = source.lines().toList();
    int line =
        IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).contains("No answer"))
            .findFirst()
            .orElseThrow();
    Compilation compilation = compile(broken, input("FaultConditions"), input("DriverErrors"));
    assertThat(compilation)
        .hadErrorContaining(
            "[errc:duplicate-code] timedOut() has code 1, which objectNotFound() already uses. The next free code is 2.")
        .inFile(broken)
        .onLine(line + 1)
        .atColumn(17);
  }

  @Test
  void inlineTagsThatSpanLinesHeadingsAndAnchorsAreCarriedOver() {
    Compilation compilation =
        compile(
            JavaFileObjects.forSourceString(
                "p.JpaErrors",
                """
                package p;
                /** Errors. */
                @dev.errc.annotation.ErrorDomain public interface JpaErrors {
                  /**
                   * The class lacks {@code
                   * @Entity}.
                   *
                   * <h4>Not {@code <h1>}</h4>
                   *
                   * @param type <a id="t">one</a> with {@code {
                   *     @Id}} only
                   */
                  @dev.errc.annotation.Error(code = 1, message = "a") void notMapped(String type);
                }"""));

    assertThat(compilation).succeededWithoutWarnings();
    assertThat(compilation)
        .generatedSourceFile("p.JpaException")
        .contentsAsUtf8String()
        .contains("@Entity}.");
    assertThat(compilation)
        .generatedSourceFile("p.JpaException")
        .contentsAsUtf8String()
        .contains("<b>Not {@code <h1>}</b>");
    assertThat(compilation)
        .generatedSourceFile("p.JpaException")
        .contentsAsUtf8String()
        .contains("@Id}} only");
  }
}
