package dev.errc.tests.existing;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.errc.tests.Jdk;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** Moves the application in {@code src/it/mall} to errc, and runs its own tests after each step. */
class ShopMigrationTest {
  @TempDir Path folder;
  private Path sources;

  @BeforeEach
  void startWithTheHandWrittenApplication() throws IOException {
    sources = Files.createDirectories(folder.resolve("src/mall"));
    copy("before");
  }

  @Test
  void itsTestsPassBeforeWithOnlyTheEnumReplacedAndWithTypedExceptions() throws Exception {
    assertItsTestsPass();

    Files.delete(sources.resolve("ResultCode.java"));
    copy("enum-replaced");
    assertItsTestsPass();

    Path declaration = sources.resolve("MallErrors.java");
    Files.writeString(
        declaration,
        Files.readString(declaration)
            .replace(
                "exceptions = false", "base = ApiException.class, messageFormat = \"{message}\""));
    copy("typed");
    assertItsTestsPass();
  }

  @Test
  void itsTestsPassAfterTheImporterHasMovedIt() throws Exception {
    Jdk.Outcome outcome =
        Jdk.CURRENT.run(
            folder,
            "java",
            "-cp",
            System.getProperty("java.class.path"),
            "dev.errc.cli.Main",
            "import",
            "src/mall/ResultCode.java",
            "--out",
            "src");
    Files.delete(sources.resolve("ResultCode.java"));

    assertWithMessage(outcome.output()).that(outcome.status()).isEqualTo(0);
    assertItsTestsPass();
  }

  private void copy(String step) throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/it/mall", step))) {
      for (Path file : files.toList()) {
        Files.copy(file, sources.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  private void assertItsTestsPass() throws Exception {
    SummaryGeneratingListener results = new SummaryGeneratingListener();
    try (URLClassLoader loader =
        Compiled.from(sources, Files.createTempDirectory(folder, "classes")).loader()) {
      LauncherFactory.create()
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(DiscoverySelectors.selectClass(loader.loadClass("mall.OrdersTest")))
                  .build(),
              results);
    }

    assertThat(
            results.getSummary().getFailures().stream()
                .map(failure -> failure.getException().toString())
                .toList())
        .isEmpty();
    assertThat(results.getSummary().getTestsSucceededCount()).isEqualTo(3);
  }
}
