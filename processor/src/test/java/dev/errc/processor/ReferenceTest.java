package dev.errc.processor;

import static com.google.common.truth.Truth.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads the JSON, Markdown and HTML back with other people's parsers. */
class ReferenceTest {
  private static final String TEXT =
      "</script> <b>|`a`|\n# *b* _c_ [d](e) &amp; \"f\" \\ ${title} $1 ~é😀~\n\n- g";
  private static final String DOMAIN =
      """
      package p;
      @ErrorDomain(retired = 3, docs = "https://example.com/e#{id}") public interface ShopErrors {
        @Error(code = 2, message = "%2$s", help = "%1$s", id = "<a \\"b\\">") void awkward();
        /** @deprecated Use {@link #awkward}. */
        @Deprecated(since = "2")
        @Error(code = 1, message = "No {key}", kind = ErrorKind.NOT_FOUND, aliases = "gone", conditions = FaultConditions.Slow.class)
        void lost(@Sensitive List<String> key);
      }"""
          .formatted(literal(TEXT), literal(TEXT).replace("{", "{{").replace("}", "}}"));
  private static final String CONDITIONS =
      """
      package p;
      @ErrorConditions public interface FaultConditions {
        @Condition(message = "a") interface Slow {}
        @Condition(message = "a", kinds = ErrorKind.UNKNOWN) interface Odd extends Slow {}
      }""";
  private static final String CATALOG =
      "package p; @ErrorCatalog(domains = ShopErrors.class) interface AllCatalog {}";

  @TempDir static Path folder;
  private static Project project;

  private static String literal(String text) {
    return text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
  }

  private static Project build(String name, Tool tool) {
    return new Project(folder.resolve(name))
        .source(DOMAIN)
        .source(CONDITIONS)
        .source(CATALOG)
        .build(tool);
  }

  @BeforeAll
  static void build() {
    project = build("first", Tool.JAVAC);
  }

  @Test
  void theJsonHasEveryFact() {
    JsonNode json = JsonMapper.shared().readTree(project.read("classes/META-INF/errc/shop.json"));

    assertThat(json.at("/errors/0").toString())
        .isEqualTo(
            """
            {"code":1,"name":"LOST","id":"shop:1","aliases":["GONE"],"message":"No {key}",\
            "parameters":[{"name":"key","type":"java.util.List<java.lang.String>","sensitive":true}],\
            "kind":"NOT_FOUND","conditions":["FaultCondition.SLOW"],"httpStatus":404,"docs":"https://example.com/e#shop:1",\
            "deprecated":{"forRemoval":false,"reason":"Use awkward.","since":"2"}}""");
    assertThat(json.at("/errors/1/help").asString()).isEqualTo(TEXT);
    assertThat(json.get("retired").toString()).isEqualTo("[3]");
  }

  @Test
  void theJsonMeetsThePublishedSchemaWhichCanFail() throws IOException {
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(Files.readString(Path.of("../docs/domain.schema.json")));
    String json = project.read("classes/META-INF/errc/shop.json");

    assertThat(schema.validate(json, InputFormat.JSON)).isEmpty();
    assertThat(schema.validate(json.replace("\"httpStatus\"", "\"status\""), InputFormat.JSON))
        .hasSize(2);
  }

  @Test
  void textStaysTextInMarkdown() {
    Parser parser = Parser.builder().extensions(List.of(TablesExtension.create())).build();
    Document page =
        Jsoup.parse(
            HtmlRenderer.builder()
                .build()
                .render(parser.parse(project.read("generated/p/shop.md"))));

    assertThat(page.select("h2").eachText())
        .containsExactly("shop:1 LOST", "<a \"b\"> AWKWARD", "Retired codes")
        .inOrder();
    assertThat(page.select("li").stream().map(item -> item.wholeText()).toList())
        .containsAtLeast("Message: " + TEXT, "Help: " + TEXT);
  }

  @Test
  void textStaysTextInHtml() {
    Document page = Jsoup.parse(project.read("generated/p/AllCatalog.html"));
    org.jsoup.nodes.Element error = page.getElementById("<a \"b\">");

    assertThat(error.selectFirst(".message").wholeText()).isEqualTo(TEXT);
    assertThat(error.selectFirst(".help").wholeText()).isEqualTo(TEXT);
    assertThat(error.attr("data-conditions"))
        .isEqualTo("UNKNOWN FaultCondition.ODD FaultCondition.SLOW");
    assertThat(page.select("script")).hasSize(1);
  }

  @Test
  void pagesStayOutOfTheJar() {
    assertThat(project.path("classes/p").toFile().list((in, name) -> !name.endsWith(".class")))
        .isEmpty();
  }

  @Test
  void theEclipseCompilerWritesTheSameBytes() throws IOException {
    Project again = build("again", Tool.ECJ);

    assertThat(again.files("generated")).isEqualTo(project.files("generated"));
    assertThat(again.files("classes/META-INF")).isEqualTo(project.files("classes/META-INF"));
  }

  @ParameterizedTest
  @EnumSource(Tool.class)
  void thePageIsTheSameForDomainsFromAJar(Tool tool) {
    Path jar =
        new Project(folder.resolve("lib" + tool))
            .source(DOMAIN)
            .source(CONDITIONS)
            .build(tool)
            .jar();

    assertThat(
            new Project(folder.resolve("app" + tool))
                .dependsOn(jar)
                .source(CATALOG)
                .build(tool)
                .read("generated/p/AllCatalog.html"))
        .isEqualTo(project.read("generated/p/AllCatalog.html"));
  }

  @Test
  void aDocsUrlIsAscii(@TempDir Path root) throws Exception {
    Project project =
        new Project(root)
            .source(
                "@ErrorDomain(docs = \"https://example.com/über/{code}\") interface UrlErrors { @Error(code = 1, message = \"a\") void one(); }")
            .source("class Main { static Object run() { return UrlErrc.ONE.docs().get(); } }")
            .build(Tool.JAVAC);

    assertThat(project.run("Main")).isEqualTo("https://example.com/%C3%BCber/1");
    assertThat(project.read("classes/META-INF/errc/url.json"))
        .contains("https://example.com/%C3%BCber/1");
  }
}
