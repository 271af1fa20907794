package dev.errc.processor.model;

import dev.errc.ErrorKind;
import dev.errc.internal.Template;
import java.util.List;

/**
 * A {@code @Condition} interface.
 *
 * @param implies all the conditions that it extends, directly or not
 */
public record DeclaredCondition(
    Site site,
    String simpleName,
    ConditionName name,
    String message,
    List<ConditionName> implies,
    List<ErrorKind> kinds,
    List<Inclusion> includes,
    Doc doc) {
  /**
   * A {@code @Codes}: these constants of a domain's enum, or with none its whole category.
   *
   * @param domain the category's name
   * @param codes the constants' numbers
   */
  public record Inclusion(
      String domain,
      GeneratedName errc,
      GeneratedName category,
      List<String> constants,
      List<Integer> codes) {}

  /** The message as the runtime gives it: with its doubled braces single. */
  public String messageText() {
    return Template.parse(message).text();
  }

  /** Whether its own kinds or includes take in the error. */
  public boolean takesIn(Domain domain, DeclaredError error) {
    return kinds.contains(error.kind())
        || includes.stream()
            .anyMatch(
                codes ->
                    codes.errc.equals(domain.errc())
                        && (codes.constants.isEmpty()
                            || codes.constants.contains(error.constant())));
  }
}
