package dev.errc.cli;

import com.github.javaparser.ast.comments.Comment;
import java.util.Collection;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Writes literals and comments. */
final class JavaText {
  private JavaText() {}

  static String literal(Object value) {
    if (value instanceof String text) {
      return '"' + escaped(text).replace("\"", "\\\"") + '"';
    } else if (value instanceof Character letter) {
      return "'" + escaped(letter.toString()).replace("'", "\\'") + "'";
    } else if (value instanceof Number number && !Double.isFinite(number.doubleValue())) {
      return (Double.isNaN(number.doubleValue()) ? "0f" : number.doubleValue() > 0 ? "1f" : "-1f")
          + " / 0";
    }
    return value + (value instanceof Long ? "L" : value instanceof Float ? "f" : "");
  }

  /** Letters of any script stay readable. The same escapes serve a properties file. */
  static String escaped(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              int named = "\\\n\r\t".indexOf(c);
              if (named >= 0) {
                escaped.append('\\').append("\\nrt".charAt(named));
              } else if (Character.isISOControl(c)
                  || Character.getType(c) == Character.SURROGATE
                  || c == 0x2028
                  || c == 0x2029) {
                escaped.append("\\u").append(HexFormat.of().toHexDigits((char) c));
              } else {
                escaped.appendCodePoint(c);
              }
            });
    return escaped.toString();
  }

  /** The comments as lines at this depth. Javadoc comes last, where the compiler looks for it. */
  static String comments(List<Comment> comments, String indent) {
    StringBuilder text = new StringBuilder();
    for (Comment comment :
        comments.stream().sorted(Comparator.comparing(Comment::isJavadocComment)).toList()) {
      List<String> lines =
          comment
              .getContent()
              .lines()
              .map(
                  line ->
                      line.replaceFirst(comment.isLineComment() ? "^ " : "^\\s*\\*+ ?", "")
                          .stripTrailing())
              .toList();
      lines = String.join("\n", lines).strip().lines().toList();
      if (!comment.isJavadocComment()) {
        lines.forEach(line -> text.append((indent + "// " + line).stripTrailing()).append('\n'));
      } else if (lines.size() == 1) {
        text.append(indent).append("/** ").append(lines.get(0)).append(" */\n");
      } else if (!lines.isEmpty()) {
        text.append(indent).append("/**\n");
        lines.forEach(line -> text.append((indent + " * " + line).stripTrailing()).append('\n'));
        text.append(indent).append(" */\n");
      }
    }
    return text.toString();
  }

  /** A whole file. */
  static String file(Source origin, Collection<String> imports, String body) {
    Set<String> sorted =
        new TreeSet<>(
            Comparator.comparing((String line) -> !line.startsWith("import static"))
                .thenComparing(line -> line.replace(";", "")));
    sorted.addAll(imports);
    return (origin.packageName().isEmpty() ? "" : "package " + origin.packageName() + ";\n\n")
        + (sorted.isEmpty() ? "" : String.join("\n", sorted) + "\n\n")
        + body;
  }
}
