package dev.errc.cli;

import static java.util.stream.Collectors.joining;

import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.AnnotationExpr;
import dev.errc.internal.text.Template;
import dev.errc.processor.model.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;

/** Writes the {@code @ErrorDomain} interfaces, and the catalog if there are several. */
final class DeclarationWriter {
  private static final int LINE_WIDTH = 100;

  private final Conversion conversion;
  private final Table table;
  private final boolean hasBridge;
  private final List<Conversion.Part> parts;

  /** How the annotation is written. The old enum may have its name. */
  private final String error;

  private DeclarationWriter(Conversion conversion, boolean hasBridge) {
    this.conversion = conversion;
    this.table = conversion.table();
    this.hasBridge = hasBridge;
    this.parts = conversion.parts();
    this.error = table.name().equals("Error") ? "dev.errc.annotation.Error" : "Error";
  }

  /** The text of each file, by its name. */
  static Map<String, String> write(Conversion conversion, boolean hasBridge) {
    DeclarationWriter writer = new DeclarationWriter(conversion, hasBridge);
    Map<String, String> files = new TreeMap<>();
    int firstRow = 0;
    for (Conversion.Part part : writer.parts) {
      files.put(part.declaration() + ".java", writer.domain(part, firstRow));
      firstRow += part.entries().size();
    }
    if (conversion.isSplit()) {
      files.put(conversion.prefix() + "Catalog.java", writer.catalog());
    }
    return files;
  }

  private String catalog() {
    String domains =
        parts.stream()
            .map(part -> part.declaration() + ".class")
            .collect(joining(", ", "domains = {", "}"));
    return JavaText.file(
        table.source(),
        List.of("import dev.errc.annotation.ErrorCatalog;"),
        annotation("", "ErrorCatalog", List.of(domains, "uniqueCodes = true"))
            + "public interface "
            + conversion.prefix()
            + "Catalog {}\n");
  }

  private String domain(Conversion.Part part, int firstRow) {
    String holder = parts.get(0).declaration() + ".";
    StringBuilder body =
        new StringBuilder(JavaText.comments(table.source().javadocOf(table.type()), ""));
    body.append(deprecation(table.type().getAnnotations(), ""))
        .append(annotation("", "ErrorDomain", settings(part)));
    List<String> code = new ArrayList<>();
    for (Columns.Attribute attribute : conversion.columns().attributes) {
      code.add(attribute.type() + " " + String.join(" ", new HashSet<>(attribute.values())));
      if (!attribute.usual().isEmpty()) {
        body.append(
            "@"
                + holder
                + attribute.annotation()
                + "("
                + spelled(attribute.usual(), attribute)
                + ")\n");
      }
    }
    body.append(table.isPublic() ? "public " : "")
        .append("interface " + part.declaration() + " {\n");
    SortedSet<String> languages = part.languages();
    List<String> members = new ArrayList<>();
    for (int i = 0; i < part.entries().size(); i++) {
      members.add(
          method(part.entries().get(i), firstRow + i, firstRow == 0 ? "" : holder, languages));
    }
    List<String> imports =
        new ArrayList<>(
            code.isEmpty() ? List.of() : table.source().importsFor(String.join(" ", code)));
    for (Columns.Attribute attribute :
        firstRow == 0 ? conversion.columns().attributes : List.<Columns.Attribute>of()) {
      members.add(
          "  @ErrorAttribute\n  @interface "
              + attribute.annotation()
              + " {\n    "
              + spelled(attribute.type(), attribute)
              + " value();\n  }\n");
      imports.add("import dev.errc.annotation.ErrorAttribute;");
    }
    // A type that an annotation of the same name hides is written in full, and needs no import.
    conversion
        .columns()
        .attributes
        .forEach(
            attribute ->
                imports.removeIf(line -> line.endsWith("." + attribute.annotation() + ";")));
    imports.add("import dev.errc.annotation.ErrorDomain;");
    if (error.equals("Error")) {
      imports.add("import dev.errc.annotation.Error;");
    }
    return JavaText.file(table.source(), imports, body + String.join("\n", members) + "}\n");
  }

