package dev.errc.processor.check;

import dev.errc.processor.check.catalog.CatalogCheck;
import dev.errc.processor.check.catalog.ExportCheck;
import dev.errc.processor.check.common.OriginCheck;
import dev.errc.processor.check.domain.DomainCheck;
import dev.errc.processor.check.domain.StructureCheck;
import dev.errc.processor.check.lock.LockCheck;
import dev.errc.processor.check.translation.TranslationCheck;
import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.compiler.Round;
import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import dev.errc.processor.model.Catalog;
import dev.errc.processor.model.ConditionSet;
import dev.errc.processor.model.Declaration;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Options;
import dev.errc.processor.model.Origin;
import dev.errc.processor.model.Site;
import dev.errc.processor.model.Translation;
import dev.errc.processor.model.lock.LockFolder;
import java.util.List;
import java.util.Optional;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/**
 * Applies every rule to the declarations of one compile.
 *
 * <p>Code is generated even after a mistake, or every use of a generated type would be one more
 * error. So a check both reports, and gives back the declaration without its wrong parts.
 */
public final class Checker {
  private final Compilation compilation;
  private final Options options;
  private final @Nullable LockFolder locks;
  private final CompileWideCheck names;
  private final HiddenTypeCheck hidden;
  private boolean foundError;

  /** Takes the locks if they are in use. */
  public Checker(Compilation compilation, Options options, @Nullable LockFolder locks) {
    this.compilation = compilation;
    this.options = options;
    this.locks = locks;
    this.names = new CompileWideCheck(compilation);
    this.hidden = new HiddenTypeCheck(compilation);
  }

  public void checkOptions(Findings findings) {
    OptionsCheck.check(options, findings);
    foundError |= findings.hasErrors();
  }

  /** Checks what belongs to no one declaration. */
  public void checkRound(Round round, Findings findings) {
    hidden.addSources(round.environment().getRootElements());
    StrayAnnotationCheck.check(round, findings);
    foundError |= findings.hasErrors();
  }

  /** Gives what can be generated from a declaration. That is nothing if its names are taken. */
  public Optional<Declaration> check(
      Declaration declared, List<Translation> translations, Findings findings) {
    Optional<Declaration> usable = checkAll(declared, translations, findings);
    foundError |= findings.hasErrors();
    return usable;
  }

  private Optional<Declaration> checkAll(
      Declaration declared, List<Translation> translations, Findings findings) {
    Origin origin = declared.origin();
    if (compilation.sourceVersion().compareTo(SourceVersion.RELEASE_8) < 0) {
      if (!foundError) {
        findings.add(
            Mistake.OLD_TARGET,
            Site.of(origin.element()),
            compilation.sourceVersion().name().replace("RELEASE_", ""));
      }
      return Optional.empty();
    }
    if (compilation.sources().isLost(origin.element())) {
      findings.add(Mistake.NO_SOURCE, Site.of(origin.element()), origin.qualifiedName());
      return Optional.empty();
    }
    OriginCheck.check(origin, findings);
    Declaration usable;
    if (declared instanceof Domain domain) {
      usable = checkDomain(domain, translations, findings);
    } else if (declared instanceof ConditionSet set) {
      usable = checkConditions(set, translations, findings);
    } else {
      usable = CatalogCheck.check(compilation, (Catalog) declared, locks, findings);
    }
    if (!names.claimTypes(usable, findings)) {
      return Optional.empty();
    }
    hidden.check(usable, findings);
    // A mistake in Java would show again in every language.
    if (usable instanceof Catalog catalog && !foundError && !findings.hasErrors()) {
      checkExports(catalog, findings);
    }
    return Optional.of(usable);
  }

  private Domain checkDomain(Domain declared, List<Translation> translations, Findings findings) {
    Domain domain = StructureCheck.check(compilation, declared, findings);
    names.claimName(domain, findings);
    // If an error was left out, the lock would report it as removed, and a translation file as
    // having an unknown key. So those two are checked only on a domain that is whole.
    boolean isWhole = !findings.hasErrors();
    Domain usable = DomainCheck.check(compilation, domain, findings);
    if (isWhole) {
      TranslationCheck.checkErrors(domain, translations, findings);
      if (locks != null) {
        LockCheck.check(compilation, domain, locks, options.updateLock(), findings);
      }
    }
    return usable;
  }

  private ConditionSet checkConditions(
      ConditionSet declared, List<Translation> translations, Findings findings) {
    ConditionSet set = ConditionSetCheck.checkStructure(compilation, declared, findings);
    if (!findings.hasErrors()) {
      TranslationCheck.checkConditions(set, translations, findings);
    }
    return ConditionSetCheck.check(set, findings);
  }

  private void checkExports(Catalog catalog, Findings findings) {
    ExportCheck.check(catalog, findings);
    if (options.exportDir() != null && !findings.hasErrors()) {
      names.claimExports(catalog, options.exportDir(), findings);
    }
  }
}
