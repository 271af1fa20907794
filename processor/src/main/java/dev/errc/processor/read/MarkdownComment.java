package dev.errc.processor.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a {@code ///} comment into HTML that shows its text as it is. */
final class MarkdownComment {
  /** A fenced block, a code span or an indented line. Javadoc reads no tag inside any of them. */
  private static final Pattern CODE =
      Pattern.compile(
          "(?ms)^[ \\t]*+(?<fence>```++(?=[^`\\n]*+$)|~~~++).*?(?:^[ \\t]*+\\k<fence>[`~]*+[ \\t]*+$|\\z)"
              + "|(?<!`)(?<span>`++)(?:[^\\n]|\\n(?![ \\t]*+\\n)){1,500}?(?<!`)\\k<span>(?!`)"
              + "|^(?: {4,}+|[ ]*+\\t)@");

  private MarkdownComment() {}

  static String asHtml(String markdown) {
    String text = markdown.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    return CODE.matcher(text)
        .replaceAll(code -> Matcher.quoteReplacement(code.group().replace("@", "&#64;")));
  }
}
