package dev.errc.gradle;

import static com.google.common.truth.Truth.assertThat;
import static org.gradle.testkit.runner.TaskOutcome.FROM_CACHE;

import java.io.IOException;
import java.nio.file.Path;
import org.gradle.testkit.runner.BuildResult;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KaptTest {
  /** Not every mirror has kapt's plugin marker, which only points to this module. */
  private static final String KAPT_MODULE =
      """
      resolutionStrategy.eachPlugin {
        if (requested.id.id == 'org.jetbrains.kotlin.kapt') {
          useModule "org.jetbrains.kotlin:kotlin-gradle-plugin:$requested.version"
        }
      }
      """;

  @TempDir Path folder;

  private static final String SOURCE = "src/main/kotlin/Orders.kt";
  private static final String GERMAN = "src/main/resources/shop/OrderErrors_de.properties";

  /** The two versions of Kotlin take a processor's options in different ways. */
  @ParameterizedTest
  @CsvSource({"OLDEST, 2.1.21", "NEWEST, 2.3.21"})
  void kaptChecksLocksAndTranslationsAndSharesItsCache(Gradle gradle, String kotlin)
      throws IOException {
    UserBuild build =
        UserBuild.in(folder, "my shop", gradle)
            .edit("settings.gradle", "pluginManagement {", "pluginManagement {" + KAPT_MODULE)
            .append("gradle.properties", "kapt.verbose=true")
            .with("shop")
            .with("kotlin")
            .with("test-domain")
            .write(
                "build.gradle.kts",
                SetUpPage.block("build.gradle.kts, with Kotlin").replace("2.3.21", kotlin))
            .append("build.gradle.kts", "errc { exportDir = file(\"web\") }");

    build.succeeds("assemble", "testClasses", "updateErrcLocks");
    assertThat(build.list("errc-locks")).containsExactly("order.lock", "storage.lock");
    assertThat(build.list("build/classes/java/test/shop")).contains("FakeErrc.class");

    UserBuild second = build.checkOutAs("second").delete("web");
    build.succeeds("assemble", "--build-cache");
    BuildResult cached = second.succeeds("assemble", "--build-cache");
    assertThat(cached.task(":kaptKotlin").getOutcome()).isEqualTo(FROM_CACHE);
    assertThat(second.read("web/OrderCatalog.ts")).contains("Order {id} is paid");

    build.write("src/main/kotlin/Other.kt", "class Other");
    String log = build.succeeds("assemble", "--build-cache", "--info").getOutput();
    String processed =
        log.lines()
            .filter(line -> line.contains("Processing java sources"))
            .findFirst()
            .orElseThrow();
    assertThat(processed).contains("Other.java");
    assertThat(processed).doesNotContain("Main.java");
    assertThat(build.read("web/OrderCatalog.ts")).contains("The key is unknown.");

    build.edit(SOURCE, "is paid", "is settled").succeeds("assemble", "--build-cache");
    assertThat(build.read("web/OrderCatalog.ts")).contains("Order {id} is settled");
    assertThat(build.read("web/ShopCatalog.ts")).contains("The key is unknown.");

    build.edit(GERMAN, "{id}", "{di}");
    assertThat(build.fails("assemble", "--build-cache")).contains("{di}");
    build.edit(GERMAN, "{di}", "{id}").edit("errc-locks/order.lock", "1 PAID", "2 PAID");
    assertThat(build.fails("assemble", "--build-cache")).contains("[errc:lock-renumbered]");
  }
}
