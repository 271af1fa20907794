package dev.errc.processor.write.java;

import dev.errc.processor.compiler.Compilation;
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
  public static List<SourceFile> of(
      Compilation compilation, Declaration declaration, boolean isSound) {
    Target target = new Target(compilation, declaration.origin());
    if (declaration instanceof Domain domain && !domain.exceptions()) {
      return List.of(ErrcWriter.write(domain, target), CategoryWriter.write(domain, target));
    } else if (declaration instanceof Domain domain) {
      return List.of(
          ErrcWriter.write(domain, target),
          CategoryWriter.write(domain, target),
          ExceptionWriter.write(domain, target, isSound));
    } else if (declaration instanceof ConditionSet set) {
      return List.of(ConditionWriter.write(set, target));
    }
    return List.of(RegistryWriter.write((Catalog) declaration, target));
  }
}
