package dev.errc.processor.model;

import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns Javadoc into text for readers who have no Javadoc tool. */
public final class PlainText {
  /** The rest of an inline tag, which may hold one level of braces. */
  private static final String INLINE = "((?:[^{}]++|\\{[^{}]*+})*+)}";

  /** Only these count as tags, so that a careless {@code List<String>} stays in the text. */
  private static final String TAGS =
      "a|b|blockquote|br|caption|cite|code|dd|div|dl|dt|em|hr|i|li|ol|p|pre|span|strong|sub|sup"
          + "|table|tbody|td|th|thead|tr|tt|u|ul|var";

  private static final String ENTITY = "&(#\\d{1,7}|#[xX]\\p{XDigit}{1,6}|[a-z]+);";

  /** Group 1 is an inline tag's text, 2 and 3 are an HTML tag's name and rest, and 4 an entity. */
  private static final Pattern MARKUP =
      Pattern.compile(
          "\\{@\\w+\\s?" + INLINE + "|\\n?<(/?(?:" + TAGS + "))(\\s[^<>]*|/)?>|" + ENTITY);

  private static final Pattern LINK =
      Pattern.compile("<a\\s[^<>]*href=\"([^\"]*)\"[^<>]*>([^<]*)</a>");

  private static final Map<String, String> ENTITIES =
      Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'", "nbsp", " ");

  private PlainText() {}

  /** The text, with a blank line between paragraphs, and with a link's address after its words. */
  public static String of(String javadoc) {
    return MARKUP
        .matcher(LINK.matcher(javadoc).replaceAll("$2 ($1)"))
        .replaceAll(found -> Matcher.quoteReplacement(replacement(found)))
        .replaceAll("\\n{3,}", "\n\n")
        .strip();
  }

  private static String replacement(MatchResult found) {
    if (found.group(1) != null) {
      // DocReader wrote these two entities, also where Javadoc would not read them.
      return found.group(1).replace("&#92;", "\\").replace("&#47;", "/");
    } else if (found.group(4) != null) {
      return entity(found.group(4), found.group());
    }
    return switch (found.group(2)) {
      case "p", "pre", "/pre", "blockquote", "/blockquote", "/ul", "/ol", "/table" -> "\n\n";
      case "li" -> "\n- ";
      case "br", "hr", "tr", "dt", "dd" -> "\n";
      case "td", "th" -> " ";
      case "ul", "ol", "/li", "/p" -> "";
      default -> found.group().startsWith("\n") ? "\n" : "";
    };
  }

  private static String entity(String name, String asWritten) {
    if (!name.startsWith("#")) {
      return ENTITIES.getOrDefault(name, asWritten);
    }
    boolean isHex = Character.isLetter(name.charAt(1));
    int point = Integer.parseInt(name.substring(isHex ? 2 : 1), isHex ? 16 : 10);
    return Character.isValidCodePoint(point) ? Character.toString(point) : asWritten;
  }
}
