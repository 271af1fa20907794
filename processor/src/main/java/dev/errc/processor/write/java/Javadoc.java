package dev.errc.processor.write.java;

import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Doc;
import dev.errc.processor.model.Names;
import java.util.List;

/** Composes doc comments. */
final class Javadoc {
  private Javadoc() {}

  /** The declaration's own description, then a generated paragraph, then its tags. */
  static String of(Doc doc, String generated) {
    return withDescription(doc, generated) + "\n" + tags(doc);
  }

  static String of(DeclaredError error) {
    return summary(error) + "\n" + tags(error.doc());
  }

  /** An error's description, code and message. */
  static String summary(DeclaredError error) {
    return withDescription(error.doc(), "Code " + error.code() + ": " + text(error.message()));
  }

  /** The comment of a method that only gives a value. The short form can hold only a phrase. */
  static String returning(String value) {
    for (String beyondPhrase : List.of("\n", ". ", "<", "{", "}")) {
      if (value.contains(beyondPhrase)) {
        return "Gives the argument.\n\n@return " + value;
      }
    }
    return "{@return " + Names.without(value, ".") + "}";
  }

  private static String withDescription(Doc doc, String generated) {
    return doc.description().isEmpty() ? generated : doc.description() + "\n\n<p>" + generated;
  }

  /**
   * The tags that are copied from a declaration: {@code @see}, {@code @since} and its deprecation.
   */
  static String tags(Doc doc) {
    String deprecation = deprecation(doc);
    return doc.tags() + (deprecation.isEmpty() && !doc.tags().isEmpty() ? "\n" : deprecation);
  }

  /** The {@code @deprecated} tag, or nothing. */
  static String deprecation(Doc doc) {
    Doc.Deprecation deprecation = doc.deprecation();
    if (deprecation == null) {
      return "";
    }
    return "\n@deprecated "
        + (deprecation.reason().isEmpty() ? "Its declaration is deprecated." : deprecation.reason())
        + "\n";
  }

  /** Plain text on one line, in which nothing starts a tag, an escape or the comment's end. */
  static String text(String plain) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      switch (c) {
        case '&' -> text.append("&amp;");
        case '<' -> text.append("&lt;");
        case '>' -> text.append("&gt;");
        case '@', '\\' -> text.append("&#").append((int) c).append(';');
        case '/' -> text.append(i > 0 && plain.charAt(i - 1) == '*' ? "&#47;" : "/");
        default ->
            text.append(Character.isISOControl(c) || c == '\u2028' || c == '\u2029' ? ' ' : c);
      }
    }
    return text.toString().strip();
  }
}
