package dev.errc.tests.builds;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.errc.ErrorCode;
import dev.errc.processor.ErrcProcessor;
import dev.errc.tests.Jdk;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jars under javac as a process, whose JDK, locale and heap a test can choose. */
class JavacIT {
  private static final String RUNTIME = Jdk.locationOf(ErrorCode.class);
  private static final String PROCESSOR = Jdk.locationOf(ErrcProcessor.class);
  private static final String BOTH = RUNTIME + File.pathSeparator + PROCESSOR;
  private static final String IMPORTS =
      "import dev.errc.annotation.*; import dev.errc.annotation.Error;\n";

  @TempDir Path folder;

  /** Compiles {@code IdleErrors.java} without a warning, and gives the generated text. */
  private String generated(Jdk jdk, String... options) throws Exception {
    Path out = Files.createTempDirectory(folder, "out");
    assertThat(
            jdk.run(
                folder,
                "javac",
                List.of(options),
                "-Xlint:all",
                "-cp",
                RUNTIME,
                "-processorpath",
                BOTH,
                "-d",
                out,
                "IdleErrors.java"))
        .isEqualTo(new Jdk.Outcome(0, ""));
    StringBuilder text = new StringBuilder();
    try (Stream<Path> files = Files.walk(out)) {
      for (Path file :
          files
              .filter(file -> Files.isRegularFile(file) && !file.toString().endsWith(".class"))
              .sorted()
              .toList()) {
        text.append(out.relativize(file)).append('\n').append(Files.readString(file));
      }
    }
    return text.toString();
  }

  private void write(String source, Charset charset) throws IOException {
    Files.writeString(folder.resolve("IdleErrors.java"), IMPORTS + source, charset);
  }

  private static final String IDLE =
      """
      /** Déjà vu. */
      @ErrorDomain(idFormat = "I-%04d") @ErrorCatalog(domains = IdleErrors.class, prefix = "Idle")
      public interface IdleErrors {
        /**
         * First line,
         *   second line.
         *
         * @param file its name
         */
        @Error(code = 1234, message = "Fichier {file} déjà là") void invalidFileId(String file);
      }""";

  @Test
  void theLocaleAndEncodingChangeNothing() throws Exception {
    write(IDLE, UTF_8);
    String usual = generated(Jdk.CURRENT, "-encoding", "UTF-8");
    write(IDLE, StandardCharsets.ISO_8859_1);

    for (String language : List.of("tr", "ar")) {
      assertThat(
              generated(
                  Jdk.CURRENT,
                  "-encoding",
                  "ISO-8859-1",
                  "-J-Dfile.encoding=ISO-8859-1",
                  "-J-Duser.language=" + language,
                  "-J-Dline.separator=\r\n"))
          .isEqualTo(usual);
    }
    assertThat(usual).contains("INVALID_FILE_ID");
  }

  @Test
  void javac25GeneratesTheSame() throws Exception {
    write(IDLE, UTF_8);

    assertThat(generated(Jdk.atLeast(25), "-encoding", "UTF-8"))
        .isEqualTo(generated(Jdk.CURRENT, "-encoding", "UTF-8"));
  }

  @Test
  void aMarkdownCommentStaysText() throws Exception {
    write(
        "@ErrorDomain interface IdleErrors {\n/// Takes a List<String> and ends in */\n@Error(code = 1, message = \"a\") void a(); }",
        UTF_8);

    assertThat(generated(Jdk.atLeast(23), "-Xdoclint:all,-missing"))
        .contains("Takes a List&lt;String&gt; and ends in *&#47;");
  }

  @Test
  void codeInAMarkdownCommentDoesNotEndIt() throws Exception {
    write(
        """
        @ErrorDomain interface IdleErrors {
          /// Before.
          /// ```java
          /// @Override
          /// ```
          /// ~~~
          /// @Test
          /// ~~~
          /// A span `{@link Nothing}` and `a
          /// @b` too.
          /// @param key the key
          @Error(code = 1, message = "a") void a(String key);
        }""",
        UTF_8);

    String generated = generated(Jdk.atLeast(23), "-Xdoclint:all,-missing");
    for (String line :
        List.of("&#64;Override", "&#64;Test", "`{&#64;link Nothing}`", "&#64;b` too.")) {
      assertThat(generated).contains(line);
    }
  }

  @Test
  void fromJdk23AProcessorOnTheClassPathRunsOnlyWithProcFull() throws Exception {
    Jdk jdk = Jdk.atLeast(23);
    write("@ErrorDomain interface IdleErrors { IdleErrc NONE = null; }", UTF_8);

    assertThat(
            jdk.run(folder, "javac", "-XDrawDiagnostics", "-cp", BOTH, "IdleErrors.java").output())
        .contains("cant.resolve");
    assertThat(jdk.run(folder, "javac", "-proc:full", "-cp", BOTH, "IdleErrors.java"))
        .isEqualTo(new Jdk.Outcome(0, ""));
  }

  @Test
  void theLargestDomainCompilesInOneGigabyte() throws Exception {
    String error =
        "@Error(code = #, message = \"No {key} in {bucket} #\") void e#(String bucket, long key);\n";
    write(
        IntStream.rangeClosed(1, 4000)
            .mapToObj(i -> error.replace("#", "" + i))
            .collect(joining("", "@ErrorDomain interface IdleErrors {", "}")),
        UTF_8);

    assertThat(generated(Jdk.CURRENT, "-J-Xmx1g").contains("class E4000 ")).isTrue();
  }

  @Test
  void theProcessorsJarHoldsNoOtherLibrarysNames() throws IOException {
    try (JarFile jar = new JarFile(PROCESSOR)) {
      List<String> classes =
          jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")).toList();

      assertThat(classes).contains("dev/errc/processor/shaded/javapoet/TypeSpec.class");
      assertThat(classes.stream().filter(name -> !name.startsWith("dev/errc/processor/")).toList())
          .isEmpty();
    }
  }
}
