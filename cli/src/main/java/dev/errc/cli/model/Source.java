package dev.errc.cli.model;

import com.github.javaparser.JavaToken;
import com.github.javaparser.Position;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A parsed Java file, and its text. Members move as text, so that they stay as they were typed. */
public final class Source {
  private final Path file;
  private final String text;
  private final Charset charset;
  private final String lineEnd;
  private final CompilationUnit unit;
  private final List<Integer> lineStarts = new ArrayList<>(List.of(0));
  private final NavigableMap<Integer, String> comments = new TreeMap<>();
  private final Set<String> words = new HashSet<>();

  /** The text has line feeds only. The charset is the one in which javac must be given it. */
  public Source(Path file, String text, Charset charset, String lineEnd, CompilationUnit unit) {
    this.lineEnd = lineEnd;
    this.file = file;
    this.text = text;
    this.charset = charset;
    this.unit = unit;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      lineStarts.add(end + 1);
    }
    JavaToken first = unit.getTokenRange().orElseThrow().getBegin().findFirstToken();
    for (JavaToken token = first; token != null; token = token.getNextToken().orElse(null)) {
      if (token.getCategory().isComment()) {
        comments.put(offset(token.getRange().orElseThrow().begin), token.getText().stripTrailing());
      } else if (token.getCategory().isIdentifier()) {
        words.add(token.getText());
      }
    }
  }

  public Path file() {
    return file;
  }

  public String text() {
    return text;
  }

  public Charset charset() {
    return charset;
  }

  /** How the file ended its lines. */
  public String lineEnd() {
    return lineEnd;
  }

  public CompilationUnit unit() {
    return unit;
  }

  public String packageName() {
    return unit.getPackageDeclaration().map(declared -> declared.getNameAsString()).orElse("");
  }

  /** Whether the code has this name anywhere. */
  public boolean mentions(String name) {
    return words.contains(name);
  }

  public Report.Place placeOf(Node node) {
    return new Report.Place(file, node.getBegin().orElseThrow().line);
  }

  public int start(Node node) {
    return offset(node.getBegin().orElseThrow());
  }

  public int end(Node node) {
    return offset(node.getEnd().orElseThrow()) + 1;
  }

  /** Where the first such token behind a node ends. */
  public int endOfNext(Node node, String wanted) {
    JavaToken token = node.getTokenRange().orElseThrow().getEnd();
    do {
      token = token.getNextToken().orElseThrow();
    } while (!token.getText().equals(wanted));
    return offset(token.getRange().orElseThrow().end) + 1;
  }

  /** Where a member ends, with its comma and any comment that follows on its last line. */
  public int endWithComment(Node member) {
    int end = end(member);
    Map.Entry<Integer, String> next = comments.ceilingEntry(end);
    boolean isBehind =
        next != null
            && next.getKey() - end < 200
            && text.substring(end, next.getKey()).matches("[,; \t]*")
            && (!next.getValue().startsWith("/*")
                || text.startsWith("\n", next.getKey() + next.getValue().length()));
    return (next != null && isBehind) ? next.getKey() + next.getValue().length() : end;
  }

  /** Where an enum's constants end, with the comments behind them that no member has. */
  public int endOfConstants(EnumDeclaration type) {
    if (type.getMembers().isEmpty()) {
      return end(type);
    }
    int end = endOfNext(type.getEntries().getLast().orElseThrow(), ";");
    for (Map.Entry<Integer, String> comment :
        comments.subMap(end, start(type.getMember(0))).entrySet()) {
      int behind = comment.getKey() + comment.getValue().length();
      boolean isLoose =
          !comment.getValue().startsWith("/**")
              && text.substring(behind, start(type.getMember(0))).matches("(?s)[ \t]*\n[ \t]*\n.*");
      end = (isLoose || !text.substring(end, behind).contains("\n")) ? behind : end;
    }
    return end;
  }

  /** The comments that start in this part of the text, each without its indentation. */
  public List<String> comments(int from, int to) {
    return comments.subMap(Math.min(from, to), to).entrySet().stream()
        .map(each -> each.getValue().replace("\n" + indentationAt(each.getKey()), "\n"))
        .toList();
  }

  /** The comments that stand directly above a declaration, or among its annotations. */
  public List<String> commentsAbove(TypeDeclaration<?> type) {
    int from = start(type);
    for (Map.Entry<Integer, String> above :
        comments.headMap(from, false).descendingMap().entrySet()) {
      if (!text.substring(above.getKey() + above.getValue().length(), from).isBlank()) {
        break;
      }
      from = above.getKey();
    }
    return comments(from, start(type.getName()));
  }

  /** What stands before the package or the first import: usually a licence. */
  public String header() {
    return Stream.<Node>concat(unit.getPackageDeclaration().stream(), unit.getImports().stream())
        .findFirst()
        .map(first -> text.substring(0, start(first)).stripLeading())
        .orElse("");
  }

  /** The white space at the start of the line that has this offset. */
  public String indentationAt(int offset) {
    int found = Collections.binarySearch(lineStarts, offset);
    int start = lineStarts.get(found >= 0 ? found : -found - 2);
    int end = start;
    while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
      end++;
    }
    return text.substring(start, end);
  }

  /** One level of indentation, as this type's members have it. */
  public String indentationIn(TypeDeclaration<?> type) {
    String outer = indentationAt(start(type));
    return type.getChildNodes().stream()
        .filter(BodyDeclaration.class::isInstance)
        .map(member -> indentationAt(start(member)))
        .filter(inner -> inner.length() > outer.length())
        .findFirst()
        .map(inner -> inner.substring(outer.length()))
        .orElse("  ");
  }

  /** The qualified name of a type as this file writes it, if the file imports it by name. */
  public String qualified(String type) {
    String first = type.split("\\.", 2)[0];
    return unit.getImports().stream()
        .filter(each -> !each.isAsterisk() && each.getName().getIdentifier().equals(first))
        .map(each -> each.getNameAsString() + type.substring(first.length()))
        .findFirst()
        .orElse(type);
  }

  private int offset(Position position) {
    return lineStarts.get(position.line - 1) + position.column - 1;
  }
}
