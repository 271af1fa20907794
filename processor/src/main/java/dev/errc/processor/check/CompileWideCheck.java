package dev.errc.processor.check;

import dev.errc.annotation.Export;
import dev.errc.processor.check.common.FileNameCheck;
import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.compiler.EarlierOutput;
import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import dev.errc.processor.model.Catalog;
import dev.errc.processor.model.Declaration;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.GeneratedName;
import dev.errc.processor.model.Origin;
import dev.errc.processor.model.Site;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Checks that the declarations of one compile, in whichever round, do not take the same names. */
final class CompileWideCheck {
  private final Map<String, String> typeOwners = new HashMap<>();
  private final Map<String, String> domainOwners = new HashMap<>();

  /** The catalog that each file of the export folder is for, ignoring case as some systems do. */
  private final Map<String, String> exportOwners = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private final EarlierOutput earlier;

  CompileWideCheck(Compilation compilation) {
    this.earlier = new EarlierOutput(compilation);
  }

  /** Takes the names of a declaration's generated types, and says whether they can be written. */
  boolean claimTypes(Declaration declaration, Findings findings) {
    Origin origin = declaration.origin();
    for (GeneratedName name : declaration.generatedNames()) {
      String attribute = origin.attributeFor(name);
      Site site = origin.site().at(attribute);
      String owner =
          typeOwners.putIfAbsent(name.qualified().toUpperCase(Locale.ROOT), origin.qualifiedName());
      owner = owner != null ? owner : earlier.ownerOf(name, origin.element()).orElse(null);
      if (owner != null) {
        findings.add(
            Mistake.NAME_TAKEN,
            site,
            origin.simpleName(),
            name.simpleName(),
            owner,
            attribute.equals("prefix")
                ? "Set another prefix, or rename one of them."
                : "Set another enumName, or delete the enum that it replaces and run a clean build.");
        return false;
      }
      if (!FileNameCheck.check(name.simpleName() + "$Untraced.class", site, findings)) {
        return false;
      }
    }
    return true;
  }

  /** Takes the names of a catalog's exports in the folder that they are copied to. */
  void claimExports(Catalog catalog, Path folder, Findings findings) {
    String owner = catalog.origin().qualifiedName();
    for (Export language : catalog.exports().languages()) {
      String name = catalog.fileName(language);
      String other = exportOwners.putIfAbsent(name, owner);
      if (other != null) {
        findings.add(
            Mistake.EXPORT_FILE, catalog.exports().site(), other, owner, folder.resolve(name));
      }
    }
  }

  /** Takes a domain's name, which an earlier build may have left among the classes too. */
  void claimName(Domain domain, Findings findings) {
    Optional<String> namesake =
        domain.hasValidName() ? earlier.namesakeOf(domain) : Optional.empty();
    Origin origin = domain.origin();
    String owner = domainOwners.putIfAbsent(domain.name(), origin.qualifiedName());
    if (owner != null) {
      findings.add(
          Mistake.DUPLICATE_DOMAIN,
          origin.site().at("name"),
          origin.qualifiedName(),
          owner,
          domain.name());
    } else if (namesake.isPresent()) {
      findings.add(
          Mistake.COMPILED_NAMESAKE,
          origin.site().at("name"),
          origin.qualifiedName(),
          namesake.get(),
          domain.name());
    }
  }
}
