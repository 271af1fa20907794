package dev.errc.tests.builds;

import static com.google.common.truth.Truth.assertThat;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;

/** The bill of materials has no parent, so nothing else keeps it in step with the build. */
class BomTest {
  private static List<String> find(String module, String path) throws Exception {
    NodeList nodes =
        (NodeList)
            XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                    path,
                    DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new File("../" + module + "/pom.xml")),
                    XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }

  @Test
  void itHasEveryLibraryAtTheBuildsVersion() throws Exception {
    List<String> libraries = new ArrayList<>();
    for (String module : find(".", "/project/modules/module")) {
      if (!List.of("bom", "cli", "sample-app", "tests").contains(module)) {
        libraries.addAll(find(module, "/project/artifactId"));
      }
    }

    assertThat(find("bom", "//dependency/artifactId")).containsExactlyElementsIn(libraries);
    assertThat(find("bom", "/project/version")).isEqualTo(find(".", "/project/version"));
  }
}
