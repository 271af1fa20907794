package dev.errc.gradle;

import static com.google.common.truth.Truth.assertThat;
import static org.gradle.testkit.runner.TaskOutcome.FROM_CACHE;
import static org.gradle.testkit.runner.TaskOutcome.UP_TO_DATE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.gradle.testkit.runner.BuildResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Gradle.class)
class ExportsTest {
  @Parameter Gradle gradle;
  @TempDir Path folder;

  private UserBuild shop() throws IOException {
    return UserBuild.java(folder, gradle)
        .with("shop")
        .append("build.gradle", "errc { exportDir = file('web') }");
  }

  @Test
  void assembleKeepsTheExportsCurrentAndLeavesOtherFilesAlone() throws IOException {
    UserBuild build = shop().write("web/index.ts", "mine");
    build.succeeds("assemble");
    FileTime written = Files.getLastModifiedTime(build.file("web/ShopCatalog.hpp"));

    BuildResult result = build.delete("web/ShopCatalog.ts").succeeds("assemble");
    assertThat(result.task(":compileJava").getOutcome()).isEqualTo(UP_TO_DATE);
    assertThat(build.read("web/ShopCatalog.ts")).contains("The key is unknown.");
    assertThat(Files.getLastModifiedTime(build.file("web/ShopCatalog.hpp"))).isEqualTo(written);

    build.edit(Shop.DOMAIN, "is unknown", "is wrong").succeeds("assemble");
    assertThat(build.read("web/ShopCatalog.ts")).contains("The key is wrong.");

    build.succeeds("clean", "cleanCopyErrcExports");
    assertThat(build.list("web")).containsExactly("index.ts", "ShopCatalog.hpp", "ShopCatalog.ts");
  }

  @Test
  void aSecondCheckoutCompilesNothingAndGetsTheExports() throws IOException {
    UserBuild first = shop().with("test-domain");
    first.succeeds("updateErrcLocks");
    UserBuild second = first.checkOutAs("second");
    first.succeeds("assemble", "testClasses", "--build-cache");

    BuildResult result = second.succeeds("assemble", "testClasses", "--build-cache");

    assertThat(result.task(":compileJava").getOutcome()).isEqualTo(FROM_CACHE);
    assertThat(result.task(":compileTestJava").getOutcome()).isEqualTo(FROM_CACHE);
    assertThat(second.read("web/ShopCatalog.ts")).isEqualTo(first.read("web/ShopCatalog.ts"));
  }
}
