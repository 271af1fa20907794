package dev.errc.processor.check.common;

import dev.errc.internal.text.Template;
import dev.errc.processor.diagnostic.Advice;
import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import dev.errc.processor.model.Site;
import java.util.LinkedHashSet;
import java.util.List;

/** Checks a declared template against the parameters that it may use. */
public final class MessageCheck {
  private MessageCheck() {}

  public static void check(
      String message, List<String> parameters, String owner, Site site, Findings findings) {
    if (message.isBlank()) {
      findings.add(Mistake.BLANK_MESSAGE, site, owner);
      return;
    }
    try {
      for (String placeholder : new LinkedHashSet<>(Template.parse(message).placeholders())) {
        if (!parameters.contains(placeholder)) {
          findings.add(
              Mistake.UNKNOWN_PLACEHOLDER,
              site,
              owner,
              placeholder,
              advice(placeholder, parameters));
        }
      }
    } catch (IllegalArgumentException malformed) {
      findings.add(
          Mistake.MALFORMED_PLACEHOLDER, site, owner, String.valueOf(malformed.getMessage()));
    }
  }

  static String advice(String placeholder, List<String> parameters) {
    String choices =
        parameters.isEmpty() ? "It has none" : "It has " + String.join(", ", parameters);
    return Advice.nearest(
        placeholder, parameters, "{%s}", choices + ". Write {{ and }} for braces.");
  }
}
