package dev.errc.gradle;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrongSettingsTest {
  @TempDir Path folder;

  private UserBuild shopWith(String setting) throws IOException {
    return UserBuild.java(folder, Gradle.NEWEST).with("shop").append("build.gradle", setting);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          errc.lockDir = file('build.gradle')   | Name the folder of the lock files.
          errc.lockDir = file('build/locks')    | Name a folder that is in version control.
          errc.exportDir = file('build.gradle') | which is a file. Name a folder.
          assemble.dependsOn 'copyErrcExports'  | Add errc { exportDir =
          compileJava.options.compilerArgs << '-Aerrc.lockDir=old' | Remove -Aerrc.lockDir=old
          """)
  void aSettingThatCannotWorkFailsWithTheFix(String setting, String fix) throws IOException {
    assertThat(shopWith(setting).fails("assemble")).contains(fix);
  }

  @Test
  void aSettingThatDoesNothingIsWarnedOf() throws IOException {
    UserBuild build = shopWith("errc { lockDir = file('lokcs'); exportDir = file('web') }");

    String output = build.delete(Shop.CATALOG).succeeds("assemble").getOutput();

    assertThat(output).contains("so no lock is checked. Correct the path, or run updateErrcLocks.");
    assertThat(output).contains("found no export. Give an @ErrorCatalog");
  }

  @Test
  void twoExportsOfOneNameAreRefused() throws IOException {
    UserBuild build = shopWith("errc.exportDir = file('web')");
    build.write(
        "src/main/java/other/ShopCatalog.java",
        build
            .read(Shop.CATALOG)
            .replace("package shop;", "package other; import shop.StorageErrors;"));

    assertThat(build.fails("assemble")).contains("Give one of their catalogs another prefix.");
  }

  @Test
  void aProjectWithoutJavaIsToldWhatToApply() throws IOException {
    assertThat(shopWith("").edit("build.gradle", "id 'java'", "").fails("help"))
        .contains("Apply java, java-library or kotlin");
  }
}
