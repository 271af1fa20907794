package dev.errc.benchmarks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** A Gradle project of 1,000 small classes. */
record GradleProject(Path root) {
  private static final int CLASSES = 1000;
  private static final int DOMAINS = 5;
  private static final int ERRORS_IN_A_DOMAIN = 20;
  private static final String CLASS_OUTPUT = "build/classes/java/main/made/";

  void create() throws IOException {
    write("settings.gradle", "rootProject.name = 'made'\n");
    write("build.gradle", "plugins { id 'java' }\n");
    for (int number = 0; number < CLASSES; number++) {
      writeService(number, "Service");
    }
  }

  /** Adds the processor, five domains of twenty errors, conditions, and a catalog with exports. */
  void addErrc() throws IOException {
    write(
        "build.gradle",
        """
        plugins { id 'java' }
        dependencies {
          implementation files(%s)
          annotationProcessor files(%s)
        }
        """
            .formatted(quoted(Tool.ERRC.classPath()), quoted(Tool.ERRC.processorPath())));
    declare(
        "FaultConditions",
        """
        @ErrorConditions
        public interface FaultConditions {
          @Condition(message = "Please try again") interface Transient {}
          @Condition(message = "The service is busy") interface Overloaded extends Transient {}
        }
        """);
    for (int domain = 0; domain < DOMAINS; domain++) {
      declareDomain(domain);
    }
    declare(
        "ShopCatalog",
        """
        @ErrorCatalog(domains = {%s}, uniqueCodes = true, exports = {Export.CPP, Export.TYPESCRIPT})
        public interface ShopCatalog {}
        """
            .formatted(
                IntStream.range(0, DOMAINS)
                    .mapToObj(domain -> "Part" + domain + "Errors.class")
                    .collect(joining(", "))));
  }

  /** Puts a text into a class that no other uses. */
  void edit(String mark) throws IOException {
    writeService(0, mark);
  }

  /** Guards against timing a build that did nothing. */
  void requireCompiled(String mark) throws IOException {
    if (!Files.readString(root.resolve(CLASS_OUTPUT + "Service0.class"), ISO_8859_1)
        .contains(mark)) {
      throw new IOException("Gradle did not compile the edit in " + root);
    }
  }

  /** Guards against timing a build without the processor. */
  void requireGeneratedCode() throws IOException {
    if (!Files.exists(root.resolve(CLASS_OUTPUT + "ShopRegistry.class"))) {
      throw new IOException("errc generated no registry in " + root);
    }
  }

  private void declareDomain(int domain) throws IOException {
    String error =
        """
          /** Step %1$d did not end. */
          @Error(code = %1$d, message = "Step %1$d failed for {key}", conditions = FaultConditions.Overloaded.class)
          void stepFailed%1$d(String key);
        """;
    String name = "Part" + domain + "Errors";
    declare(
        name,
        IntStream.rangeClosed(1, ERRORS_IN_A_DOMAIN)
            .mapToObj(number -> error.formatted(100 * domain + number))
            .collect(joining("", "@ErrorDomain\npublic interface " + name + " {\n", "}\n")));
  }

  private void writeService(int number, String text) throws IOException {
    writeJava(
        "Service" + number,
        """
        public class Service%d {
          public String describe(java.util.List<String> keys) {
            return keys.isEmpty() ? "%s" : String.join(", ", keys);
          }
        }
        """
            .formatted(number, text));
  }

  private void declare(String name, String type) throws IOException {
    writeJava(name, "import dev.errc.annotation.*;\nimport dev.errc.annotation.Error;\n" + type);
  }

  private void writeJava(String name, String source) throws IOException {
    write("src/main/java/made/" + name + ".java", "package made;\n" + source);
  }

  private void write(String name, String text) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  /** A class path as a list of Groovy strings. */
  private static String quoted(String path) {
    return "'"
        + path.replace("\\", "\\\\").replace("'", "\\'").replace(File.pathSeparator, "', '")
        + "'";
  }
}
