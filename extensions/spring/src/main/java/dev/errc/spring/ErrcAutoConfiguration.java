package dev.errc.spring;

import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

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
  Answers errcAnswers(Environment environment, ObjectProvider<ProblemHeaders> headers) {
    return new Answers(
        environment.getProperty("errc.reveal-server-errors", Boolean.class, false),
        environment.getProperty("errc.challenge", "Bearer"),
        headers);
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  @ConditionalOnClass(name = "org.springframework.web.servlet.DispatcherServlet")
  static class Mvc {
    @Bean
    ProblemResolver errcProblemResolver(Answers answers) {
      return new ProblemResolver(answers);
    }

    @Bean
    ProblemFilter errcProblemFilter(ProblemResolver resolver) {
      return new ProblemFilter(resolver);
    }

    @Bean
    ProblemConverter errcProblemConverter() {
      return new ProblemConverter();
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
  @ConditionalOnClass(name = "org.springframework.web.reactive.DispatcherHandler")
  static class WebFlux {
    @Bean
    ReactiveProblemResolver errcReactiveProblemResolver(Answers answers) {
      return new ReactiveProblemResolver(answers);
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = "org.springdoc.core.customizers.GlobalOperationCustomizer")
  static class OpenApi {
    @Bean
    ProblemDocumentation errcProblemDocumentation(Answers answers) {
      return new ProblemDocumentation(answers);
    }
  }
}
