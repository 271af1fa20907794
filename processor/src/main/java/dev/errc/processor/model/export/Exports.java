package dev.errc.processor.model.export;

import dev.errc.annotation.Export;
import dev.errc.processor.model.ConditionSet;
import dev.errc.processor.model.DeclaredCondition;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Site;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a catalog asks to have written in other languages. It is the same whether a declaration
 * comes from source or from a jar. With no languages, it is empty.
 *
 * @param site the catalog's {@code exports}
 */
public record Exports(
    Site site,
    Set<Export> languages,
    Comment comment,
    List<ExportedDomain> domains,
    List<ExportedSet> sets) {

  /**
   * A declaration's Javadoc, as plain text.
   *
   * @param deprecation such as "Since 2.0. Calls no longer time out." It may be empty, and is null
   *     if the declaration is not deprecated.
   */
  public record Comment(String text, @Nullable String deprecation) {
    public static final Comment NONE = new Comment("", null);

    /** This comment, or if it has no text, one with that text. */
    public Comment or(String fallback) {
      return text.isEmpty() ? new Comment(fallback, deprecation) : this;
    }
  }

  /**
   * A domain, with its errors in the order of their codes.
   *
   * @param site where the catalog lists it
   */
  public record ExportedDomain(
      Domain declared, Site site, Comment comment, List<ExportedError> errors) {}

  /** An error, with the arguments that a problem shows. */
  public record ExportedError(
      DeclaredError declared, Comment comment, List<ExportedArgument> arguments) {}

  /**
   * A parameter that is neither sensitive nor an exception.
   *
   * @param isNamed false if its name is lost, and the compiler has made one up
   */
  public record ExportedArgument(String name, boolean isNamed, WireType type, Comment comment) {}

  /** A set of conditions, with the comment of each by its constant. */
  public record ExportedSet(ConditionSet declared, Comment comment, Map<String, Comment> comments) {
    public Comment commentOf(DeclaredCondition condition) {
      return comments.getOrDefault(condition.name().constant(), Comment.NONE);
    }
  }
}
