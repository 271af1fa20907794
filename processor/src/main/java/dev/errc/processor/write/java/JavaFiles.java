package dev.errc.processor.write.java;

import dev.errc.processor.model.Catalog;
import dev.errc.processor.model.ConditionSet;
import dev.errc.processor.model.Declaration;
import dev.errc.processor.model.Domain;
import dev.errc.processor.write.SourceFile;
import java.util.List;

/** Says which Java types a declaration gives. */
public final class JavaFiles {
  private JavaFiles() {}

  /**
   * The sources of a declaration.
   *
   * @param isSound false if it has mistakes. Some of its errors may then be missing or have other
   *     parameters, so the generated code does not call its methods.
   */
  public static List<SourceFile> of(Declaration declaration, boolean isSound) {
    if (declaration instanceof Domain domain && !domain.exceptions()) {
      return List.of(ErrcWriter.write(domain), CategoryWriter.write(domain));
    } else if (declaration instanceof Domain domain) {
      return List.of(
          ErrcWriter.write(domain),
          CategoryWriter.write(domain),
          ExceptionWriter.write(domain, isSound));
    } else if (declaration instanceof ConditionSet set) {
      return List.of(ConditionWriter.write(set));
    }
    return List.of(RegistryWriter.write((Catalog) declaration));
  }
}
