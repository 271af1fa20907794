package dev.errc.spring;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.test.context.TestContextManager;
import org.springframework.test.web.reactive.server.WebTestClient;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

/** What must hold in Boot's test slices. Their annotations have other packages in Boot 3 and 4. */
abstract class Slices {
  abstract Class<?> mvc();

  abstract Class<?> webFlux();

  private static <T> T beanOf(Class<?> slice, Class<T> type) {
    return new TestContextManager(slice).getTestContext().getApplicationContext().getBean(type);
  }

  @Test
  void aWebMvcTestAnswersAsTheApplicationDoes() throws Exception {
    for (String path : List.of("/fail/plain", "/filter", "/fail/returned")) {
      assertThat(
              beanOf(mvc(), MockMvc.class)
                  .perform(MockMvcRequestBuilders.get(path))
                  .andReturn()
                  .getResponse()
                  .getContentAsString())
          .contains("OBJECT_NOT_FOUND");
    }
  }

  @Test
  void aWebFluxTestAnswersAsTheApplicationDoes() {
    assertThat(
            beanOf(webFlux(), WebTestClient.class)
                .get()
                .uri("/fail/plain")
                .exchange()
                .expectBody(String.class)
                .returnResult()
                .getResponseBody())
        .contains("OBJECT_NOT_FOUND");
  }
}
