package dev.errc.spring;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import dev.errc.CodedException;
import dev.errc.ErrorRegistry;
import java.time.Instant;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.client.HttpClientErrorException;
import org.springframework.web.client.HttpServerErrorException;
import org.springframework.web.client.RestClient;

/** A real server on loopback, and a real client. */
class RoundTripTest {
  private static final ErrorRegistry ERRORS =
      ErrorRegistry.of(StorageCategory.INSTANCE, DriverCategory.INSTANCE);

  private static ConfigurableApplicationContext server;

  @BeforeAll
  static void start() {
    server = Shop.start();
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static <T extends Exception> T thrown(
      Class<T> type, ConfigurableApplicationContext from, String path, Object... variables) {
    RestClient client =
        RestClient.builder()
            .baseUrl(Shop.urlOf(from))
            .defaultStatusHandler(HttpStatusCode::isError, new ProblemStatusHandler(ERRORS))
            .build();
    return assertThrows(
        type, () -> client.get().uri(path, variables).retrieve().body(String.class));
  }

  private static ResponseEntity<String> raw(String path, String language) {
    return RestClient.create(Shop.urlOf(server))
        .get()
        .uri(path)
        .accept(MediaType.TEXT_HTML, MediaType.TEXT_PLAIN)
        .header("Accept-Language", language)
        .retrieve()
        .onStatus(status -> true, (request, response) -> {})
        .toEntity(String.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/fail/plain", "/fail/wrapped", "/fail/writing", "/async", "/keys/cat.png"})
  void theClientCatchesWhatTheServerThrew(String path) {
    assertThat(thrown(StorageException.ObjectNotFound.class, server, path).key())
        .isEqualTo("cat.png");
  }

  @Test
  void theAnswerIsAProblemInTheAskedLanguageWhateverIsAccepted() {
    ResponseEntity<String> response = raw("/fail/plain", "en;q=0.5, de-CH");

    assertThat(response.getStatusCode().value()).isEqualTo(404);
    assertThat(response.getHeaders().getContentType())
        .isEqualTo(MediaType.APPLICATION_PROBLEM_JSON);
    assertThat(response.getHeaders().getVary()).contains("Accept-Language");
    assertThat(response.getBody())
        .isEqualTo(
            """
            {"type":"about:blank","title":"Not Found","status":404,"detail":"cat.png fehlt im Bucket photos – leider",\
            "domain":"storage","code":1,"id":"storage:1","name":"OBJECT_NOT_FOUND","kind":"NOT_FOUND","arguments":{"bucket":"photos","key":"cat.png"}}""");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "*", "-", "de;q=0", "de;q=x", "en, de;q=0.8"})
  void anyOtherLanguageGivesTheDeclaredText(String header) {
    assertThat(raw("/fail/plain", header).getBody()).contains("No object cat.png");
  }

  @Test
  void aCheckedErrorArrivesAsTheCauseOfItsCode() {
    CodedException error = thrown(CodedException.class, server, "/fail/checked");

    assertThat(error.errorCode()).isEqualTo(DriverErrc.LOCKED);
    assertThat(((DriverException.Locked) error.getCause()).until()).isEqualTo(Instant.EPOCH);
  }

  @Test
  void onlyAServerErrorIsLoggedOnceAndItShowsOnlyItsIdentity() {
    Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
    ListAppender<ILoggingEvent> log = new ListAppender<>();
    log.start();
    root.addAppender(log);

    raw("/fail/plain", "en");
    String body = raw("/fail/server", "en").getBody();

    root.detachAppender(log);
    assertThat(body)
        .isEqualTo(
            "{\"type\":\"about:blank\",\"title\":\"Service Unavailable\",\"status\":503,\"domain\":\"storage\",\"code\":2,\"id\":\"storage:2\",\"name\":\"BROKEN_PIPE\",\"kind\":\"UNAVAILABLE\"}");
    assertThat(
            log.list.stream()
                .map(event -> event.getMessage() + ": " + event.getThrowableProxy().getMessage())
                .toList())
        .containsExactly("GET /fail/server failed with storage:2: Broken pipe to db1 [storage:2]");
  }

  @Test
  void anApplicationCanRevealServerErrors() {
    try (ConfigurableApplicationContext revealing =
        Shop.start("--errc.reveal-server-errors=true")) {
      assertThat(thrown(StorageException.BrokenPipe.class, revealing, "/fail/server").host())
          .isEqualTo("db1");
      assertThat(thrown(CodedException.class, revealing, "/fail/newer"))
          .hasMessageThat()
          .isEqualTo("Moved to tape [storage:99]");
    }
  }

  @Test
  void theApplicationsOwnHandlersComeFirst() {
    assertThat(raw("/fail/handled", "en").getBody()).isEqualTo("mine");
    assertThat(raw("/fail/resolved", "en").getStatusCode().value()).isEqualTo(410);
  }

  @Test
  void otherFailuresAreLeftAlone() {
    assertThat(
            thrown(HttpServerErrorException.class, server, "/fail/foreign")
                .getResponseBodyAsString())
        .contains("\"timestamp\"");
    assertThat(thrown(HttpClientErrorException.class, server, "/echo").getStatusCode().value())
        .isEqualTo(400);
    assertThat(
            thrown(
                    HttpClientErrorException.class,
                    server,
                    "/echo?body={body}",
                    "{\"detail\":\"Theirs\"}")
                .getResponseBodyAs(ProblemDetail.class)
                .getDetail())
        .isEqualTo("Theirs");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "null", "[]", "{", "{\"domain\":\"theirs\",\"code\":1}"})
  void aProblemThatIsNotOursKeepsItsBody(String body) {
    assertThat(
            thrown(HttpClientErrorException.Conflict.class, server, "/echo?body={body}", body)
                .getResponseBodyAsString())
        .isEqualTo(body);
  }
}
