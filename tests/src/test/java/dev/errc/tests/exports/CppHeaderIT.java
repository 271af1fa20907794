package dev.errc.tests.exports;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.errc.system.PosixCondition;
import dev.errc.tests.Jdk.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The C++ header, under the real compilers. The assertions are in {@code main.cpp}. */
class CppHeaderIT {
  private Workspace shop;

  @BeforeEach
  void compileTheJava(@TempDir Path folder) throws IOException {
    shop = new Workspace(folder).with("shop").javac();
  }

  @ParameterizedTest
  @CsvSource({"g++,c++17", "g++,c++20", "clang++,c++17", "clang++,c++20"})
  void itWorksAfterTheCHeadersBesideAnotherCatalogAndInTwoTranslationUnits(
      String compiler, String standard) throws Exception {
    assertThat(shop.runCpp(compiler, "-std=" + standard, "main.cpp", "library.cpp"))
        .isEqualTo("storage\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"g++", "clang++"})
  void aCategoryIsOneObjectAcrossSharedLibrariesWithHiddenVisibility(String compiler)
      throws Exception {
    buildLibrary(compiler, "-fvisibility=hidden");

    assertThat(
            shop.runCpp(compiler, "-std=c++17", "-fvisibility=hidden", "main.cpp", "./libshop.so"))
        .isEqualTo("storage\n");
  }

  @Test
  void conditionsStillMatchWhereALibraryKeepsItsOwnCopyOfACategory() throws Exception {
    shop.write("only.map", "{ global: *from_library*; local: *; };");
    buildLibrary("g++", "-Wl,--version-script=only.map");

    assertThat(shop.runCpp("g++", "-std=c++17", "-DTWO_COPIES", "main.cpp", "./libshop.so"))
        .isEqualTo("storage\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"g++", "clang++"})
  void usingADeprecatedErrorWarnsWithTheReason(String compiler) throws Exception {
    shop.write(
        "use.cpp", "#include \"ShopCatalog.hpp\"\nauto old = shop::StorageErrc::over_quota;\n");

    assertThat(shop.run(compiler, "-std=c++17", "-fsyntax-only", "use.cpp").output())
        .contains("deprecated: Since 2.0. Quotas are gone.");
  }

  @Test
  void twoVersionsOfOneDomainInATranslationUnitAreRefused() throws Exception {
    shop.write("Old.hpp", shop.read("ShopCatalog.hpp"));
    shop.write("both.cpp", "#include \"Old.hpp\"\n#include \"ShopCatalog.hpp\"\n");
    String source = shop.read("StorageErrors.java");

    shop.write("StorageErrors.java", source.replace("Quotas are gone", "Only a comment differs"))
        .javac();
    assertThat(shop.run("g++", "-std=c++17", "-fsyntax-only", "both.cpp"))
        .isEqualTo(new Outcome(0, ""));

    shop.write("StorageErrors.java", source.replace("code = 5", "code = 6")).javac();
    assertThat(shop.run("g++", "-std=c++17", "-fsyntax-only", "both.cpp").output())
        .contains("An earlier header has another version of storage.StorageErrc.");
  }

  @Test
  void eachSystemErrorMeetsTheStandardsConditionForItsNumber() throws Exception {
    shop.write(
        "OsCatalog.java",
        """
        import dev.errc.annotation.*;
        import dev.errc.system.*;
        @ErrorCatalog(domains = {LinuxErrors.class, MacOsErrors.class, Win32Errors.class, JdkErrors.class}, exports = Export.CPP)
        interface OsCatalog {}
        """);
    String all =
        Stream.of(PosixCondition.values())
            .map(condition -> "std::errc::" + condition.name().toLowerCase(Locale.ROOT))
            .collect(joining(", "));
    shop.javac()
        .write(
            "os.cpp",
            """
            #include "c_headers.hpp"
            #include "OsCatalog.hpp"
            int main() {
              assert(std::error_code(2, win32_category()) == std::errc::no_such_file_or_directory);
              for (std::errc condition : {%s}) {
            #ifdef __linux__
                assert(std::error_code(static_cast<int>(condition), linux_category()) == condition);
            #endif
                assert(std::error_code(-1, linux_category()) != condition);
              }
            }
            """
                .formatted(all));

    assertThat(shop.runCpp("g++", "-std=gnu++17", "os.cpp")).isEmpty();
  }

  @Test
  void theManualsExampleRuns(@TempDir Path folder) throws Exception {
    assertThat(Workspace.ofManual(folder).runCpp("g++", "-std=c++17", "example.cpp")).isEmpty();
  }

  private void buildLibrary(String compiler, String option) throws Exception {
    assertThat(
            shop.run(
                compiler,
                Workspace.STRICT_CPP,
                "-std=c++17",
                "-shared",
                "-fPIC",
                option,
                "library.cpp",
                "-o",
                "libshop.so"))
        .isEqualTo(new Outcome(0, ""));
  }
}
