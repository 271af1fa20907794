package dev.errc.processor;

import dev.errc.annotation.ErrorCatalog;
import dev.errc.annotation.ErrorConditions;
import dev.errc.annotation.ErrorDomain;
import dev.errc.processor.check.CatalogCheck;
import dev.errc.processor.check.CompileWideCheck;
import dev.errc.processor.check.ConditionSetCheck;
import dev.errc.processor.check.DomainCheck;
import dev.errc.processor.check.ExportCheck;
import dev.errc.processor.check.TranslationCheck;
import dev.errc.processor.model.Catalog;
import dev.errc.processor.model.ConditionSet;
import dev.errc.processor.model.Declaration;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Findings;
import dev.errc.processor.model.GeneratedName;
import dev.errc.processor.model.Mistake;
import dev.errc.processor.model.Options;
import dev.errc.processor.model.Origin;
import dev.errc.processor.model.Site;
import dev.errc.processor.read.CatalogReader;
import dev.errc.processor.read.ClassOutput;
import dev.errc.processor.read.Compilation;
import dev.errc.processor.read.ConditionSetReader;
import dev.errc.processor.read.DomainReader;
import dev.errc.processor.read.EarlierOutput;
import dev.errc.processor.read.HiddenTypes;
import dev.errc.processor.read.OptionsReader;
import dev.errc.processor.read.Round;
import dev.errc.processor.read.StrayAnnotations;
import dev.errc.processor.read.TranslationReader;
import dev.errc.processor.write.GeneratedFile;
import dev.errc.processor.write.Output;
import dev.errc.processor.write.SourceFile;
import dev.errc.processor.write.export.ExportFiles;
import dev.errc.processor.write.java.JavaFiles;
import dev.errc.processor.write.reference.ReferenceFiles;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Takes each declaration of one compile through reading, checking and writing. */
final class Pipeline {
  /** The annotations that start a declaration. */
  static final List<Class<? extends Annotation>> DECLARATIONS =
      List.of(ErrorConditions.class, ErrorDomain.class, ErrorCatalog.class);

  private final Compilation compilation;
  private final CompileWideCheck names = new CompileWideCheck();
  private final Output output;
  private final Reporter reporter;
  private final @Nullable Locks locks;
  private final @Nullable ExportFolder exportFolder;
  private final TranslationReader translations;
  private final EarlierOutput earlier;
  private final HiddenTypes hidden;

  Pipeline(ProcessingEnvironment environment) {
    compilation = new Compilation(environment);
    output = new Output(environment.getFiler());
    reporter = new Reporter(environment.getMessager());
    Findings findings = new Findings();
    Options options = OptionsReader.read(environment.getOptions(), findings);
    reporter.print(findings, false);
    ClassOutput classes = new ClassOutput(environment.getFiler());
    translations = new TranslationReader(environment.getFiler(), classes, options.resources());
    earlier = new EarlierOutput(compilation, classes);
    hidden = new HiddenTypes(compilation);
    locks =
        options.lockDir() == null
            ? null
            : new Locks(compilation, options.lockDir(), options.updateLock());
    exportFolder = options.exportDir() == null ? null : new ExportFolder(options.exportDir());
  }

  /** Starts a round, by looking at what belongs to no one declaration. */
  void start(Round round) {
    hidden.addSources(round.environment().getRootElements());
    Findings findings = new Findings();
    StrayAnnotations.find(round, findings);
    reporter.print(findings, false);
  }

  /** Says that nothing can be generated for this version of Java. */
  void refuseTarget(@Nullable TypeElement declaration, SourceVersion version) {
    Findings findings = new Findings();
    findings.add(
        Mistake.OLD_TARGET,
        declaration == null ? Site.NOWHERE : Site.of(declaration),
        version.name().replace("RELEASE_", ""));
    reporter.print(findings, false);
  }

  /** The qualified names of the attribute annotations that the domains so far have used. */
  Set<String> usedAttributes() {
    return compilation.usedAttributes();
  }

  /** Notes a declaration before any is processed, since they refer to each other. */
  void expect(TypeElement declaration) {
    compilation.declares(declaration);
  }

