package dev.errc.spring;

import java.util.List;
import java.util.Set;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.util.ClassUtils;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.annotation.ResponseStatusExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver;

/** Makes MVC's own exception resolvers follow the rule of {@link Chain}. */
final class MvcSetUp implements WebMvcConfigurer {
  private static final Set<Class<?>> FALLBACKS =
      Set.of(DefaultHandlerExceptionResolver.class, ResponseStatusExceptionResolver.class);

  private final ServletResponder responder;
  private final ListableBeanFactory beans;

  MvcSetUp(ServletResponder responder, ListableBeanFactory beans) {
    this.responder = responder;
    this.beans = beans;
  }

  @Override
  public void addReturnValueHandlers(List<HandlerMethodReturnValueHandler> handlers) {
    handlers.add(new ProblemReturnValueHandler(responder));
  }

  @Override
  public void extendHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
    for (HandlerExceptionResolver resolver : List.copyOf(resolvers)) {
      if (resolver instanceof ExceptionHandlerExceptionResolver ofMethods) {
        HandlerTables tables = HandlerTables.install(ofMethods, "", beans);
        if (tables != null && answersEverything(ofMethods)) {
          resolvers.add(resolvers.indexOf(resolver), unlessHandled(tables));
        }
      } else if (FALLBACKS.contains(resolver.getClass())) {
        resolvers.set(resolvers.indexOf(resolver), onlyWhere(Chain.Decider.SPRING, resolver));
      } else if (resolver.getClass().getName().startsWith("org.springframework.security.")) {
        resolvers.set(resolvers.indexOf(resolver), onlyWhere(Chain.Decider.SECURITY, resolver));
      }
    }
  }

  /** Spring 7.1 can be told to answer every exception that has no handler with a bare 500. */
  private static boolean answersEverything(ExceptionHandlerExceptionResolver resolver) {
    return ClassUtils.hasMethod(resolver.getClass(), "isRenderUnhandledExceptionsAsProblemDetails")
        && resolver.isRenderUnhandledExceptionsAsProblemDetails();
  }

  private HandlerExceptionResolver unlessHandled(HandlerTables tables) {
    ProblemResolver errcs = new ProblemResolver(responder);
    return (request, response, handler, thrown) ->
        tables.hasHandler(
                handler instanceof HandlerMethod method ? method.getBeanType() : null, thrown)
            ? null
            : errcs.resolveException(request, response, handler, thrown);
  }

  /**
   * A fallback would give a converter's error a bare 400, take one that says "Broken pipe" for a
   * client that has gone, and answer with the status of a cause. The resolver of method security
   * searches all causes too.
   */
  private static HandlerExceptionResolver onlyWhere(
      Chain.Decider decider, HandlerExceptionResolver fallback) {
    return (request, response, handler, thrown) ->
        (!response.isCommitted()
                && Chain.of(thrown).filter(chain -> chain.decider() != decider).isPresent())
            ? null
            : fallback.resolveException(request, response, handler, thrown);
  }
}
