package dev.errc.grpc;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Makes a message fit for a trailer. */
final class Texts {
  /** As it travels in a header, where a byte outside ASCII takes three. */
  private static final int MAX_BYTES = 1000;

  private Texts() {}

  static String shortened(String message) {
    int bytes = 0;
    for (int i = 0; i < message.length(); i = message.offsetByCodePoints(i, 1)) {
      int c = message.codePointAt(i);
      bytes +=
          (c >= ' ' && c < '~' && c != '%')
              ? 1
              : 3 * new String(Character.toChars(c)).getBytes(UTF_8).length;
      if (bytes > MAX_BYTES) {
        return message.substring(0, i) + "... <cut>";
      }
    }
    return message;
  }

  /**
   * HTTP/2 forbids white space at either end of a header. grpc-java escapes all of it but the
   * space.
   */
  static String withoutOuterSpaces(String message) {
    int start = 0;
    int end = message.length();
    while (start < end && message.charAt(start) == ' ') {
      start++;
    }
    while (start < end && message.charAt(end - 1) == ' ') {
      end--;
    }
    return message.substring(start, end);
  }
}
