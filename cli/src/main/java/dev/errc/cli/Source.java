package dev.errc.cli;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.comments.Comment;
import com.github.javaparser.ast.expr.SimpleName;
import dev.errc.processor.model.Names;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A parsed Java file.
 *
 * @param comments by the line on which each ends
 */
record Source(Path file, CompilationUnit unit, NavigableMap<Integer, List<Comment>> comments) {
  static Source parse(Path file, @Nullable Charset codePage) {
    String text = TextFile.read(file, codePage).orElseThrow(() -> TextFile.unreadable(file));
    ParserConfiguration configuration =
        new ParserConfiguration()
            .setLanguageLevel(ParserConfiguration.LanguageLevel.JAVA_21)
            .setPreprocessUnicodeEscapes(true)
            .setAttributeComments(false);
    ParseResult<CompilationUnit> result = new JavaParser(configuration).parse(text);
    if (!result.isSuccessful()) {
      var problem = result.getProblem(0);
      int line =
          problem
              .getLocation()
              .flatMap(tokens -> tokens.getBegin().getRange())
              .map(range -> range.begin.line)
              .orElse(1);
      String cause =
          problem
              .getMessage()
              .lines()
              .findFirst()
              .orElse("")
              .replaceFirst(", expected one of.*", "");
      throw new Refusal(
          file + ":" + line + " is not valid Java: " + cause + ". Give a source that compiles.");
    }
    NavigableMap<Integer, List<Comment>> comments = new TreeMap<>();
    for (Comment comment : result.getCommentsCollection().orElseThrow().getComments()) {
      comments.computeIfAbsent(lastLine(comment), first -> new ArrayList<>()).add(comment);
    }
    return new Source(file, result.getResult().orElseThrow(), comments);
  }

  String packageName() {
    return unit.getPackageDeclaration().map(declared -> declared.getNameAsString()).orElse("");
  }

  /** Whether the code has this name anywhere outside its imports. */
  boolean mentions(String name) {
    return unit.findFirst(SimpleName.class, each -> each.getIdentifier().equals(name)).isPresent();
  }

  Report.Place placeOf(Node node) {
    return new Report.Place(file, firstLine(node));
  }

  /**
   * The comments of a member: those since the line where the one before it ends, and any behind it.
   */
  List<Comment> commentsOf(Node member, int previousEnd) {
    int from = Math.min(previousEnd + 1, firstLine(member));
    return comments.subMap(from, true, lastLine(member), true).values().stream()
        .flatMap(List::stream)
        .filter(comment -> firstLine(comment) > previousEnd || isJustBefore(comment, member))
        .toList();
  }

  /** The Javadoc that ends on the line above a declaration. */
  List<Comment> javadocOf(Node declaration) {
    return comments.getOrDefault(firstLine(declaration) - 1, List.of()).stream()
        .filter(Comment::isJavadocComment)
        .toList();
  }

  private static boolean isJustBefore(Comment comment, Node member) {
    return comment.isJavadocComment()
        && comment.getEnd().orElseThrow().isBefore(member.getBegin().orElseThrow());
  }

  /**
   * The qualified name of a type as this file writes it, if the file imports it or has a package.
   */
  String qualified(String type) {
    String first = type.split("\\.", 2)[0];
    for (ImportDeclaration imported : unit.getImports()) {
      if (!imported.isAsterisk() && imported.getName().getIdentifier().equals(first)) {
        return imported.getNameAsString() + type.substring(first.length());
      }
    }
    return Character.isLowerCase(type.charAt(0)) ? type : Names.qualified(packageName(), type);
  }

  /** This file's imports that some code may need, as lines. */
  List<String> importsFor(String code) {
    Set<String> words = new HashSet<>(List.of(code.split("[^\\p{L}\\p{N}_$]+", -1)));
    return unit.getImports().stream()
        .filter(
            imported -> imported.isAsterisk() || words.contains(imported.getName().getIdentifier()))
        .map(imported -> imported.toString().strip())
        .toList();
  }

  static int firstLine(Node node) {
    return node.getBegin().map(position -> position.line).orElse(1);
  }

  static int lastLine(Node node) {
    // A line comment takes its line feed along, but stands on one line.
    return node instanceof com.github.javaparser.ast.comments.LineComment
        ? firstLine(node)
        : node.getEnd().map(position -> position.line).orElse(1);
  }
}
