package dev.errc.spring;

import dev.errc.Problem;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter;

/**
 * Makes a Spring MVC or WebFlux application answer coded errors as problem details, and documents
 * them where springdoc is present. Spring Boot finds it on the class path. To turn it off:
 *
 * <pre>
 * &#64;SpringBootApplication(exclude = ErrcAutoConfiguration.class)
 * </pre>
 */
@AutoConfiguration(
    // Boot's handler of last resort for WebFlux, in Boot 3 and in Boot 4.
    beforeName = {
      "org.springframework.boot.autoconfigure.web.reactive.error.ErrorWebFluxAutoConfiguration",
      "org.springframework.boot.webflux.autoconfigure.error.ErrorWebFluxAutoConfiguration"
    })
@ConditionalOnWebApplication
public final class ErrcAutoConfiguration {
  ErrcAutoConfiguration() {}

  @Bean
  Answers errcAnswers(
      Environment environment,
      ObjectProvider<ProblemHeaders> headers,
      ObjectProvider<ProblemCustomizer> customizers) {
    return new Answers(
        environment.getProperty("errc.reveal-server-errors", Boolean.class, false),
        environment.getProperty("errc.challenge", "Bearer"),
        headers,
        customizers);
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  @ConditionalOnClass(name = "org.springframework.web.servlet.DispatcherServlet")
  static class Mvc {
    private final ServletResponder responder;

    Mvc(Answers answers) {
      this.responder = new ServletResponder(answers);
    }

    @Bean
    MvcSetUp errcMvcSetUp(ListableBeanFactory beans) {
      return new MvcSetUp(responder, beans);
    }

    @Bean
    ProblemResolver errcProblemResolver() {
      return new ProblemResolver(responder);
    }

    @Bean
    ProblemFilter errcProblemFilter(ProblemResolver resolver) {
      return new ProblemFilter(resolver);
    }

    @Bean
    ProblemConverter errcProblemConverter() {
      return new ProblemConverter(responder);
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
  @ConditionalOnClass(name = "org.springframework.web.reactive.DispatcherHandler")
  static class WebFlux {
    private final ReactiveResponder responder;

    WebFlux(Answers answers) {
      this.responder = new ReactiveResponder(answers);
    }

    @Bean
    ReactiveProblemResolver errcReactiveProblemResolver() {
      return new ReactiveProblemResolver(responder);
    }

    @Bean
    ReactiveProblemResultHandler errcProblemResultHandler() {
      return new ReactiveProblemResultHandler(responder);
    }

    @Bean
    WebFluxConfigurer errcProblemWriter() {
      return new WebFluxConfigurer() {
        @Override
        public void configureHttpMessageCodecs(ServerCodecConfigurer codecs) {
          codecs.customCodecs().register(new ReactiveProblemWriter(responder));
        }
      };
    }

    @Bean
    SmartInitializingSingleton errcHandlerTables(ListableBeanFactory beans) {
      return () ->
          beans
              .getBeanProvider(RequestMappingHandlerAdapter.class)
              .forEach(adapter -> HandlerTables.install(adapter, "methodResolver.", beans));
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = "com.fasterxml.jackson.databind.module.SimpleModule")
  static class Jackson2 {
    @Bean
    com.fasterxml.jackson.databind.Module errcJackson2Module() {
      return new com.fasterxml.jackson.databind.module.SimpleModule("errc")
          .setMixInAnnotation(Problem.class, ProblemMixIn.class);
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = "tools.jackson.databind.module.SimpleModule")
  static class Jackson3 {
    @Bean
    tools.jackson.databind.JacksonModule errcJackson3Module() {
      return new tools.jackson.databind.module.SimpleModule("errc")
          .setMixInAnnotation(Problem.class, ProblemMixIn.class);
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = "io.sentry.EventProcessor")
  static class Sentry {
    @Bean
    SentryFilter errcSentryFilter() {
      return new SentryFilter();
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = "org.springdoc.core.customizers.GlobalOperationCustomizer")
  static class OpenApi {
    @Bean
    ProblemDocumentation errcProblemDocumentation(Answers answers) {
      return new ProblemDocumentation(answers);
    }

    @Bean
    ProblemSchemas errcProblemSchemas() {
      return new ProblemSchemas();
    }
  }
}
