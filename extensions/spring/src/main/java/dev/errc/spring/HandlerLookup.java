package dev.errc.spring;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.method.annotation.ExceptionHandlerMappingInfo;
import org.springframework.web.method.annotation.ExceptionHandlerMethodResolver;

/**
 * Finds a class's {@code @ExceptionHandler} for an exception. Spring's own lookup tries every
 * cause. This one stops at the link that decides the {@link Chain}.
 */
final class HandlerLookup extends ExceptionHandlerMethodResolver {
  HandlerLookup(Class<?> handlers) {
    super(handlers);
  }

  @Override
  public @Nullable ExceptionHandlerMappingInfo resolveExceptionMapping(
      Throwable thrown, MediaType accepted) {
    Chain chain = Chain.of(thrown).orElse(null);
    if (chain == null) {
      return super.resolveExceptionMapping(thrown, accepted);
    }
    for (Throwable link : chain.links()) {
      ExceptionHandlerMappingInfo found =
          resolveExceptionMappingByExceptionType(link.getClass(), accepted);
      if (found != null
          && (chain.decider() == Chain.Decider.SPRING
              || !isSpringsDefault(found.getHandlerMethod()))) {
        return found;
      }
    }
    return null;
  }

  /** Each stack has a class of this name. Boot's handler for problem details inherits from it. */
  private static boolean isSpringsDefault(Method handler) {
    return handler
        .getDeclaringClass()
        .getName()
        .matches("org\\.springframework\\.web\\..*\\.ResponseEntityExceptionHandler");
  }
}
