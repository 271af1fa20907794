package dev.errc.spring;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.web.client.RestClient;
import org.springframework.web.servlet.config.annotation.ProblemDetailsConfigurer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Spring 7.1 can answer every exception that has no handler. */
class Boot4UnhandledTest {
  static class AnswerEverything implements WebMvcConfigurer {
    @Override
    public void configureProblemDetails(ProblemDetailsConfigurer configurer) {
      configurer.renderUnhandledExceptions(true);
    }
  }

  @Test
  void errcAndTheApplicationStillComeFirst() {
    try (ConfigurableApplicationContext server =
        Shop.start(
            Shop.Stack.SERVLET, "--spring.main.sources=" + AnswerEverything.class.getName())) {
      RestClient client =
          RestClient.builder()
              .baseUrl(Shop.urlOf(server))
              .defaultStatusHandler(status -> true, (request, response) -> {})
              .build();

      assertThat(client.get().uri("/fail/plain").retrieve().body(String.class))
          .contains("OBJECT_NOT_FOUND");
      assertThat(client.get().uri("/fail/handled").retrieve().body(String.class)).isEqualTo("mine");
      assertThat(client.get().uri("/fail/foreign").retrieve().body(String.class))
          .contains("\"title\":\"Internal Server Error\"");
    }
  }
}
