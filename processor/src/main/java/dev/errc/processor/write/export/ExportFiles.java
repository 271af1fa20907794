package dev.errc.processor.write.export;

import dev.errc.annotation.Export;
import dev.errc.processor.model.Catalog;
import dev.errc.processor.write.GeneratedFile;
import java.util.List;

/** Says which file each of a catalog's languages gives. */
public final class ExportFiles {
  private ExportFiles() {}

  public static List<GeneratedFile> of(Catalog catalog) {
    return catalog.exports().languages().stream()
        .map(
            language ->
                GeneratedFile.beside(
                    catalog.origin(), catalog.fileName(language), text(catalog, language)))
        .toList();
  }

  private static String text(Catalog catalog, Export language) {
    return switch (language) {
      case CPP -> CppHeader.write(catalog);
      case TYPESCRIPT -> TypeScriptModule.write(catalog);
    };
  }
}