  private List<String> settings(Conversion.Part part) {
    List<String> settings = new ArrayList<>();
    if (!Names.kebab(part.prefix()).matches("[a-z][a-z0-9.-]*")) {
      settings.add("name = \"errors" + (parts.size() > 1 ? parts.indexOf(part) + 1 : "") + "\"");
    }
    if (conversion.keepsName()) {
      settings.add("enumName = " + JavaText.literal(table.name()));
    }
    if (hasBridge) {
      settings.add("implementing = " + conversion.bridgeName() + ".class");
    }
    if (!conversion.idFormat().isEmpty()) {
      settings.add("idFormat = " + JavaText.literal(conversion.idFormat()));
    }
    if (!part.languages().isEmpty()) {
      settings.add(
          part.languages().stream()
              .map(JavaText::literal)
              .collect(joining(", ", "locales = {", "}")));
    }
    settings.add("exceptions = false");
    return settings;
  }

  private String method(Entry entry, int row, String holder, Set<String> languages) {
    List<String> members =
        new ArrayList<>(
            List.of(
                "code = " + entry.code(),
                "message = " + JavaText.literal(entry.message().template())));
    if (!entry.id().isEmpty()) {
      members.add("id = " + JavaText.literal(entry.id()));
    }
    if (!entry.alias().isEmpty()) {
      members.add("aliases = " + JavaText.literal(entry.alias()));
    }
    if (entry.httpStatus() != 0) {
      members.add("httpStatus = " + entry.httpStatus());
    }
    StringBuilder text =
        new StringBuilder(JavaText.comments(entry.row().comments(), "  "))
            .append(deprecation(entry.row().annotations(), "  "))
            .append(suppression(entry, languages))
            .append(annotation("  ", error, members));
    for (Columns.Attribute attribute : conversion.columns().attributes) {
      String value = attribute.values().get(row);
      if (!value.equals(attribute.usual())) {
        text.append(
            "  @" + holder + attribute.annotation() + "(" + spelled(value, attribute) + ")\n");
      }
    }
    String parameters =
        entry.message().parameters().entrySet().stream()
            .map(each -> each.getValue() + " " + each.getKey())
            .collect(joining(", "));
    return text.append("  void " + entry.method() + "(" + parameters + ");\n").toString();
  }

  /** What was so in the old catalogue should not fail a build that treats warnings as errors. */
  private static String suppression(Entry entry, Set<String> languages) {
    List<String> tags = new ArrayList<>();
    if (entry.code() == 0) {
      tags.add("\"errc:zero\"");
    }
    if (!entry.translations().keySet().containsAll(languages)) {
      tags.add("\"errc:untranslated\"");
    }
    List<String> declared = Template.parse(entry.message().template()).placeholders();
    if (entry.translations().values().stream()
        .anyMatch(text -> !Template.parse(text).placeholders().containsAll(declared))) {
      tags.add("\"errc:dropped-placeholder\"");
    }
    return tags.isEmpty()
        ? ""
        : "  @SuppressWarnings("
            + (tags.size() == 1 ? tags.get(0) : "{" + String.join(", ", tags) + "}")
            + ")\n";
  }

  /** An enum type, or one of its constants, as the declaration can name it. */
  private String spelled(String source, Columns.Attribute attribute) {
    String first = source.split("\\.", 2)[0];
    boolean isNested =
        table.type().getMembers().stream()
            .anyMatch(
                member ->
                    member instanceof TypeDeclaration<?> nested
                        && nested.getNameAsString().equals(first));
    if (isNested) {
      return (hasBridge ? conversion.bridgeName() : table.name()) + "." + source;
    }
    // The enum may be nested in a type of another file, whose name the source then leaves out.
    Optional<String> known =
        table.evaluator().type(first).flatMap(TypeDeclaration::getFullyQualifiedName);
    boolean isHidden = first.equals(attribute.annotation());
    boolean isInReach = known.isEmpty() || known.get().equals(table.source().qualified(first));
    return !isInReach
        ? known.get() + source.substring(first.length())
        : isHidden ? table.source().qualified(source) : source;
  }

  private static String deprecation(List<AnnotationExpr> annotations, String indent) {
    return annotations.stream()
        .filter(annotation -> annotation.getName().getIdentifier().equals("Deprecated"))
        .map(annotation -> indent + annotation + "\n")
        .collect(joining());
  }

  private static String annotation(String indent, String name, List<String> members) {
    String oneLine = indent + "@" + name + "(" + String.join(", ", members) + ")";
    String next = "\n" + indent + "    ";
    return (oneLine.length() <= LINE_WIDTH
            ? oneLine
            : indent + "@" + name + "(" + next + String.join("," + next, members) + ")")
        + "\n";
  }
}
