package dev.errc.spring;

import java.lang.reflect.Method;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.method.annotation.ExceptionHandlerMappingInfo;
import org.springframework.web.method.annotation.ExceptionHandlerMethodResolver;

/**
 * Finds a class's {@code @ExceptionHandler} for an exception. Spring's own lookup tries every
 * cause. This one stops at the link that decides the {@link Chain}.
 */
final class HandlerLookup extends ExceptionHandlerMethodResolver {
  private static final Set<Class<?>> CATCH_ALL =
      Set.of(Throwable.class, Exception.class, RuntimeException.class);

  private final Predicate<Throwable> adviceHasADefault;

  /**
   * The predicate tells whether any advice of the application has one of Spring's default handlers
   * for an exception.
   */
  HandlerLookup(Class<?> handlers, Predicate<Throwable> adviceHasADefault) {
    super(handlers);
    this.adviceHasADefault = adviceHasADefault;
  }

  @Override
  public @Nullable ExceptionHandlerMappingInfo resolveExceptionMapping(
      Throwable thrown, MediaType accepted) {
    Chain chain = Chain.of(thrown).orElse(null);
    if (chain == null) {
      return super.resolveExceptionMapping(thrown, accepted);
    }
    // errc answers in the place of such a default. A broad handler that would have lost to the
    // default must lose to errc too.
    boolean replacesADefault =
        chain.decider() == Chain.Decider.ERRC
            && (hasADefault(thrown) || adviceHasADefault.test(thrown));
    for (Throwable link :
        replacesADefault ? List.of(thrown, (Throwable) chain.error()) : chain.links()) {
      ExceptionHandlerMappingInfo found =
          resolveExceptionMappingByExceptionType(link.getClass(), accepted);
      if (found != null
          && (chain.decider() == Chain.Decider.SPRING
              || !isSpringsDefault(found.getHandlerMethod()))
          && (!replacesADefault || Collections.disjoint(found.getExceptionTypes(), CATCH_ALL))) {
        return found;
      }
    }
    return null;
  }

  boolean hasADefault(Throwable thrown) {
    Method handler = resolveMethodByExceptionType(thrown.getClass());
    return handler != null && isSpringsDefault(handler);
  }

  /** Each stack has a class of this name. Boot's handler for problem details inherits from it. */
  private static boolean isSpringsDefault(Method handler) {
    return handler
        .getDeclaringClass()
        .getName()
        .matches("org\\.springframework\\.web\\..*\\.ResponseEntityExceptionHandler");
  }
}
