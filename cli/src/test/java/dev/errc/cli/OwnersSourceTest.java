package dev.errc.cli;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the importer writes keeps its owner's texts, names and layout. */
class OwnersSourceTest {
  private static final String MEMBERS =
      "; private final int code; private final String msg; E(int code, String msg) { this.code = code; this.msg = msg; } String getMsg() { return msg; } }";

  @TempDir Path folder;

  private void put(String name, String text) throws IOException {
    Path file = folder.resolve("in").resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "Over %.1fMB in %s | Over {over}MB in {value}",
        "%s is 100%% of %xh | {value} is 100% of {value2}h",
        "Set \\\\{} to {} | Set {} to {value}",
        "In C:\\\\\\\\{} | In C:\\{value}",
        "Write '{0}' for {1} | Write {0} for {value}"
      })
  void placeholdersAreReadAsTheirFormatterReadsThem(String old, String message) throws Exception {
    Import result =
        Import.of(
            folder, List.of(), "E.java", "package p; enum E { A(1, \"" + old + "\")" + MEMBERS);

    assertThat(result.after("E.java", "seen.add(E.A.message());")).isEqualTo("[" + message + "]");
    result.same("seen.add(E.A.getMsg());");
  }

  @Test
  void aConstantIsFoundUnderTheSourceRootAndStaysNamed() throws Exception {
    put(
        "q/Limits.java",
        "package q; public class Limits { public static final String NAME = \"quota\"; public static final int BASE = 10; }");
    Files.createDirectories(folder.resolve("in/p"));
    Import result =
        Import.of(
            folder,
            List.of(),
            "p/E.java",
            "package p; import q.Limits; enum E { A(Limits.BASE + 1, \"Over \" + Limits.NAME), B(0x1F, \"No \" + Limits.NAME + \" for %s\")"
                + MEMBERS);

    assertThat(result.status()).isEqualTo(0);
    assertThat(result.read("p/AppErrors.java"))
        .contains("code = Limits.BASE + 1, message = \"Over \" + Limits.NAME)");
    assertThat(result.read("p/AppErrors.java"))
        .contains("code = 0x1F, message = \"No \" + Limits.NAME + \" for {value}\")");
    result.same("seen.add(E.A.getMsg() + E.B.getMsg());");
  }

  @Test
  void aClassOfConstantsIsTheOneSourceOfItsOwnAndItsInheritedNumbers() throws Exception {
    put("Common.java", "package p; interface Common { long BUSY = 2; }");
    Import result =
        Import.of(
            folder,
            List.of(),
            "ShopCodes.java",
            "package p; interface ShopCodes extends Common { long GONE = 1; }");
    put("Common.java", "package p; interface Common { long BUSY = 20; }");

    assertThat(result.status()).isEqualTo(0);
    assertThat(
            result.after(
                "none", "seen.add(ShopErrc.GONE.value()); seen.add(ShopErrc.BUSY.value());"))
        .isEqualTo("[1, 20]");
  }

  @Test
  void everyFileHasTheHeaderTheCommentsAndTheIndentation() throws Exception {
    Import result =
        Import.of(
            folder,
            List.of(),
            "E.java",
            """
            /*
             * Licensed to all.
             */
            package p;

            public enum E {
                /// Nobody **placed** it.
                A(1, "No order {0}", "无订单 {0}"), // Since 2.
                // B(2, "Gone", "无"),
                ;

                private final int code;
                private final String enMsg;
                private final String zhMsg;

                E(int code, String enMsg, String zhMsg) {
                    this.code = code;
                    this.enMsg = enMsg;
                    this.zhMsg = zhMsg;
                }

                /** In the reader's language. */
                public String text(boolean chinese) {
                    // English is the usual one.
                    return chinese   ?   zhMsg : enMsg;
                }
            }
            """);

    assertThat(result.read("p/AppErrors.java"))
        .startsWith("/*\n * Licensed to all.\n */\npackage p;\n");
    assertThat(result.read("p/AppErrors.java"))
        .contains("\n    // Since 2.\n    /// Nobody **placed** it.\n    @Error(");
    assertThat(result.read("p/AppErrors.java")).contains("\n    // B(2, \"Gone\", \"无\"),\n");
    assertThat(result.read("p/AppErrors.java")).doesNotContain("无订单");
    assertThat(result.read("p/AppErrors_zh.properties"))
        .isEqualTo("# Licensed to all.\n\na = 无订单 {order}\n");
    assertThat(result.read("p/ECompanion.java")).startsWith("/*\n * Licensed to all.\n */\n");
    assertThat(result.read("p/ECompanion.java"))
        .contains(
            """
                /** In the reader's language. */
                public static String text(@Self E self, boolean chinese) {
                    // English is the usual one.
                    return chinese   ?   zhMsgOf(self) : enMsgOf(self);
                }
            """);
    result.same("seen.add(E.A.text(true) + E.A.text(false));");
  }

  @Test
  void everyBundleThatResourceBundleFindsIsRead() throws Exception {
    for (String locale : List.of("es_419", "fil", "zh_Hant_TW", "de_DE_formal")) {
      put("error_msg_" + locale + ".properties", "gone = " + locale);
    }
    Import result =
        Import.of(
            folder,
            List.of(),
            "Codes.java",
            "package p; interface Codes { int GONE = 1; }",
            "error_msg.properties",
            "gone = It \\\n  went");

    assertThat(
            result.after(
                "none",
                "for (String tag : \"en es-419 fil zh-Hant-TW de-DE-formal\".split(\" \")) seen.add(AppErrc.GONE.message(java.util.Locale.forLanguageTag(tag)));"))
        .isEqualTo("[It went, es_419, fil, zh_Hant_TW, de_DE_formal]");
  }

  @ParameterizedTest
  @CsvSource({
    "org.example, ErrorCode, ExampleErrors",
    "org.h2.api, ErrorCode, H2Errors",
    "com.acme.mall.enums, ShopCode, MallShopErrors",
    "com.acme.mall, SecurityCode, MallSecurityErrors"
  })
  void theNewNamesComeFromTheProjectAndAreFree(String where, String name, String declaration)
      throws Exception {
    put("ShopException.java", "package " + where + "; class ShopException extends Exception {}");
    Import result =
        Import.of(
            folder, List.of(), name + ".java", "package " + where + "; enum " + name + " { A }");

    assertThat(result.output()).contains(declaration + ".java");
  }

  @Test
  void aBundlesExtensionMayBeInCapitals() throws Exception {
    Import result =
        Import.of(
            folder,
            List.of(),
            "Codes.java",
            "package p; interface Codes { int GONE = 1; }",
            "TEXTS.PROPERTIES",
            "gone = It went");

    assertThat(result.read("p/AppErrors.java")).contains("\"It went\"");
  }

  @Test
  void codeNoneCountsTheRows() throws Exception {
    Import result =
        Import.of(
            folder,
            List.of("--code", "none"),
            "E.java",
            "package p; enum E { B(7, \"Seven up\"), A(5, \"Five up\")" + MEMBERS);

    assertThat(
            result.after(
                "E.java", "for (E e : E.values()) seen.add(e.name() + e.value() + e.code);"))
        .isEqualTo("[B17, A25]");
  }
}
