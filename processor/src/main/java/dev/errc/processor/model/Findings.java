package dev.errc.processor.model;

import java.util.ArrayList;
import java.util.List;

/** Collects the mistakes found in one declaration. */
public final class Findings {
  /** One mistake, with its whole text. */
  public record Finding(Mistake mistake, Site site, String text) {}

  private final List<Finding> findings = new ArrayList<>();

  public void add(Mistake mistake, Site site, Object... arguments) {
    Finding finding = new Finding(mistake, site, mistake.text(arguments));
    // One reference can lead to the same fault twice, as a condition and its parent do.
    if (findings.isEmpty() || !findings.get(findings.size() - 1).equals(finding)) {
      findings.add(finding);
    }
  }

  public void addAll(Findings others) {
    findings.addAll(others.findings);
  }

  public List<Finding> all() {
    return List.copyOf(findings);
  }

  public boolean hasErrors() {
    return findings.stream().anyMatch(finding -> !finding.mistake().isWarning());
  }

  /** Whether another processor could still generate something that the declaration needs. */
  public boolean awaitsLaterRound() {
    return findings.stream().anyMatch(finding -> finding.mistake() == Mistake.UNRESOLVED);
  }
}
