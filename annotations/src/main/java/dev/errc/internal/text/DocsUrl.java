package dev.errc.internal.text;

import java.io.UnsupportedEncodingException;
import java.net.URI;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Fills in a domain's {@code docs} template. */
public final class DocsUrl {
  /** The placeholders that the template may use. */
  public static final List<String> PLACEHOLDERS =
      Collections.unmodifiableList(Arrays.asList("id", "code", "name"));

  private DocsUrl() {}

  /**
   * The URL of one error.
   *
   * @throws IllegalArgumentException if the template or the URL is malformed
   */
  public static URI of(String template, String id, int code, String name) {
    String[] values = {encode(id), Integer.toString(code), encode(name)};
    // URI accepts letters outside ASCII, which a problem's type and a header may not have.
    return URI.create(
        URI.create(Template.parse(template).fill(PLACEHOLDERS, values)).toASCIIString());
  }

  /** Percent-encodes. The colon of a default id is legal in a path, a query and a fragment. */
  private static String encode(String text) {
    try {
      return URLEncoder.encode(text, "UTF-8").replace("+", "%20").replace("%3A", ":");
    } catch (UnsupportedEncodingException everyJvmHasIt) {
      throw new AssertionError(everyJvmHasIt);
    }
  }
}