  /** Processes one declaration, or returns false if it must wait for a later round. */
  boolean process(
      TypeElement type, Class<? extends Annotation> annotation, RoundEnvironment round) {
    Findings findings = new Findings();
    try {
      if (compilation.sources().isFromClassFile(type)) {
        findings.add(Mistake.NO_SOURCE, Site.of(type), type.getQualifiedName());
      } else {
        Declaration declaration = read(type, annotation, findings);
        if (findings.awaitsLaterRound() && !round.processingOver()) {
          return false;
        }
        write(check(declaration, findings), findings);
      }
    } catch (RuntimeException bug) {
      StringWriter trace = new StringWriter();
      bug.printStackTrace(new PrintWriter(trace));
      findings.add(Mistake.INTERNAL, Site.of(type), type.getSimpleName(), trace);
    }
    reporter.print(findings, round.errorRaised());
    return true;
  }

  /** Ends the compile. */
  void finish(RoundEnvironment lastRound) {
    if (lastRound.errorRaised() || reporter.printedError()) {
      return;
    }
    Findings findings = new Findings();
    if (locks != null) {
      locks.write(findings);
    }
    if (exportFolder != null) {
      exportFolder.write(findings);
    }
    reporter.print(findings, false);
  }

  private Declaration read(
      TypeElement type, Class<? extends Annotation> annotation, Findings findings) {
    if (annotation == ErrorDomain.class) {
      return DomainReader.read(compilation, type, findings);
    } else if (annotation == ErrorCatalog.class) {
      return CatalogReader.read(compilation, type, findings);
    }
    return ConditionSetReader.read(compilation, type, findings);
  }

  private Declaration check(Declaration declaration, Findings findings) {
    if (declaration instanceof Domain domain) {
      return checkDomain(domain, findings);
    } else if (declaration instanceof ConditionSet set) {
      if (!findings.hasErrors()) {
        TranslationCheck.checkConditions(
            set, translations.read(set.origin(), set.locales(), findings), findings);
      }
      return ConditionSetCheck.check(set, findings);
    }
    return CatalogCheck.check(
        (Catalog) declaration, locks == null ? domain -> Map.of() : locks::retiredIds, findings);
  }

  private Domain checkDomain(Domain domain, Findings findings) {
    names.claimName(
        domain, domain.hasValidName() ? earlier.namesakeOf(domain) : Optional.empty(), findings);
    // If an error could not be read, the lock would report it as removed, and a translation file
    // as having an unknown key. So those two are checked only on a domain that was read whole.
    boolean whole = !findings.hasErrors();
    Domain checked =
        DomainCheck.check(domain, compilation.limits(), compilation.sources()::textAt, findings);
    if (whole) {
      TranslationCheck.checkErrors(
          domain, translations.read(domain.origin(), domain.locales(), findings), findings);
      if (locks != null) {
        locks.check(domain, findings);
      }
    }
    return checked;
  }

  private void write(Declaration declaration, Findings findings) {
    Origin origin = declaration.origin();
    // Written even after a mistake, or every use of a generated type would be one more error.
    if (names.claimTypes(declaration, name -> earlier.ownerOf(name, origin.element()), findings)) {
      for (GeneratedName name : declaration.generatedNames()) {
        hidden
            .hiddenBy(name, origin.element())
            .ifPresent(
                other ->
                    findings.add(
                        Mistake.HIDDEN_TYPE,
                        origin.site().at(origin.attributeFor(name)),
                        origin.simpleName(),
                        name.simpleName(),
                        other,
                        origin.attributeFor(name)));
      }
      for (SourceFile file : JavaFiles.of(declaration, !findings.hasErrors())) {
        output.write(origin, file, findings);
      }
    }
    if (!findings.hasErrors() && !reporter.printedError()) {
      for (GeneratedFile file : ReferenceFiles.of(declaration)) {
        output.write(origin, file, findings);
      }
      if (declaration instanceof Catalog catalog && !catalog.exports().languages().isEmpty()) {
        export(catalog, findings);
      }
    }
  }

  /** Runs only while Java has no mistakes, each of which would show again in every language. */
  private void export(Catalog catalog, Findings findings) {
    ExportCheck.check(catalog, findings);
    if (findings.hasErrors()) {
      return;
    }
    for (GeneratedFile file : ExportFiles.of(catalog)) {
      output.write(catalog.origin(), file, findings);
      if (exportFolder != null) {
        exportFolder.add(catalog, file, findings);
      }
    }
  }
}
