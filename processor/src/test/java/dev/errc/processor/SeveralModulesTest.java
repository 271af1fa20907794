package dev.errc.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errc.ErrorCode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code javac --module-source-path} gives each module folders of its own. */
class SeveralModulesTest {
  private static final String IMPORTS =
      "import dev.errc.annotation.*; import dev.errc.annotation.Error;";

  @Test
  void eachModuleGetsItsOwnFiles(@TempDir Path folder) throws IOException {
    Project project =
        new Project(folder)
            .sourceFile(
                "store/module-info.java",
                "module store { requires transitive dev.errc; exports store; }")
            .sourceFile(
                "store/store/StorageErrors.java",
                "package store;"
                    + IMPORTS
                    + "/** Kept. */ @ErrorDomain(locales = \"de\") public interface StorageErrors { @Error(code = 1, message = \"No {key}\") void lost(String key); }")
            .sourceFile("app/module-info.java", "module app { requires store; }")
            .sourceFile(
                "app/app/OrderErrors.java",
                "package app;"
                    + IMPORTS
                    + "@ErrorDomain interface OrderErrors { @Error(code = 1, message = \"a\") void late(); }")
            .sourceFile(
                "app/app/ShopCatalog.java",
                "package app;"
                    + IMPORTS
                    + "@ErrorCatalog(domains = {OrderErrors.class, store.StorageErrors.class}, exports = Export.TYPESCRIPT) interface ShopCatalog {}");
    project.options(
        "--module-source-path",
        project.path("src").toString(),
        "--module-path",
        Project.locationOf(ErrorCode.class).toString());
    String translation = "src/store/store/StorageErrors_de.properties";

    project.write(translation, "lost = Kein {kye}".getBytes(UTF_8));
    assertThat(project.texts(Tool.JAVAC).toString()).contains("errc:unknown-placeholder");

    project.write(translation, "lost = Kein {key}".getBytes(UTF_8));
    project.build(Tool.JAVAC);
    assertThat(project.read("classes/store/META-INF/errc/storage.json")).contains("LOST");
    assertThat(project.read("classes/app/META-INF/errc/order.json")).contains("LATE");
    assertThat(project.read("generated/app/app/ShopCatalog.ts")).contains("Kept.");
  }
}
