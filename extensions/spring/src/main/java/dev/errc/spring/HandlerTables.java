package dev.errc.spring;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.annotation.ExceptionHandlerMethodResolver;

/**
 * The two tables in which Spring keeps the {@code @ExceptionHandler} methods of controllers and of
 * advice. MVC and WebFlux have the same two. Neither has a setting for how far down the causes a
 * lookup goes, so errc puts its {@link HandlerLookup} into these private fields.
 */
record HandlerTables(
    Map<Class<?>, ExceptionHandlerMethodResolver> ofControllers,
    Map<ControllerAdviceBean, ExceptionHandlerMethodResolver> ofAdvice) {

  /**
   * Makes the tables of an object follow the rule.
   *
   * @param path the fields that lead from the object to the one that has the tables, each with a
   *     dot
   * @return null if this version of Spring does not have them
   */
  @SuppressWarnings("unchecked") // The fields are declared with these types.
  static @Nullable HandlerTables install(Object owner, String path, ListableBeanFactory beans) {
    HandlerTables tables;
    try {
      DirectFieldAccessor fields = new DirectFieldAccessor(owner);
      tables =
          new HandlerTables(
              (Map<Class<?>, ExceptionHandlerMethodResolver>)
                  requireNonNull(fields.getPropertyValue(path + "exceptionHandlerCache")),
              (Map<ControllerAdviceBean, ExceptionHandlerMethodResolver>)
                  requireNonNull(fields.getPropertyValue(path + "exceptionHandlerAdviceCache")));
    } catch (BeansException | ClassCastException changed) {
      Answers.LOG.warn(
          "errc does not know this version of Spring, so an @ExceptionHandler may be chosen for a cause that should stay hidden. Upgrade errc.",
          changed);
      return null;
    }
    tables.ofAdvice.replaceAll(
        (advice, springs) ->
            new HandlerLookup(requireNonNull(advice.getBeanType()), tables::adviceHasADefault));
    Stream.of(beans.getBeanNamesForAnnotation(Controller.class))
        .flatMap(name -> Stream.ofNullable(beans.getType(name)))
        .forEach(type -> tables.addController(ClassUtils.getUserClass(type)));
    return tables;
  }

  private boolean adviceHasADefault(Throwable thrown) {
    return ofAdvice.values().stream()
        .anyMatch(lookup -> lookup instanceof HandlerLookup ours && ours.hasADefault(thrown));
  }

  private void addController(Class<?> type) {
    try {
      ofControllers.put(type, new HandlerLookup(type, this::adviceHasADefault));
    } catch (IllegalStateException ambiguous) {
      // Spring reports this only when the controller fails, so it must not stop the start.
      Answers.LOG.warn(
          "The @ExceptionHandler methods of " + type.getName() + " are unusable", ambiguous);
    }
  }

  /**
   * Whether the application has a handler for an exception of a controller, or of no controller.
   */
  boolean hasHandler(@Nullable Class<?> controller, Throwable thrown) {
    return Stream.concat(
            Stream.ofNullable(controller == null ? null : ofControllers.get(controller)),
            ofAdvice.entrySet().stream()
                .filter(each -> each.getKey().isApplicableToBeanType(controller))
                .map(Map.Entry::getValue))
        .anyMatch(lookup -> lookup.resolveExceptionMapping(thrown, MediaType.ALL) != null);
  }
}
