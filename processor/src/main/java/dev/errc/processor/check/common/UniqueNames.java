package dev.errc.processor.check.common;

import dev.errc.internal.text.NameKey;
import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import dev.errc.processor.model.Names;
import dev.errc.processor.model.Site;
import java.util.HashMap;
import java.util.Map;

/** The names of one enum's constants, which must differ in more than case and underscores. */
public final class UniqueNames {
  private final Map<String, String> owners = new HashMap<>();
  private final Findings findings;

  public UniqueNames(Findings findings) {
    this.findings = findings;
  }

  /** Takes the name if it is usable and free. If not, that is a finding. */
  public boolean claim(String name, String label, Site site) {
    if (!Names.isUsable(name)) {
      findings.add(Mistake.BAD_NAME, site, name);
      return false;
    }
    String owner = owners.putIfAbsent(NameKey.of(name), label);
    if (owner != null) {
      findings.add(Mistake.NAME_CLASH, site, label, owner);
    }
    return owner == null;
  }
}
