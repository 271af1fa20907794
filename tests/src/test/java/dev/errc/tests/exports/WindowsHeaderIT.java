package dev.errc.tests.exports;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.errc.tests.Jdk.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.lang.model.SourceVersion;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The C++ header after {@code windows.h}, under MinGW's compiler. Nothing is run on Windows. */
class WindowsHeaderIT {
  private static final String MINGW = "x86_64-w64-mingw32-g++";
  private static final String IMPORTS =
      "import dev.errc.annotation.*; import dev.errc.annotation.Error;\n";

  /** A macro in lower case that takes no arguments, and what it stands for. */
  private static final Pattern MACRO = Pattern.compile("(?m)^#define (_?[a-z][a-z0-9_]*) (.*)$");

  private Workspace workspace;

  @BeforeEach
  void start(@TempDir Path folder) {
    workspace = new Workspace(folder);
  }

  @Test
  void anErrorMayHaveTheNameOfAnyMacro() throws Exception {
    workspace.write("windows.cpp", "#include <windows.h>\n#include <system_error>\n");
    List<String> others = new ArrayList<>();
    // Two macros that stand for one name would clash, so only one of them is tried.
    Map<String, String> renaming = new TreeMap<>();
    MACRO
        .matcher(workspace.run(MINGW, "-std=gnu++17", "-dM", "-E", "windows.cpp").output())
        .results()
        .filter(macro -> SourceVersion.isName(macro.group(1)))
        .forEach(
            macro -> {
              if (SourceVersion.isIdentifier(macro.group(2))) {
                renaming.put(macro.group(2), macro.group(1));
              } else {
                others.add(macro.group(1));
              }
            });
    assertThat(others).containsAtLeast("exception_info", "edt1");
    assertThat(renaming).containsEntry("_exception_code", "exception_code");

    // Names that differ only in underscores, as cdecl and _cdecl do, need a domain each.
    writeDomain("Other", others.stream().filter(name -> !name.startsWith("_")).toList());
    writeDomain("Low", others.stream().filter(name -> name.startsWith("_")).toList());
    writeDomain("Renaming", List.copyOf(renaming.values()));
    workspace
        .write(
            "AllCatalog.java",
            IMPORTS
                + "@ErrorCatalog(domains = {OtherErrors.class, LowErrors.class, RenamingErrors.class}, exports = Export.CPP)"
                + " interface AllCatalog {}")
        .javac();

    assertCompiles(MINGW, "#include <windows.h>\n#include \"AllCatalog.hpp\"\n");
  }

  @Test
  void aProgramOnWindowsHasASecondSpellingAndKeepsItsMacros() throws Exception {
    writeHardCatalog();

    assertCompiles(
        MINGW,
        """
        #include <windows.h>
        #include "HardCatalog.hpp"
        static_assert(grp1 == 0x0430 && edt1 == 0x0480);
        #undef grp1
        #undef RpcFinally
        using Errc = app::grp1::RpcFinally;
        static_assert(static_cast<int>(Errc::exception_info_) == 1);
        static_assert(static_cast<int>(Errc::exception_code) == 2);
        static_assert(static_cast<int>(Errc::edt1_) == 3);
        std::error_condition condition = app::grp1::HardCondition::s_host_;
        """);
  }

  @Test
  void elsewhereTheNamesAreAsReleased() throws Exception {
    writeHardCatalog();

    assertCompiles(
        "g++",
        """
        #include "HardCatalog.hpp"
        using Errc = app::grp1::RpcFinally;
        static_assert(Errc::exception_info == Errc::exception_info_);
        static_assert(static_cast<int>(Errc::edt1) == 3);
        std::error_condition condition = app::grp1::HardCondition::s_host;
        """);
  }

  @Test
  void twoCatalogsWithConditionsCompileAfterIt() throws Exception {
    workspace.with("shop").javac();

    assertCompiles(
        MINGW,
        "#include <windows.h>\n#include \"ShopCatalog.hpp\"\n#include \"AdminCatalog.hpp\"\n");
  }

  /** Its package, its enum, its errors and its condition all have the names of macros. */
  private void writeHardCatalog() throws IOException {
    workspace
        .write(
            "HardCatalog.java",
            "package app.grp1;"
                + IMPORTS
                + """
                @ErrorCatalog(domains = HardErrors.class, exports = Export.CPP)
                interface HardCatalog {}

                @ErrorConditions
                interface HardConditions {
                  @Condition(message = "Host") interface SHost {}
                }

                @ErrorDomain(enumName = "RpcFinally", exceptions = false)
                interface HardErrors {
                  @Error(code = 1, message = "A", conditions = HardConditions.SHost.class) void exceptionInfo();
                  @Error(code = 2, message = "B") void exceptionCode();
                  @Error(code = 3, message = "C") void edt1();
                }
                """)
        .javac();
  }

  private void writeDomain(String prefix, List<String> names) throws IOException {
    workspace.write(
        prefix + "Errors.java",
        IntStream.range(0, names.size())
            .mapToObj(
                i ->
                    "@Error(code = %d, message = \"M\") void %s();\n"
                        .formatted(i + 1, names.get(i)))
            .collect(
                joining(
                    "",
                    IMPORTS + "@ErrorDomain(exceptions = false) interface " + prefix + "Errors {\n",
                    "}")));
  }

  private void assertCompiles(String compiler, String program) throws Exception {
    workspace.write("use.cpp", program);
    assertThat(
            workspace.run(
                compiler, Workspace.STRICT_CPP, "-std=gnu++17", "-fsyntax-only", "use.cpp"))
        .isEqualTo(new Outcome(0, ""));
  }
}
