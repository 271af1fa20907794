package dev.errc.gradle;

import static com.google.common.truth.Truth.assertThat;
import static org.gradle.testkit.runner.TaskOutcome.UP_TO_DATE;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Gradle.class)
class TranslationsTest {
  @Parameter Gradle gradle;
  @TempDir Path folder;

  @Test
  void onlyATranslationAmongTheResourcesCausesACompile() throws IOException {
    UserBuild build = UserBuild.java(folder, gradle).with("shop").with("test-domain");
    build.succeeds("testClasses");

    build.write("src/main/resources/application.properties", "port = 80");
    build.write("src/main/resources/application-dev.properties", "port = 8080");
    assertThat(build.succeeds("testClasses").task(":compileJava").getOutcome())
        .isEqualTo(UP_TO_DATE);

    build.edit("src/test/resources/shop/FakeErrors_de.properties", "{name}", "{nmae}");
    assertThat(build.fails("testClasses")).contains("{nmae}");
    assertThat(build.edit(Shop.GERMAN, "{key}", "{kye}").fails("testClasses")).contains("{kye}");
    assertThat(build.delete(Shop.GERMAN).fails("testClasses"))
        .contains("StorageErrors_de.properties is not in");
  }

  @Test
  void aWebClientCanReadTheExportsAndWriteResources() throws IOException {
    UserBuild build =
        UserBuild.java(folder, gradle)
            .with("shop")
            .append(
                "build.gradle",
                """
                errc.exportDir = file('web')
                def client = tasks.register('client', Copy) {
                  dependsOn 'copyErrcExports'
                  from 'web'
                  into layout.buildDirectory.dir('client')
                }
                sourceSets.main.resources.srcDir client\
                """);

    build.succeeds("assemble");

    assertThat(build.list("build/resources/main")).contains("ShopCatalog.ts");
  }
}
