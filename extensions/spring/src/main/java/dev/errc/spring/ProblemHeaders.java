package dev.errc.spring;

import dev.errc.CodedError;
import org.springframework.http.HttpHeaders;

/**
 * Adds headers to the answer for a coded error. Declare any number as beans.
 *
 * <pre>
 * &#64;Bean
 * ProblemHeaders retryAfter() {
 *   return (error, headers) -&gt; {
 *     if (error.is(ErrorKind.UNAVAILABLE)) headers.set("Retry-After", "30");
 *   };
 * }
 * </pre>
 */
@FunctionalInterface
public interface ProblemHeaders {
  /** Adds to the headers, which then replace any of the same names on the response. */
  void addTo(CodedError error, HttpHeaders headers);
}
