package dev.errc.processor.write.export;

import dev.errc.processor.model.Catalog;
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

    String guard = CppBlock.guardOf(catalog.origin().qualifiedName()) + "_HPP";
    Lines out = Fixed.start(catalog);
    out.add("#ifndef %s\n#define %s", guard, guard).blank();
    out.addText(Fixed.code("support.hpp")).blank();
    out.add(
        """
        // The header itself must name what is deprecated.
        #if defined(__GNUC__)
        #pragma GCC diagnostic push
        #pragma GCC diagnostic ignored "-Wdeprecated-declarations"
        #endif
        """);
    CppConditions.kinds().writeTo(out.blank());
    for (CppBlock block : blocks) {
      block.writeTo(out);
      block.writeUsings(out, catalog.origin().packageName());
    }
    out.add("#if defined(__GNUC__)\n#pragma GCC diagnostic pop\n#endif").blank();
    return out.add("#endif  // %s", guard).toString();
  }
}
