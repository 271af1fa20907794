package dev.errc.spring;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.errc.ErrorRegistry;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.client.RestClient;

/** Runs a subclass's tests against a real server of each stack, on loopback. */
@ParameterizedClass
@EnumSource(Shop.Stack.class)
abstract class OnEachStack {
  static final ErrorRegistry ERRORS =
      ErrorRegistry.of(StorageCategory.INSTANCE, DriverCategory.INSTANCE);

  static ConfigurableApplicationContext server;

  @Parameter Shop.Stack stack;

  @BeforeParameterizedClassInvocation
  static void start(Shop.Stack stack) {
    server = Shop.start(stack);
  }

  @AfterParameterizedClassInvocation
  static void stop() {
    server.close();
  }

  static <T extends Exception> T thrown(
      Class<T> type, ConfigurableApplicationContext from, String path, Object... variables) {
    RestClient client =
        RestClient.builder()
            .baseUrl(Shop.urlOf(from))
            .defaultStatusHandler(HttpStatusCode::isError, new ProblemStatusHandler(ERRORS))
            .build();
    return assertThrows(
        type, () -> client.get().uri(path, variables).retrieve().body(String.class));
  }

  static ResponseEntity<String> raw(String path, String language) {
    return RestClient.create(Shop.urlOf(server))
        .get()
        .uri(path)
        .accept(MediaType.TEXT_HTML, MediaType.TEXT_PLAIN)
        .header("Accept-Language", language)
        .retrieve()
        .onStatus(status -> true, (request, response) -> {})
        .toEntity(String.class);
  }
}
