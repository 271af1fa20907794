package dev.errc.processor.write.export;

import dev.errc.processor.model.Catalog;
import dev.errc.processor.model.Resource;
import dev.errc.processor.model.export.CppNames;
import java.util.ArrayList;
import java.util.List;

/** Writes a catalog as one C++ header. */
final class CppHeader {
  private CppHeader() {}

  static String write(Catalog catalog) {
    // Conditions come first, because domains name them.
    List<CppBlock> blocks = new ArrayList<>();
    catalog.exports().sets().forEach(set -> blocks.add(CppConditions.of(set)));
    catalog.exports().domains().forEach(domain -> blocks.add(CppDomain.of(domain)));

    // The file has no guard of its own, which would hide a second version of it from the blocks'
    // guards.
    Lines out = Lines.fileOf(catalog);
    out.addText(Resource.beside(CppHeader.class, "support.hpp")).blank();
    out.add(
        """
        // The header itself must name what is deprecated.
        #if defined(__GNUC__)
        #pragma GCC diagnostic push
        #pragma GCC diagnostic ignored "-Wdeprecated-declarations"
        #endif
        """);
    CppConditions.kinds().writeTo(out.blank());
    String catalogPackage = catalog.origin().packageName();
    List<String> names = new ArrayList<>(CppNames.namespaceParts(catalogPackage));
    blocks.forEach(block -> names.addAll(block.names()));
    WindowsMacros.writeWithout(
        out,
        names,
        () -> {
          for (CppBlock block : blocks) {
            block.writeTo(out);
            block.writeUsings(out, catalogPackage);
          }
        });
    return out.add("#if defined(__GNUC__)\n#pragma GCC diagnostic pop\n#endif").toString();
  }
}
