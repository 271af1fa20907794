package dev.errc.processor;

import dev.errc.processor.check.Checker;
import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.compiler.Footprint;
import dev.errc.processor.compiler.Round;
import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import dev.errc.processor.model.Declaration;
import dev.errc.processor.model.Options;
import dev.errc.processor.model.Site;
import dev.errc.processor.model.lock.LockFolder;
import dev.errc.processor.read.DeclarationReader;
import dev.errc.processor.read.files.LockReader;
import dev.errc.processor.read.files.OptionsReader;
import dev.errc.processor.read.files.TranslationReader;
import dev.errc.processor.write.Generator;
import dev.errc.processor.write.WriteFailure;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.annotation.Annotation;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;

/** Takes each declaration of one compile through reading, checking and writing. */
final class Pipeline {
  private final Compilation compilation;
  private final Options options;
  private final DeclarationReader reader;
  private final TranslationReader translations;
  private final Checker checker;
  private final Generator generator;
  private final Reporter reporter;

  Pipeline(ProcessingEnvironment environment) {
    compilation = new Compilation(environment);
    options = OptionsReader.read(environment.getOptions());
    LockFolder locks = options.lockDir() == null ? null : LockReader.read(options.lockDir());
    reader = new DeclarationReader(compilation);
    translations = new TranslationReader(compilation.files(), options.resources());
    checker = new Checker(compilation, options, locks);
    generator = new Generator(compilation, options, locks);
    reporter = new Reporter(environment.getMessager(), compilation.sources());

    Findings findings = reporter.newFindings();
    checker.checkOptions(findings);
    reporter.print(findings, false);
  }

  /** Starts a round, by looking at what belongs to no one declaration. */
  void start(Round round) {
    Findings findings = reporter.newFindings();
    checker.checkRound(round, findings);
    reporter.print(findings, false);
  }

  /** Whether these declarations would give just what they gave in the last compile. */
  boolean canSkip(List<TypeElement> declarations, RoundEnvironment round) {
    boolean writesProjectFiles = options.updateLock() || options.exportDir() != null;
    return !writesProjectFiles
        && Footprint.isUnrelatedEdit(compilation, declarations, round.getRootElements());
  }

  /** Notes a declaration before any is processed, since they refer to each other. */
  void expect(TypeElement declaration) {
    reader.expect(declaration);
  }

  /** Processes one declaration, or returns false if it must wait for a later round. */
  boolean process(
      TypeElement type, Class<? extends Annotation> annotation, RoundEnvironment round) {
    Findings findings = reporter.newFindings();
    try {
      Declaration declared = reader.read(type, annotation);
      if (compilation.keepsItsFiles(declared)) {
        return true;
      } else if (declared.origin().isIncomplete() && !round.processingOver()) {
        return false;
      }
      checker
          .check(declared, translations.read(declared), findings)
          .ifPresent(usable -> write(usable, findings));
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
    if (!lastRound.errorRaised() && !reporter.printedError()) {
      Findings findings = reporter.newFindings();
      report(generator.finish(), findings);
      reporter.print(findings, false);
    }
  }

  private void write(Declaration declaration, Findings findings) {
    report(generator.writeJava(declaration, !findings.hasErrors()), findings);
    if (!findings.hasErrors() && !reporter.printedError()) {
      report(generator.writeOtherFiles(declaration, !findings.all().isEmpty()), findings);
    }
  }

  private static void report(List<WriteFailure> failures, Findings findings) {
    for (WriteFailure failure : failures) {
      if (failure instanceof WriteFailure.Refused refused) {
        findings.add(
            Mistake.IO_FAILURE, refused.site(), "write " + refused.file(), refused.cause());
      } else if (failure instanceof WriteFailure.Outdated outdated) {
        findings.add(Mistake.STALE_OUTPUT, outdated.site(), outdated.type());
      }
    }
  }
}
