package dev.errc.cli;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The numbers behind names such as {@code HttpStatus.NOT_FOUND}, whose sources nobody has at hand.
 */
final class HttpStatuses {
  private static final Pattern NAME =
      Pattern.compile(
          "(?:.*\\.)?(?:HttpStatus|HttpResponseStatus|Status|HttpServletResponse|HttpURLConnection)\\.(?:SC_|HTTP_(?!VERSION))?(\\w+)");

  /** Each number, then the names that Spring, Jakarta, Netty and Apache give it. */
  private static final String TABLE =
      """
      200 OK; 201 CREATED; 202 ACCEPTED; 204 NO_CONTENT; 301 MOVED_PERMANENTLY; 302 FOUND; 304 NOT_MODIFIED;
      400 BAD_REQUEST; 401 UNAUTHORIZED; 402 PAYMENT_REQUIRED; 403 FORBIDDEN; 404 NOT_FOUND;
      405 METHOD_NOT_ALLOWED; 406 NOT_ACCEPTABLE; 407 PROXY_AUTHENTICATION_REQUIRED; 408 REQUEST_TIMEOUT;
      409 CONFLICT; 410 GONE; 411 LENGTH_REQUIRED; 412 PRECONDITION_FAILED;
      413 PAYLOAD_TOO_LARGE CONTENT_TOO_LARGE REQUEST_ENTITY_TOO_LARGE REQUEST_TOO_LONG; 414 URI_TOO_LONG;
      415 UNSUPPORTED_MEDIA_TYPE; 416 REQUESTED_RANGE_NOT_SATISFIABLE; 417 EXPECTATION_FAILED; 418 I_AM_A_TEAPOT;
      422 UNPROCESSABLE_ENTITY UNPROCESSABLE_CONTENT; 423 LOCKED; 424 FAILED_DEPENDENCY; 425 TOO_EARLY;
      426 UPGRADE_REQUIRED; 428 PRECONDITION_REQUIRED; 429 TOO_MANY_REQUESTS; 451 UNAVAILABLE_FOR_LEGAL_REASONS;
      500 INTERNAL_SERVER_ERROR; 501 NOT_IMPLEMENTED; 502 BAD_GATEWAY; 503 SERVICE_UNAVAILABLE;
      504 GATEWAY_TIMEOUT; 505 HTTP_VERSION_NOT_SUPPORTED; 507 INSUFFICIENT_STORAGE""";

  private HttpStatuses() {}

  static Optional<Integer> numberOf(String source) {
    Matcher name = NAME.matcher(source);
    for (String row : name.matches() ? TABLE.split(";\\s*", -1) : new String[0]) {
      if (List.of(row.split(" ", -1)).contains(name.group(1))) {
        return Optional.of(Integer.valueOf(row.substring(0, 3)));
      }
    }
    return Optional.empty();
  }

  static Optional<Long> numberOf(Value value) {
    return value.whole().or(() -> numberOf(value.source()).map(Long::valueOf));
  }
}
