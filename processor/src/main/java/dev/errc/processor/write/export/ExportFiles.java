package dev.errc.processor.write.export;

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
                switch (language) {
                  case CPP ->
                      GeneratedFile.beside(
                          catalog.origin(), catalog.fileName(language), CppHeader.write(catalog));
                  case TYPESCRIPT ->
                      GeneratedFile.beside(
                          catalog.origin(),
                          catalog.fileName(language),
                          TypeScriptModule.write(catalog));
                })
        .toList();
  }
}
