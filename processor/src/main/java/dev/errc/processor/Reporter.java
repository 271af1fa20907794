package dev.errc.processor;

import dev.errc.processor.model.Findings;
import dev.errc.processor.model.Mistake;
import dev.errc.processor.model.Site;
import javax.annotation.processing.Messager;
import javax.tools.Diagnostic;

/** Prints findings through the compiler. */
final class Reporter {
  private final Messager messager;
  private boolean printedError;

  Reporter(Messager messager) {
    this.messager = messager;
  }

  /**
   * Prints all that are not suppressed.
   *
   * @param cutShort whether an error ended processing early, so that types may be missing for that
   *     reason alone
   */
  void print(Findings findings, boolean cutShort) {
    for (Findings.Finding finding : findings.all()) {
      Mistake mistake = finding.mistake();
      Site site = finding.site();
      if (mistake.isWarning()
          ? site.suppresses(mistake)
          : cutShort && mistake == Mistake.UNRESOLVED) {
        continue;
      }
      printedError |= !mistake.isWarning();
      Diagnostic.Kind kind = mistake.isWarning() ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR;
      messager.printMessage(kind, finding.text(), site.place(), site.annotation(), site.value());
    }
  }

  boolean printedError() {
    return printedError;
  }
}
