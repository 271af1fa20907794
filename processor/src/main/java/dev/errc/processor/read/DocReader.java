package dev.errc.processor.read;

import static java.util.stream.Collectors.joining;

import dev.errc.processor.compiler.DocComment;
import dev.errc.processor.model.Doc;
import dev.errc.processor.model.PlainText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Reads a doc comment, and rewrites what would not be valid in another file. */
final class DocReader {
  /** A reference depends on the imports and members around it, so it becomes plain code. */
  private static final Pattern REFERENCE =
      Pattern.compile(
          "\\{@(?:link|linkplain|value)\\s+#?((?:[^\\s(){}]|\\([^(){}]*\\))++)\\s*+((?:[^{}]|\\{[^{}]*})*+)}");

  /** It matches inline tags too, so that what is inside them is passed over. */
  private static final Pattern HEADING_OR_ANCHOR =
      Pattern.compile("(?i)\\{@(?:[^{}]++|\\{[^{}]*+})*+}|</?h[1-6]\\b[^>]*>|<[a-z]+\\s[^>]*>");

  private static final Pattern SEE_REFERENCE = Pattern.compile("(?s)@see\\s+#?([^\\s\"<].*)");

  /** What would start markup in a quoted text, or end the text or the comment. */
  private static final Pattern NOT_IN_QUOTES = Pattern.compile("[&<>\"@\\\\/]");

  private static final Pattern BLOCK_TAG = Pattern.compile("(?s)@(\\w+)\\s*(.*)");
  private static final Pattern UNICODE_ESCAPE = Pattern.compile("\\\\(?=u|[^\\x00-\\x7f])");

  private DocReader() {}

  static Doc read(Reading reading, Element element) {
    DocComment comment = reading.compilation.sources().docComment(element);
    List<String> blocks = comment == null ? List.of("") : blocks(portable(comment));
    blocks.forEach(reading::addToChecksum);
    Map<String, String> parameters = new HashMap<>();
    StringBuilder tags = new StringBuilder();
    String reason = "";
    for (String block : blocks.subList(1, blocks.size())) {
      Matcher tag = BLOCK_TAG.matcher(block);
      if (tag.matches() && tag.group(1).equals("deprecated")) {
        reason = tag.group(2);
      } else if (tag.matches() && tag.group(1).matches("see|since")) {
        tags.append('\n').append(portableTag(block));
      } else if (tag.matches() && tag.group(1).equals("param")) {
        String[] nameAndText = tag.group(2).split("\\s+", 2);
        if (nameAndText.length == 2) {
          parameters.put(nameAndText[0], nameAndText[1]);
        }
      }
    }
    Doc.Deprecation deprecation = null;
    if (reading.compilation.elements().isDeprecated(element)) {
      AnnotationValues deprecated = reading.annotation(element, Deprecated.class);
      deprecation =
          new Doc.Deprecation(
              deprecated.string("since"),
              deprecated.get("forRemoval", Boolean.class, false),
              reason);
    }
    return new Doc(blocks.get(0), Map.copyOf(parameters), tags.toString(), deprecation);
  }

  /** A comment with all its tags, but for the {@code @param} of one parameter. */
  static String whole(Reading reading, Element element, @Nullable String leftOut) {
    DocComment comment = reading.compilation.sources().docComment(element);
    if (comment == null) {
      return "";
    }
    List<String> blocks = blocks(portable(comment));
    String tags =
        blocks.stream()
            .skip(1)
            .filter(
                tag ->
                    leftOut == null
                        || !tag.matches("(?s)@param\\s+" + Pattern.quote(leftOut) + "(\\s.*)?"))
            .map(DocReader::portableTag)
            .collect(joining("\n"));
    return (blocks.get(0) + "\n\n" + tags).strip();
  }

  /** A {@code @see} that names a type or a member becomes one that only has the text. */
  private static String portableTag(String block) {
    Matcher see = SEE_REFERENCE.matcher(block);
    if (!see.matches()) {
      return block;
    }
    String text = PlainText.of(see.group(1)).replaceAll("\\s+", " ");
    return "@see \""
        + NOT_IN_QUOTES.matcher(text).replaceAll(c -> "&#" + (int) c.group().charAt(0) + ";")
        + "\"";
  }

  private static String portable(DocComment comment) {
    String html = comment.markdown() ? MarkdownComment.asHtml(comment.text()) : comment.text();
    String unlinked =
        REFERENCE
            .matcher(html.replace("{@inheritDoc}", ""))
            .replaceAll(link -> link.group(2).isEmpty() ? "{@code $1}" : "$2");
    return UNICODE_ESCAPE
        .matcher(withoutPlaces(unlinked))
        .replaceAll("&#92;")
        .replace("*/", "*&#47;");
  }

  /**
   * A heading's level depends on where its comment stands, and an anchor may stand only once. The
   * comment is copied to several places, so headings become bold text and anchors lose their names.
   */
  private static String withoutPlaces(String html) {
    return HEADING_OR_ANCHOR
        .matcher(html)
        .replaceAll(
            found -> {
              String tag = found.group();
              if (tag.startsWith("{")) {
                return "$0";
              } else if (tag.matches("(?is)</?h\\d.*")) {
                return tag.startsWith("</") ? "</b><br>" : "<b>";
              }
              return Matcher.quoteReplacement(tag.replaceAll("(?i)\\s+(?:id|name)=\"[^\"]*\"", ""));
            });
  }

  /** The description, then each block tag. Compilers differ in the indentation that they keep. */
  private static List<String> blocks(String comment) {
    List<String> blocks = new ArrayList<>();
    StringBuilder block = new StringBuilder();
    int preformattedIndent = -1;
    int openBraces = 0;
    for (String line : comment.lines().toList()) {
      String bare = line.strip();
      int indent = line.length() - line.stripLeading().length();
      if (preformattedIndent >= 0) {
        block.append(" ".repeat(bare.isEmpty() ? 0 : Math.max(0, indent - preformattedIndent)));
      } else if (bare.startsWith("@") && openBraces == 0) {
        blocks.add(block.toString().strip());
        block.setLength(0);
      }
      block.append(bare).append('\n');
      openBraces = openBracesAfter(bare, openBraces);
      if (bare.contains("</pre>")) {
        preformattedIndent = -1;
      } else if (bare.contains("<pre>") || bare.contains("{@snippet")) {
        preformattedIndent = indent;
      } else if (bare.equals("}") && indent <= preformattedIndent && block.indexOf("<pre>") < 0) {
        preformattedIndent = -1;
      }
    }
    blocks.add(block.toString().strip());
    return blocks;
  }

  /**
   * How many braces of inline tags are open at the end of a line. Inside one, a line that starts
   * with an at sign is no block tag.
   */
  private static int openBracesAfter(String line, int before) {
    int open = before;
    for (int i = 0; i < line.length(); i++) {
      if (line.charAt(i) == '{' && (open > 0 || line.startsWith("{@", i))) {
        open++;
      } else if (line.charAt(i) == '}' && open > 0) {
        open--;
      }
    }
    return open;
  }
}
