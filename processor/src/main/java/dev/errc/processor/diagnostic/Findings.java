package dev.errc.processor.diagnostic;

import dev.errc.processor.model.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javax.lang.model.element.Element;

/** Collects the mistakes found in one declaration. */
public final class Findings {
  /** One mistake, with its whole text. */
  public record Finding(Mistake mistake, Site site, String text) {}

  private final Function<Element, List<String>> suppressions;
  private final List<Finding> findings = new ArrayList<>();
  private int errors;

  /** Takes the function that gives the values of an element's {@code @SuppressWarnings}. */
  public Findings(Function<Element, List<String>> suppressions) {
    this.suppressions = suppressions;
  }

  /** Adds a mistake, unless it is a warning that is suppressed at its site. */
  public void add(Mistake mistake, Site site, Object... arguments) {
    if (mistake.isWarning() && isSuppressed(mistake, site)) {
      return;
    }
    Finding finding = new Finding(mistake, site, mistake.text(arguments));
    // One reference can lead to the same fault twice, as a condition and its parent do.
    if (findings.isEmpty() || !findings.get(findings.size() - 1).equals(finding)) {
      findings.add(finding);
    }
    errors += mistake.isWarning() ? 0 : 1;
  }

  /**
   * Whether {@code @SuppressWarnings} at the site, or on something around it, names the mistake.
   */
  public boolean isSuppressed(Mistake mistake, Site site) {
    for (Element level = site.place(); level != null; level = level.getEnclosingElement()) {
      if (suppressions.apply(level).contains(mistake.tag())) {
        return true;
      }
    }
    return false;
  }

  public List<Finding> all() {
    return List.copyOf(findings);
  }

  /** How many errors were added. Compare two counts to learn whether a check found any. */
  public int errorCount() {
    return errors;
  }

  public boolean hasErrors() {
    return errors > 0;
  }
}
