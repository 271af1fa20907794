package dev.errc.processor.write.export;

import static java.util.stream.Collectors.joining;

import dev.errc.processor.model.Exports.Comment;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Builds the text of a file in a language with C's braces and comments. */
final class Lines {
  private final StringBuilder text = new StringBuilder();
  private int depth;

  /** Adds one or more lines. Users' text belongs in the arguments, never in the format. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more dependency.
  Lines add(String format, Object... arguments) {
    return addText(String.format(Locale.ROOT, format, arguments));
  }

  /** Adds lines as they are, at the current indentation. */
  Lines addText(String lines) {
    for (String line : lines.stripTrailing().split("\n", -1)) {
      text.append(line.isEmpty() ? "" : "  ".repeat(depth)).append(line).append('\n');
    }
    return this;
  }

  Lines blank() {
    return addText("");
  }

  Lines indent() {
    depth++;
    return this;
  }

  Lines outdent() {
    depth--;
    return this;
  }

  /** Adds a documentation comment, unless it is empty. */
  Lines comment(String prose) {
    return comment(new Comment(prose, null));
  }

  /** Adds a documentation comment, with the tag that Doxygen and JSDoc have for a deprecation. */
  Lines comment(Comment comment) {
    List<String> lines = new ArrayList<>(harmless(comment.text()));
    if (comment.deprecation() != null) {
      lines.add("@deprecated " + String.join(" ", harmless(comment.deprecation())));
    }
    if (lines.size() == 1) {
      addText("/** " + lines.get(0) + " */");
    } else if (!lines.isEmpty()) {
      addText(
          lines.stream()
              .map(line -> (" * " + line).stripTrailing())
              .collect(joining("\n", "/**\n", "\n */")));
    }
    return this;
  }

  /**
   * The lines of a text, with a backslash in whatever would end the comment, start another, form a
   * trigraph or be read as a tag.
   */
  private static List<String> harmless(String prose) {
    return prose
        .strip()
        .lines()
        .map(line -> line.codePoints().mapToObj(Lines::inComment).collect(joining()))
        .map(
            line ->
                line.replaceAll(
                    "(?<=\\*)(?=/)|(?<=/)(?=\\*)|(?<=\\?\\?)(?=/)|(?<![\\w\\\\])(?=@)", "\\\\"))
        .toList();
  }

  private static String inComment(int point) {
    return isInvisible(point) && point != '\t'
        ? String.format(Locale.ROOT, "<U+%04X>", point)
        : Character.toString(point);
  }

  /**
   * Whether a character must be escaped: it could end a line, reorder the code around it on a
   * screen, or fail to be UTF-8. The ranges are spelled out, so that every JDK writes the same
   * bytes.
   */
  static boolean isInvisible(int point) {
    return Character.isISOControl(point)
        || point == 0x061c
        || point == 0x200e
        || point == 0x200f
        || (point >= 0x2028 && point <= 0x202e)
        || (point >= 0x2066 && point <= 0x2069)
        || (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE)
        || point == 0xfeff
        || point == 0xfffd;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
