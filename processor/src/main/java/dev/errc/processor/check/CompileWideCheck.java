package dev.errc.processor.check;

import dev.errc.processor.model.Declaration;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Findings;
import dev.errc.processor.model.GeneratedName;
import dev.errc.processor.model.Mistake;
import dev.errc.processor.model.Origin;
import dev.errc.processor.model.Site;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Checks that the declarations of one compile, in whichever round, do not take the same names. */
public final class CompileWideCheck {
  private final Map<String, String> typeOwners = new HashMap<>();
  private final Map<String, String> domainOwners = new HashMap<>();

  /**
   * Takes the names of a declaration's generated types, and says whether they can be written.
   *
   * @param earlierOwner what has a name already, outside the declarations of this compile
   */
  public boolean claimTypes(
      Declaration declaration,
      Function<GeneratedName, Optional<String>> earlierOwner,
      Findings findings) {
    Origin origin = declaration.origin();
    for (GeneratedName name : declaration.generatedNames()) {
      String attribute = origin.attributeFor(name);
      Site site = origin.site().at(attribute);
      String owner =
          typeOwners.putIfAbsent(name.qualified().toUpperCase(Locale.ROOT), origin.qualifiedName());
      owner = owner != null ? owner : earlierOwner.apply(name).orElse(null);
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

  /** Takes a domain's name. The namesake is one that an earlier build left among the classes. */
  public void claimName(Domain domain, Optional<String> namesake, Findings findings) {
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
