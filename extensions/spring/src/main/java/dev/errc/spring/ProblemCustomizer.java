package dev.errc.spring;

import dev.errc.CodedError;
import dev.errc.Problem;

/**
 * Adds the application's own members to each problem that it answers with. Declare any number as
 * beans. They run in their {@code @Order}.
 *
 * <pre>
 * &#64;Bean
 * ProblemCustomizer traceId() {
 *   return (problem, error) -&gt; problem.with("traceId", MDC.get("traceId"));
 * }
 * </pre>
 */
@FunctionalInterface
public interface ProblemCustomizer {
  /** Gives the problem to send. If it throws, that is logged, and the problem is sent as it was. */
  Problem customize(Problem problem, CodedError error);
}
