package dev.errc.tests.builds;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.errc.tests.Jdk;
import dev.errc.tests.docs.Page;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the Maven snippets of the manual's page on set-up. */
class MavenSetUpIT {
  private static final Page PAGE = new Page(Path.of("../docs/setup.md"));
  private static final String LOCK = "errc-locks/storage.lock";
  private static final String UPDATE = "-Derrc.updateLock=true";

  @TempDir Path folder;

  @Test
  void oneSnippetGivesExportsLocksAndChecksThoughNoSourceChanges() throws Exception {
    String german = "src/main/resources/StorageErrors_de.properties";
    ConsumerProject project =
        ConsumerProject.fromSnippet(folder, PAGE.blocks("xml").get(0))
            .write(
                "src/main/java/StorageErrors.java",
                Page.README
                    .blocks("java")
                    .get(0)
                    .replace("\"storage\"", "\"storage\", locales = \"de\""))
            .write(
                "src/main/java/ShopCatalog.java",
                """
                import dev.errc.annotation.*;
                @ErrorCatalog(domains = StorageErrors.class, exports = Export.TYPESCRIPT)
                interface ShopCatalog {}""")
            .write(german, "objectNotFound = {key} fehlt in {bucket}\ntimedOut = {millis} ms");

    assertThat(compile(project, 0)).contains("[errc:unlocked]");
    assertThat(Files.readString(folder.resolve("web/ShopCatalog.ts"))).contains("storage:2");

    compile(project, 0, UPDATE);
    assertThat(Files.readString(folder.resolve(LOCK))).contains("2 TIMED_OUT");
    assertThat(compile(project, 0)).contains("Nothing to compile");

    assertThat(compile(project.edit(german, "{key}", "{kye}"), 1)).contains("{kye}");
    assertThat(compile(project, 1)).contains("{kye}");
    compile(project.edit(german, "{kye}", "{key}"), 0);

    assertThat(compile(project.edit(LOCK, "2 TIMED_OUT", "3 TIMED_OUT"), 1))
        .contains("[errc:lock-renumbered]");
  }

  @Test
  void theKotlinSnippetGivesAnExhaustiveWhenAndChecksLocksAndTranslations() throws Exception {
    String source = "src/main/kotlin/Main.kt";
    String german = "src/main/resources/shop/StorageErrors_de.properties";
    String example =
        PAGE.blocks("kotlin").stream()
            .filter(block -> block.startsWith("package"))
            .findFirst()
            .orElseThrow();
    ConsumerProject project =
        ConsumerProject.fromSnippet(folder, PAGE.blocks("xml").get(1))
            .write(source, example)
            .edit(source, "@ErrorDomain", "@ErrorDomain(locales = [\"de\"])")
            .write(german, "objectNotFound = {key} fehlt\ntimedOut = {millis} ms");

    project.build(
        Jdk.CURRENT,
        UPDATE,
        "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies",
        "-Dmdep.stripVersion");

    List<String> jars = List.of("target/shop-1.jar", "target/dependency/kotlin-stdlib.jar");
    assertThat(project.java(Jdk.CURRENT, "-cp", jars, "shop.MainKt")).isEqualTo("No cat.png\n");

    project.edit(german, "{key}", "{kye}").edit(LOCK, "2 TIMED_OUT", "3 TIMED_OUT");
    String output = compile(project, 1);
    assertThat(output).contains("{kye}");
    assertThat(output).contains("[errc:lock-renumbered]");

    project.edit(german, "{kye}", "{key}").edit(LOCK, "3 TIMED_OUT", "2 TIMED_OUT");
    project.edit(source, "is StorageException.TimedOut", "//");
    assertThat(compile(project, 1)).contains("must be exhaustive");
  }

  private static String compile(ConsumerProject project, int status, String... options)
      throws Exception {
    String[] arguments =
        Stream.concat(Stream.of("compile"), Stream.of(options)).toArray(String[]::new);
    Jdk.Outcome outcome = project.maven(Jdk.CURRENT, arguments);
    assertWithMessage(outcome.output()).that(outcome.status()).isEqualTo(status);
    return outcome.output();
  }
}
