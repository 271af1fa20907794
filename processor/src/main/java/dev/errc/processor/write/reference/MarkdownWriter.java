package dev.errc.processor.write.reference;

import static java.util.stream.Collectors.joining;

import dev.errc.processor.model.Attribute;
import dev.errc.processor.model.ConditionName;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Doc;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Parameter;
import dev.errc.processor.model.Text;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;

/** Writes a domain's page of the reference. */
final class MarkdownWriter {
  /** What can start markup within a line, in CommonMark or on GitHub. */
  private static final String MARKUP = "\\`*_[]<>&|~#$";

  private final StringBuilder page = new StringBuilder();

  private MarkdownWriter() {}

  static String write(Domain domain) {
    MarkdownWriter writer = new MarkdownWriter();
    writer.line("# Errors of the ", domain.name() + " domain");
    writer.line("\nGenerated from ", domain.origin().qualifiedName() + ".");
    domain.errorsByCode().forEach(error -> writer.section(domain, error));
    if (!domain.retired().isEmpty()) {
      writer.line(
          "\n## Retired codes\n\nNo longer in use: ",
          domain.retired().stream().map(String::valueOf).collect(joining(", ")));
    }
    return writer.page.toString();
  }

  private void section(Domain domain, DeclaredError error) {
    line("\n## ", domain.idOf(error) + " " + error.constant());
    line("\n- **Message:** ", error.messageText());
    fact("Help", error.help());
    fact("Code", String.valueOf(error.code()));
    fact("Aliases", listed(error.aliases(), Text::value));
    fact("Parameters", listed(error.parameters(), MarkdownWriter::describe));
    fact("Kind", error.kind().name());
    fact("Conditions", listed(error.conditions(), ConditionName::label));
    fact("HTTP status", String.valueOf(error.effectiveHttpStatus()));
    for (Attribute attribute : domain.enumShape().attributes()) {
      fact(
          escaped(attribute.name()),
          attribute.valueOf(error).map(Attribute.Value::text).orElse(""));
    }
    Doc.Deprecation deprecation = error.doc().deprecation();
    if (deprecation != null) {
      fact("Status", (deprecation.summary() + ". " + deprecation.plainReason()).strip());
    }
  }

  private static <T> String listed(List<T> items, Function<T, String> text) {
    StringJoiner list = new StringJoiner(", ");
    for (T item : items) {
      list.add(text.apply(item));
    }
    return list.toString();
  }

  /** A Java name can have only these two of Markdown's special characters. */
  private static String escaped(String name) {
    return name.replace("_", "\\_").replace("$", "\\$");
  }

  private static String describe(Parameter parameter) {
    return parameter.name()
        + " ("
        + parameter.typeName()
        + (parameter.sensitive() ? ", sensitive)" : ")");
  }

  private void fact(String label, String text) {
    if (!text.isBlank()) {
      line("- **" + label + ":** ", text);
    }
  }

  /** The text never starts a line, so only inline markup needs escaping. */
  private void line(String markup, String text) {
    page.append(markup);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || c == '\r') {
        page.append(text.startsWith("\r\n", i) ? "" : "<br>");
      } else if (Character.isISOControl(c)) {
        page.append("&#").append((int) c).append(';');
      } else {
        page.append(MARKUP.indexOf(c) >= 0 && !isUnderscoreInWord(text, i) ? "\\" : "").append(c);
      }
    }
    page.append('\n');
  }

  private static boolean isUnderscoreInWord(String text, int at) {
    return text.charAt(at) == '_'
        && at > 0
        && at + 1 < text.length()
        && Character.isLetterOrDigit(text.charAt(at - 1))
        && Character.isLetterOrDigit(text.charAt(at + 1));
  }
}
