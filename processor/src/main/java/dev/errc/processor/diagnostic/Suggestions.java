package dev.errc.processor.diagnostic;

import java.util.Collection;

/**
 * Suggests the name that was meant, for the first few wrong names only. Each suggestion compares
 * the wrong name with every right one, which for thousands of each would take minutes.
 */
public final class Suggestions {
  private int left = 20;

  /** "Did you mean ...?" if a candidate is near and few were suggested yet, or the other advice. */
  public String forName(String wrong, Collection<String> candidates, String otherwise) {
    return left-- > 0 ? Advice.nearest(wrong, candidates, "%s", otherwise) : otherwise;
  }
}
