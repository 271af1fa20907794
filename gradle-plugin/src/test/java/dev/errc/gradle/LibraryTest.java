package dev.errc.gradle;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** A strict library: a module, with every warning an error, and its Javadoc and sources. */
@ParameterizedClass
@EnumSource(Gradle.class)
class LibraryTest {
  private static final String TEXTS = "src/main/java/shop/Texts.java";

  @Parameter Gradle gradle;
  @TempDir Path folder;

  @Test
  void itsJarsHaveTheGeneratedTypesAndAnEditedConstantCausesNoWarning() throws IOException {
    UserBuild build =
        UserBuild.in(folder, "shop", gradle)
            .write(
                "build.gradle",
                "plugins { id 'java-library'; "
                    + UserBuild.PLUGIN
                    + " }\n"
                    + "java { withSourcesJar(); withJavadocJar() }\n"
                    + "compileJava.options.compilerArgs += ['-Xlint:all', '-Werror']\n")
            .write(
                "src/main/java/module-info.java",
                "module shop { requires transitive dev.errc; exports shop; }")
            .write(TEXTS, "package shop; public interface Texts { String LOST = \"Lost\"; }")
            .write(
                "src/main/java/shop/Api.java",
                "package shop; public interface Api { StorageErrc get(); }")
            .write(
                "src/main/java/shop/StorageErrors.java",
                "package shop; @dev.errc.annotation.ErrorDomain public interface StorageErrors {"
                    + " @dev.errc.annotation.Error(code = 1, message = Texts.LOST) void lost(); }");

    build.succeeds("assemble");
    try (ZipFile sources = new ZipFile(build.file("build/libs/shop-sources.jar").toFile())) {
      assertThat(
              sources.stream()
                  .map(ZipEntry::getName)
                  .filter(name -> name.contains("Storage"))
                  .toList())
          .containsExactly(
              "shop/StorageErrors.java",
              "shop/StorageErrc.java",
              "shop/StorageCategory.java",
              "shop/StorageException.java");
    }
    assertThat(build.list("build/docs/javadoc/shop/shop")).contains("StorageException.Lost.html");

    build.edit(TEXTS, "Lost", "Gone").succeeds("assemble");
    assertThat(build.read("build/docs/javadoc/shop/shop/StorageErrc.html")).contains("Gone");
  }
}
