package dev.errc.processor;

import dev.errc.processor.compiler.Sources;
import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import dev.errc.processor.model.Site;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** Prints findings through the compiler. */
final class Reporter {
  private final Messager messager;
  private final Sources sources;
  private boolean printedError;

  Reporter(Messager messager, Sources sources) {
    this.messager = messager;
    this.sources = sources;
  }

  Findings newFindings() {
    return new Findings(sources::suppressions);
  }

  /**
   * Prints them.
   *
   * @param cutShort whether an error ended processing early, so that types may be missing for that
   *     reason alone
   */
  void print(Findings findings, boolean cutShort) {
    for (Findings.Finding finding : findings.all()) {
      Mistake mistake = finding.mistake();
      Site site = finding.site();
      if (cutShort && mistake == Mistake.UNRESOLVED) {
        continue;
      }
      printedError |= !mistake.isWarning();
      Diagnostic.Kind kind = mistake.isWarning() ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR;
      messager.printMessage(
          kind, finding.text() + whereabouts(site), site.place(), site.annotation(), site.value());
    }
  }

  boolean printedError() {
    return printedError;
  }

  /** The compiler shows no file or line for a declaration that it has only the class of. */
  private String whereabouts(Site site) {
    for (Element level = site.place(); level != null; level = level.getEnclosingElement()) {
      if (level instanceof TypeElement type) {
        return sources.isRecalled(type) ? " In " + type.getQualifiedName() + "." : "";
      }
    }
    return "";
  }
}
