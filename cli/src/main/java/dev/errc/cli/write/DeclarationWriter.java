package dev.errc.cli.write;

import static java.util.stream.Collectors.joining;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.AnnotationExpr;
import dev.errc.cli.model.Entry;
import dev.errc.cli.model.JavaText;
import dev.errc.cli.model.Plan;
import dev.errc.cli.model.Rules;
import dev.errc.cli.model.Source;
import dev.errc.cli.model.Table;
import dev.errc.cli.model.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;

/** Writes one {@code @ErrorDomain} interface. */
final class DeclarationWriter {
  private static final int LINE_WIDTH = 100;

  private final Plan plan;
  private final Table table;
  private final Plan.Part part;
  private final Mover mover;
  private final Spelling spelling;
  private final JavaFile file;

  /** The interface that declares the attributes, with a dot. */
  private final String holder;

  private final List<String> members = new ArrayList<>();
  private final StringBuilder usualValues = new StringBuilder();

  /** Writes the errors at once, so that the companion knows which of its members they name. */
  DeclarationWriter(Plan plan, Plan.Part part, int firstRow, Mover mover) {
    this.plan = plan;
    this.table = plan.table();
    this.part = part;
    this.mover = mover;
    this.file = new JavaFile(table);
    this.spelling = new Spelling(mover);
    this.holder = plan.parts().get(0).declaration() + ".";
    Set<String> languages = part.languages();
    for (int i = 0; i < part.entries().size(); i++) {
      members.add(
          method(part.entries().get(i), firstRow + i, firstRow == 0 ? "" : holder, languages));
    }
    addLastComments();
    for (Plan.Attribute attribute : plan.attributes()) {
      if (attribute.usual() != null) {
        usualValues.append(
            "@" + holder + attribute.annotation() + "(" + spelling.of(attribute.usual()) + ")\n");
      }
      if (firstRow == 0) {
        Table.Column column = attribute.column();
        String type =
            (column.isPrimitiveOrText() || column.written() == null)
                ? column.plainType()
                : mover.text(column.written());
        members.add(
            file.code(
                "\t@%s\n\t@interface %s {\n\t\t%s value();\n\t}\n",
                file.use("dev.errc.annotation.ErrorAttribute"), attribute.annotation(), type));
      }
    }
  }

  String write(boolean hasCompanion, boolean hasBridge) {
    List<String> interfaces = new ArrayList<>();
    plan.members().interfaces().stream()
        .filter(parent -> !BridgeWriter.mustExtend(parent))
        .forEach(parent -> interfaces.add(mover.text(parent) + ".class"));
    if (hasBridge) {
      interfaces.add(plan.bridgeName() + ".class");
    }
    List<String> settings = new ArrayList<>();
    if (!Rules.domain(part.prefix()).matches("[a-z][a-z0-9.-]*")) {
      settings.add(
          "name = \"errors"
              + (plan.isSplit() ? part.prefix().substring(plan.prefix().length()) : "")
              + "\"");
    }
    if (table.isReplaceable()) {
      settings.add("enumName = " + JavaText.literal(table.name()));
    }
    if (!interfaces.isEmpty()) {
      settings.add("implementing = " + array(interfaces));
    }
    if (hasCompanion) {
      settings.add("companion = " + plan.companionName() + ".class");
    }
    if (!plan.idFormat().isEmpty()) {
      settings.add("idFormat = " + JavaText.literal(plan.idFormat()));
    }
    if (!part.languages().isEmpty()) {
      settings.add("locales = " + array(part.languages().stream().map(JavaText::literal).toList()));
    }
    settings.add("exceptions = false");
    String body =
        linked(file.comments(table.source().commentsAbove(table.type()), 0))
            + deprecation(table.type().getAnnotations(), "")
            + annotation("", file.use("dev.errc.annotation.ErrorDomain"), settings)
            + usualValues
            + (table.isPublic() ? "public " : "")
            + "interface "
            + part.declaration()
            + " {\n"
            + String.join("\n", members)
            + "}\n";
    return file.around(
        body, spelling.hasNamedSomething() || !plan.members().interfaces().isEmpty());
  }

