package dev.errc.tests.exports;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.errc.tests.Jdk.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The TypeScript module, under the recommended rules of the real eslint and typescript-eslint. */
class TypeScriptLintIT {
  private static final String IMPORTS =
      "import dev.errc.annotation.*; import dev.errc.annotation.Error;\n";

  /** It takes the rules from where eslint itself is installed. */
  private static final String CONFIGURATION =
      """
      const load = require("node:module").createRequire(require("node:fs").realpathSync(process.argv[1]));
      module.exports = [
        load("@eslint/js").configs.recommended,
        ...load("typescript-eslint").configs.recommended,
      ];
      """;

  /** Each would order a tool about, or offend it, if it came through as it is. */
  private static final List<String> COMMENTS =
      List.of(
          "&#64;ts-ignore",
          "&#64;ts-nocheck",
          "First.<p>&#64;ts-expect-error",
          "eslint-disable no-such-rule",
          "*&#47; /* eslint no-undef: 2 *&#47;",
          "global decode",
          "/ &lt;reference path='other.ts' /&gt;");

  private Workspace workspace;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    workspace = new Workspace(folder).write("eslint.config.cjs", CONFIGURATION);
  }

  @Test
  void modulesWithHardNamesTextsAndCommentsAreClean(@TempDir Path shop) throws Exception {
    new RandomCatalog(1, 25, 19, 0).writeTo(workspace);
    writeHardCatalog();
    workspace.javac();
    new Workspace(shop).with("shop").javac("-Aerrc.exportDir=" + workspace.folder());

    assertThat(eslint("ShopCatalog.ts", "AdminCatalog.ts", "RandomCatalog.ts", "HardCatalog.ts"))
        .isEqualTo(new Outcome(0, ""));
    assertThat(workspace.tsc("HardCatalog.ts")).isEqualTo(new Outcome(0, ""));
  }

  @Test
  void aCatalogWithoutDomainsHasNothingUnused() throws Exception {
    workspace
        .write(
            "EmptyCatalog.java",
            IMPORTS
                + "@ErrorCatalog(domains = {}, exports = Export.TYPESCRIPT) interface EmptyCatalog {}")
        .javac();

    assertThat(workspace.tsc("EmptyCatalog.ts")).isEqualTo(new Outcome(0, ""));
    assertThat(eslint("EmptyCatalog.ts")).isEqualTo(new Outcome(0, ""));
  }

  @Test
  void theRulesOfBothToolsAreOn() throws Exception {
    workspace.write("bad.ts", "export const pattern: any = /\\u0000/;\n");

    String output = eslint("bad.ts").output();

    assertThat(output).contains("no-control-regex");
    assertThat(output).contains("@typescript-eslint/no-explicit-any");
  }

  private Outcome eslint(String... files) throws Exception {
    return workspace.run("eslint", "--max-warnings", "0", List.of(files));
  }

  /**
   * Has each of the comments, and every space and invisible character in a message and a comment.
   */
  private void writeHardCatalog() throws IOException {
    List<Integer> unseen =
        IntStream.rangeClosed(0, Character.MAX_VALUE)
            .filter(
                point ->
                    Character.isSpaceChar(point)
                        || Character.isISOControl(point)
                        || Character.getType(point) == Character.FORMAT)
            .boxed()
            .toList();
    StringBuilder source = new StringBuilder(IMPORTS);
    source.append(
        """
        @ErrorCatalog(domains = HardErrors.class, exports = Export.TYPESCRIPT) interface HardCatalog {}
        @ErrorDomain interface HardErrors {
          @Error(code = 100, message = "%s") void inMessage();
          /** %s */ @Error(code = 101, message = "M") void inComment();
        """
            .formatted(
                unseen.stream()
                    .map(point -> (point < 256 ? "a\\%03o" : "a\\u%04x").formatted(point))
                    .collect(joining()),
                unseen.stream().map(point -> "a&#" + point + ";").collect(joining())));
    for (int i = 0; i < COMMENTS.size(); i++) {
      source.append(
          "/** %s */ @Error(code = %d, message = \"M\") void error%2$d();\n"
              .formatted(COMMENTS.get(i), i + 1));
    }
    workspace.write("HardCatalog.java", source.append("}"));
  }
}
