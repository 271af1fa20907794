package dev.errc.gradle;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Builds the Gradle snippets of the manual's page on set-up. */
@ParameterizedClass
@EnumSource(Gradle.class)
class ManualTest {
  @Parameter Gradle gradle;
  @TempDir Path folder;

  @Test
  void theSnippetGivesLocksAndExports() throws IOException {
    UserBuild build =
        UserBuild.in(folder, "shop", gradle)
            .with("shop")
            .delete("settings.gradle")
            .write("settings.gradle.kts", SetUpPage.block("settings.gradle.kts"))
            .write("build.gradle.kts", SetUpPage.block("build.gradle.kts"));

    build.succeeds("updateErrcLocks", "build");

    assertThat(build.list("errc-locks")).containsExactly("storage.lock");
    assertThat(build.list("web")).containsExactly("ShopCatalog.hpp", "ShopCatalog.ts");
  }

  @Test
  void theReadmesSnippetBuilds() throws IOException {
    UserBuild build =
        UserBuild.in(folder, "shop", gradle)
            .with("shop")
            .delete("settings.gradle")
            .write("settings.gradle.kts", SetUpPage.block("../README.md", "settings.gradle.kts"))
            .write("build.gradle.kts", SetUpPage.block("../README.md", "build.gradle.kts"));

    build.succeeds("build");

    assertThat(build.list("build/libs")).containsExactly("shop.jar");
  }

  @Test
  void theSnippetWithoutThePluginGivesLocksAndChecksTranslations() throws IOException {
    UserBuild build =
        UserBuild.in(folder, "shop", gradle)
            .with("shop")
            .write(
                "build.gradle.kts",
                "plugins { java }\n" + SetUpPage.block("build.gradle.kts, without the plugin"));

    build.succeeds("compileJava", "--rerun", "-PupdateLocks");
    assertThat(build.list("errc-locks")).containsExactly("storage.lock");

    build.succeeds("compileJava");
    assertThat(build.edit(Shop.GERMAN, "{key}", "{kye}").fails("compileJava")).contains("{kye}");
  }
}
