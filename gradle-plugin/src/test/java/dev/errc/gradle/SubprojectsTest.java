package dev.errc.gradle;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Gradle.class)
class SubprojectsTest {
  @Parameter Gradle gradle;
  @TempDir Path folder;

  @Test
  void aLibraryPassesOnTheRuntimeAndACatalogFollowsItsEdits() throws IOException {
    UserBuild build =
        UserBuild.in(folder, "shop", gradle)
            .append("settings.gradle", "include 'storage', 'catalog', 'app'")
            .write("build.gradle", "plugins { " + UserBuild.PLUGIN + " apply false }")
            .write("storage/build.gradle", "plugins { id 'dev.errc'; id 'java-library' }")
            .write(
                "catalog/build.gradle",
                """
                plugins { id 'java'; id 'dev.errc' }
                dependencies { implementation project(':storage') }
                errc.exportDir = file('../web')\
                """)
            .write(
                "app/build.gradle",
                """
                plugins { id 'application' }
                dependencies { implementation project(':storage') }
                application.mainClass = 'shop.Main'\
                """)
            .with("shop");
    move(build, Shop.DOMAIN, "storage/");
    move(build, Shop.GERMAN, "storage/");
    move(build, Shop.CATALOG, "catalog/");
    move(build, "src/main/java/shop/Main.java", "app/");

    assertThat(build.succeeds("updateErrcLocks", "assemble", "run").getOutput())
        .contains("cat.png fehlt");
    assertThat(build.list("storage/errc-locks")).containsExactly("storage.lock");
    assertThat(build.list("catalog")).doesNotContain("errc-locks");

    build.succeeds("assemble", "copyErrcExports");
    build.edit("storage/" + Shop.DOMAIN, "is unknown", "is wrong").succeeds("assemble");
    assertThat(build.read("web/ShopCatalog.ts")).contains("The key is wrong.");
  }

  private static void move(UserBuild build, String file, String project) throws IOException {
    build.write(project + file, build.read(file)).delete(file);
  }
}