  /**
   * A Javadoc link such as {@code #of(int)} meant a member of the old type, which it must now name.
   */
  private String linked(String comments) {
    return comments.replaceAll(
        "(@(?:link|linkplain|see|value)\\s+)#",
        "$1" + Matcher.quoteReplacement(mover.oldType()) + "#");
  }

  /** Those behind the last constant: often errors that were taken out. */
  private void addLastComments() {
    if (table.isReplaceable()) {
      Source source = table.source();
      Node last = table.type().asEnumDeclaration().getEntries().getLast().orElseThrow();
      int end = source.endOfConstants(table.type().asEnumDeclaration());
      String comments = file.comments(source.comments(source.endWithComment(last), end), 1);
      if (!comments.isEmpty()) {
        members.add(comments);
      }
    }
  }

  private String method(Entry entry, int row, String owner, Set<String> languages) {
    List<String> settings =
        new ArrayList<>(
            List.of(
                "code = " + spelling.ofInt(entry.code()),
                "message = " + spelling.ofMessage(entry, table)));
    Value id = entry.id();
    if (id != null
        && (Spelling.namesAConstant(id)
            || plan.idFormat().isEmpty()
            || !Rules.id(plan.idFormat(), entry.number()).equals(id.constant()))) {
      settings.add("id = " + spelling.of(id));
    }
    if (entry.httpStatus() != null) {
      settings.add("httpStatus = " + spelling.ofInt(entry.httpStatus()));
    }
    if (!Rules.constant(entry.method()).equals(entry.constant())) {
      settings.add("constant = " + JavaText.literal(entry.constant()));
    }

    // Javadoc comes last, where the compiler looks for it.
    List<String> comments =
        entry.row().comments().stream()
            .sorted(Comparator.comparing(comment -> comment.matches("(?s)(/\\*\\*|///).*")))
            .toList();
    StringBuilder text =
        new StringBuilder(linked(file.comments(comments, 1)))
            .append(deprecation(entry.row().annotations(), file.step))
            .append(suppression(entry, languages))
            .append(annotation(file.step, file.use("dev.errc.annotation.Error"), settings));
    for (Plan.Attribute attribute : plan.attributes()) {
      Value value = attribute.values().get(row);
      if (attribute.usual() == null || !value.key().equals(attribute.usual().key())) {
        text.append(file.code("\t@%s%s(%s)\n", owner, attribute.annotation(), spelling.of(value)));
      }
    }
    String parameters =
        entry.message().parameters().entrySet().stream()
            .map(each -> each.getValue() + " " + each.getKey())
            .collect(joining(", "));
    return text.append(file.code("\tvoid %s(%s);\n", entry.method(), parameters)).toString();
  }

  /** What was so in the old catalogue should not fail a build that treats warnings as errors. */
  private String suppression(Entry entry, Set<String> languages) {
    List<String> tags = new ArrayList<>();
    if (entry.number() == 0) {
      tags.add("\"errc:zero\"");
    }
    if (!entry.translations().keySet().containsAll(languages)) {
      tags.add("\"errc:untranslated\"");
    }
    List<String> declared = Rules.placeholders(entry.message().template());
    if (entry.translations().values().stream()
        .anyMatch(text -> !Rules.placeholders(text).containsAll(declared))) {
      tags.add("\"errc:dropped-placeholder\"");
    }
    return tags.isEmpty() ? "" : file.code("\t@SuppressWarnings(%s)\n", array(tags));
  }

  private static String array(List<String> items) {
    return items.size() == 1 ? items.get(0) : "{" + String.join(", ", items) + "}";
  }

  private static String deprecation(List<AnnotationExpr> annotations, String indent) {
    return annotations.stream()
        .filter(annotation -> annotation.getName().getIdentifier().equals("Deprecated"))
        .map(annotation -> indent + annotation + "\n")
        .collect(joining());
  }

  private String annotation(String indent, String name, List<String> settings) {
    String oneLine = indent + "@" + name + "(" + String.join(", ", settings) + ")";
    String next = "\n" + indent + file.step.repeat(2);
    return (oneLine.length() <= LINE_WIDTH
            ? oneLine
            : indent + "@" + name + "(" + next + String.join("," + next, settings) + ")")
        + "\n";
  }
}
