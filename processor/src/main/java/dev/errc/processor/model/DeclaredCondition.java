package dev.errc.processor.model;

import static java.util.Objects.requireNonNull;

import dev.errc.ErrorKind;
import dev.errc.internal.text.Template;
import java.util.List;

/**
 * A {@code @Condition} interface.
 *
 * @param parents the interfaces that it extends
 * @param implies all the conditions that those lead to
 * @param written each {@code @Codes} of its {@code includes}, right or wrong
 */
public record DeclaredCondition(
    Site site,
    String simpleName,
    ConditionName name,
    String message,
    List<ConditionReference> parents,
    List<ConditionName> implies,
    List<ErrorKind> kinds,
    List<Inclusion> written,
    Doc doc) {
  /**
   * A {@code @Codes}: some errors of a domain, or if it names none, the whole category.
   *
   * @param unknown the names that the domain has no error for
   */
  public record Inclusion(
      DomainReference reference, List<DeclaredError> errors, List<Text> unknown) {
    /** The category's name. */
    public String domain() {
      return included().name();
    }

    public GeneratedName errc() {
      return included().errc();
    }

    public GeneratedName category() {
      return included().category();
    }

    public List<String> constants() {
      return errors.stream().map(DeclaredError::constant).toList();
    }

    public List<Integer> codes() {
      return errors.stream().map(DeclaredError::code).toList();
    }

    private Domain included() {
      return requireNonNull(reference.domain());
    }

    private boolean takesInAny() {
      return reference.domain() != null && (!errors.isEmpty() || unknown.isEmpty());
    }
  }

  /** The inclusions that lead to any code. */
  public List<Inclusion> includes() {
    return written.isEmpty() ? written : written.stream().filter(Inclusion::takesInAny).toList();
  }

  public DeclaredCondition with(
      List<ConditionReference> otherParents, List<Inclusion> otherInclusions) {
    return new DeclaredCondition(
        site,
        simpleName,
        name,
        message,
        otherParents,
        ConditionReference.namesOf(otherParents),
        kinds,
        otherInclusions,
        doc);
  }

  /** The message as the runtime gives it: with its doubled braces single. */
  public String messageText() {
    return Template.parse(message).text();
  }

  /** Whether its own kinds or includes take in the error. */
  public boolean takesIn(Domain domain, DeclaredError error) {
    return kinds.contains(error.kind())
        || includes().stream()
            .anyMatch(
                codes ->
                    codes.errc().equals(domain.errc())
                        && (codes.errors.isEmpty()
                            || codes.errors.stream()
                                .anyMatch(each -> each.constant().equals(error.constant()))));
  }
}
