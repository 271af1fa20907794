package dev.errc.processor.write.reference;

import dev.errc.processor.model.Catalog;
import dev.errc.processor.model.ConditionSet;
import dev.errc.processor.model.Declaration;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Origin;
import dev.errc.processor.write.GeneratedFile;
import java.util.List;
import javax.tools.StandardLocation;

/** Says which files of the reference a declaration gives. */
public final class ReferenceFiles {
  private ReferenceFiles() {}

  public static List<GeneratedFile> of(Declaration declaration) {
    Origin origin = declaration.origin();
    if (declaration instanceof Domain domain) {
      return List.of(
          new GeneratedFile(
              StandardLocation.CLASS_OUTPUT, domain.jsonPath(), JsonWriter.write(domain)),
          GeneratedFile.beside(origin, domain.name() + ".md", MarkdownWriter.write(domain)));
    } else if (declaration instanceof Catalog catalog) {
      return List.of(
          GeneratedFile.beside(origin, catalog.fileName("html"), HtmlWriter.write(catalog)));
    }
    ConditionSet set = (ConditionSet) declaration;
    return List.of(
        new GeneratedFile(StandardLocation.CLASS_OUTPUT, set.jsonPath(), JsonWriter.write(set)));
  }
}
