package dev.errc.cli.write;

import static java.util.stream.Collectors.joining;

import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.Node;
import dev.errc.cli.model.Source;
import dev.errc.cli.model.Table;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One file to write, with the header, the imports and the indentation of the old source. */
final class JavaFile {
  private static final Pattern TOKEN =
      Pattern.compile("\"(?:\\\\.|[^\"\\\\\n])*+\"|[\\p{L}\\p{N}_$]+");

  private final Table table;
  private final Source source;
  private final Set<String> added = new HashSet<>();

  /** One level of indentation. */
  final String step;

  JavaFile(Table table) {
    this.table = table;
    this.source = table.source();
    this.step = source.indentationIn(table.type());
  }

  /** Imports a type and gives its simple name, unless the old source means another type by that. */
  String use(String type) {
    int dot = type.lastIndexOf('.');
    String simple = type.substring(dot + 1);
    if (source.mentions(simple) && !source.qualified(simple).equals(type)) {
      boolean isImported =
          source.qualified(simple).equals(simple)
              && table.symbols().type(simple, table.type().getName()).isEmpty()
              && source.unit().getImports().stream()
                  .anyMatch(
                      each ->
                          each.isAsterisk()
                              && each.getNameAsString().equals(type.substring(0, dot)));
      return isImported ? simple : type;
    }
    added.add("import " + type + ";");
    return simple;
  }

  /** Fills a template in which each tab is a level of indentation. */
  @SuppressWarnings("AnnotateFormatMethod") // That annotation would be one more dependency.
  String code(String template, Object... arguments) {
    return template.replace("\t", step).formatted(arguments);
  }

  /** A member's text, at the depth of a top-level type's member. */
  String member(Node member, String text) {
    return at(1, member, text);
  }

  /** The text of a member or a statement, at this depth. */
  String at(int depth, Node node, String text) {
    String indent = step.repeat(depth);
    return indent
        + text.replaceAll("\n" + source.indentationAt(source.start(node)) + "(?=.)", "\n" + indent);
  }

  /** Comments as lines at this depth. */
  String comments(List<String> comments, int depth) {
    String indent = step.repeat(depth);
    return comments.stream()
        .map(comment -> indent + comment.replaceAll("\n(?=.)", "\n" + indent) + "\n")
        .collect(joining());
  }

  /**
   * The whole file.
   *
   * @param needsWildcards whether the body may have a name that is imported with {@code *}
   */
  String around(String body, boolean needsWildcards) {
    Set<String> words =
        TOKEN.matcher(body).results().map(MatchResult::group).collect(Collectors.toSet());
    String gone = table.type().getFullyQualifiedName().orElseThrow() + ".";
    boolean areStaticsFirst =
        source.unit().getImports().getFirst().filter(ImportDeclaration::isStatic).isPresent();
    Set<String> imports =
        new TreeSet<>(
            Comparator.comparing(
                    (String line) -> line.startsWith("import static ") != areStaticsFirst)
                .thenComparing(line -> line.replace(";", "")));
    imports.addAll(added);
    for (ImportDeclaration each : source.unit().getImports()) {
      boolean isGone = table.isReplaceable() && (each.getNameAsString() + ".").startsWith(gone);
      if (!isGone
          && (each.isAsterisk()
              ? needsWildcards
              : words.contains(each.getName().getIdentifier()))) {
        imports.add(each.toString().strip());
      }
    }
    return source.header()
        + (source.packageName().isEmpty() ? "" : "package " + source.packageName() + ";\n\n")
        + imports.stream()
            .collect(
                Collectors.groupingBy(
                    line -> line.startsWith("import static "),
                    LinkedHashMap::new,
                    joining("\n", "", "\n\n")))
            .values()
            .stream()
            .collect(joining())
        + body;
  }
}
