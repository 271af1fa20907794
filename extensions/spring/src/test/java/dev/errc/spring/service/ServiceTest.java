package dev.errc.spring.service;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import dev.errc.ErrorRegistry;
import dev.errc.Problem;
import dev.errc.Violation;
import dev.errc.spring.ProblemStatusHandler;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.sdk.trace.data.SpanData;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.parser.OpenAPIV3Parser;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.client.SimpleClientHttpRequestFactory;
import org.springframework.web.client.RestClient;

/** errc beside Spring Security, the application's advice, springdoc, OpenTelemetry and Sentry. */
@ParameterizedClass
@ValueSource(strings = {"SERVLET", "REACTIVE"})
class ServiceTest {
  private static final List<String> PLAIN_AND_ASYNC = List.of("/plain/", "/async/");

  private static ConfigurableApplicationContext server;
  private static RestClient client;

  private final Logger logger = (Logger) LoggerFactory.getLogger("dev.errc.spring.ProblemResolver");
  private final ListAppender<ILoggingEvent> log = new ListAppender<>();

  @Parameter String stack;

  @BeforeParameterizedClassInvocation
  static void start(String stack) {
    server =
        SpringApplication.run(
            Service.class,
            "--neighbours",
            "--server.address=127.0.0.1",
            "--server.port=0",
            "--spring.main.web-application-type=" + stack,
            "--spring.main.banner-mode=off",
            "--spring.mvc.problemdetails.enabled=true",
            "--spring.webflux.problemdetails.enabled=true",
            "--spring.security.user.password=secret",
            "--management.tracing.sampling.probability=1",
            "--sentry.dsn=" + Telemetry.DSN,
            "--logging.level.root=off",
            "--logging.level.dev.errc=warn");
    client =
        RestClient.builder()
            .baseUrl("http://127.0.0.1:" + server.getEnvironment().getProperty("local.server.port"))
            .requestFactory(new SimpleClientHttpRequestFactory())
            .build();
  }

  @AfterParameterizedClassInvocation
  static void stop() {
    server.close();
    io.sentry.Sentry.close();
  }

  @BeforeEach
  void listen() {
    Telemetry.EVENTS.clear();
    log.start();
    logger.addAppender(log);
    logger.setAdditive(false);
  }

  @AfterEach
  void stopListening() {
    logger.detachAppender(log);
    logger.setAdditive(true);
  }

  private static ResponseEntity<String> answer(RestClient.RequestHeadersSpec<?> request) {
    return request
        .retrieve()
        .onStatus(status -> true, (sent, response) -> {})
        .toEntity(String.class);
  }

  private static ResponseEntity<String> get(String path) {
    return answer(client.get().uri(path));
  }

  private static void assertAnswer(String path, int status, String text) {
    ResponseEntity<String> response = get(path);
    assertWithMessage("%s: %s", path, response)
        .that(response.getStatusCode().value())
        .isEqualTo(status);
    assertWithMessage(path).that(response.getBody()).contains(text);
  }

  private List<String> logged() {
    return log.list.stream()
        .map(event -> event.getMessage() + ": " + event.getThrowableProxy().getMessage())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "denied, 401, 403",
    "deniedOverHandled, 401, 403",
    "restatedOverHandled, 502, 502",
    "login, 401, 401"
  })
  void aCodedCauseNeverShowsThroughWhatHidesIt(String how, int toAnyone, int toAUser) {
    for (String path : PLAIN_AND_ASYNC) {
      ResponseEntity<String> anyones = get(path + how);
      ResponseEntity<String> users =
          answer(
              client
                  .get()
                  .uri(path + how)
                  .headers(headers -> headers.setBasicAuth("user", "secret")));

      assertWithMessage(path)
          .that(List.of(anyones.getStatusCode().value(), users.getStatusCode().value()))
          .isEqualTo(List.of(toAnyone, toAUser));
      assertThat(anyones + " " + users).doesNotContainMatch("carol|user:");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"causedByAdvised", "causedByLocal", "causedByDenial"})
  void aThrownErrorIsNearerThanItsCause(String how) {
    PLAIN_AND_ASYNC.forEach(path -> assertAnswer(path + how, 503, "\"name\":\"DOWN\""));
  }

  @Test
  void aHandlerStillTakesAWrapperAndTheCauseOfAnUncodedException() {
    for (String path : PLAIN_AND_ASYNC) {
      assertAnswer(path + "advised", 400, "advised");
      assertAnswer(path + "uncoded", 410, "local");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "thrown, 404, user:1",
    "handled, 404, user:2",
    "translated, 503, user:3",
    "translatedEntity, 502, user:3"
  })
  void aReturnedProblemIsAnsweredAsAThrownErrorIs(String how, int status, String id) {
    for (String path : PLAIN_AND_ASYNC) {
      log.list.clear();
      ResponseEntity<String> response = get(path + how);

      assertWithMessage(path).that(response.getStatusCode().value()).isEqualTo(status);
      assertThat(response.getHeaders().get("Content-Type")).containsExactly(Problem.MEDIA_TYPE);
      assertThat(response.getHeaders().get("X-Error")).containsExactly(id);
      assertThat(response.getBody()).endsWith(",\"region\":\"\\\"eu\\\"\"}");
      assertThat(logged()).hasSize(status >= 500 ? 1 : 0);
    }
  }

  @Test
  void aResponseEntityKeepsItsOwnHeaders() {
    HttpHeaders headers = get("/plain/translatedEntity").getHeaders();

    assertThat(headers.get("Cache-Control")).containsExactly("max-age=5");
    assertThat(headers.get("X-Own")).containsExactly("entity");
    assertThat(headers.getETag()).isNull();
  }

  @Test
  void aHeadersBeanThatFailsLeavesNothingHalfDone() {
    HttpHeaders headers = get("/plain/invalid").getHeaders();

    assertThat(headers.getFirst("X-Half")).isNull();
    assertThat(headers.getFirst("X-Error")).isEqualTo("user:5");
  }

  @Test
  void aProblemThatComesTooLateIsLoggedAndNotWrittenIntoTheStream() {
    if (stack.equals("SERVLET")) { // WebFlux logs it and aborts the stream itself.
      assertThat(get("/late").getBody()).isEqualTo("begun");
      assertThat(logged().toString()).contains("GET /late failed with user:3");
    }
  }

  @Test
  void aCatchAllDoesNotTakeWhatErrcAnswersInThePlaceOfSpringsDefault() {
    assertThat(
            answer(
                    client
                        .post()
                        .uri("/careful")
                        .contentType(MediaType.APPLICATION_JSON)
                        .body("{\"age\":-1}"))
                .getStatusCode()
                .value())
        .isEqualTo(422);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/plain/down", "/async/translated"})
  void eachServerErrorHasAnIdThatIsInItsLogLine(String path) {
    String id = get(path).getBody().replaceFirst(".*\"instance\":\"urn:uuid:([^\"]*)\".*", "$1");

    assertThat(UUID.fromString(id).version()).isEqualTo(4);
    assertThat(logged().toString())
        .startsWith("[GET " + path + " failed with user:3 (urn:uuid:" + id + "): ");
    assertThat(get(path).getBody()).doesNotContain(id);
    assertThat(get("/plain/thrown").getBody()).doesNotContain("instance");
  }

  @Test
  void onlyAWrapperWithWordsOfItsOwnIsLogged() {
    for (String path : PLAIN_AND_ASYNC) {
      log.list.clear();
      assertAnswer(path + "wrapped", 404, "carol");
      assertAnswer(path + "bug", 404, "carol");

      assertThat(logged())
          .containsExactly("GET " + path + "bug failed with user:1: the default user is gone");
    }
  }

  private static ResponseEntity<String> post(String json) {
    return answer(client.post().uri("/people").contentType(MediaType.APPLICATION_JSON).body(json));
  }

  @Test
  void aRequestsConstructorKeepsItsCodeAndABrokenCustomizerCostsOnlyItsMember() {
    ResponseEntity<String> response = post("{\"age\":-1}");

    assertThat(response.getStatusCode().value()).isEqualTo(422);
    assertThat(response.getBody()).containsMatch("The age -1 is impossible.*region");
    assertThat(logged())
        .containsExactly(
            "A ProblemCustomizer bean failed on user:4: The member \"status\" is errc's own. Choose another name");
  }

  @Test
  void springStillAnswersWhatHasNoCode() {
    assertThat(post("{").getBody()).contains("Failed to read");
  }

  @Test
  void problemsInsideABodyHaveTheirMembers() {
    assertAnswer(
        "/batch",
        200,
        "{\"failed\":[{\"type\":\"about:blank\",\"title\":\"Not Found\",\"status\":404,\"detail\":\"No user carol\"");
    assertAnswer("/several", 200, "{\"name\":\"ann\"}},{\"type\":\"about:blank\"");
  }

  @Test
  void aClientGetsViolationsTyped() {
    RestClient restoring =
        client
            .mutate()
            .defaultStatusHandler(
                HttpStatusCode::isError,
                new ProblemStatusHandler(ErrorRegistry.of(UserCategory.INSTANCE)))
            .build();

    Violation violation =
        assertThrows(
                UserException.Invalid.class,
                () -> restoring.get().uri("/plain/invalid").retrieve().toBodilessEntity())
            .violations()
            .get(0);
    assertThat(violation.field()).isEqualTo("age");
    assertThat(((UserException.BadAge) violation.error()).age()).isEqualTo(-1);
  }

  @ParameterizedTest
  @CsvSource({"thrown, 0", "wrapped, 0", "handled, 0", "bug, 1", "down, 1"})
  void sentryHearsOnlyOfTheServersFaults(String how, int events) {
    PLAIN_AND_ASYNC.forEach(path -> get(path + how));

    assertThat(Telemetry.EVENTS).hasSize(2 * events);
  }

  @ParameterizedTest
  @CsvSource({"down, ERROR", "translated, ERROR", "thrown, UNSET", "handled, UNSET"})
  void onlyAServerErrorFailsTheTrace(String how, StatusCode expected) throws InterruptedException {
    for (String path : PLAIN_AND_ASYNC) {
      String trace = UUID.randomUUID().toString().replace("-", "");
      answer(
          client
              .get()
              .uri(path + how)
              .header("traceparent", "00-" + trace + "-00f067aa0ba902b7-01"));

      SpanData span;
      do { // An earlier request's span may end only now.
        span = Telemetry.SPANS.poll(60, TimeUnit.SECONDS);
      } while (span.getKind() != SpanKind.SERVER || !span.getTraceId().equals(trace));
      assertWithMessage(path).that(span.getStatus().getStatusCode()).isEqualTo(expected);
    }
  }

  @Test
  void openApiHasTheAdvicesResponseBesideOursAndKnowsViolations() {
    var parsed = new OpenAPIV3Parser().readContents(get("/v3/api-docs").getBody());
    OpenAPI document = parsed.getOpenAPI();
    ApiResponse both = document.getPaths().get("/people").getPost().getResponses().get("404");
    ApiResponse advices = document.getPaths().get("/batch").getGet().getResponses().get("404");

    assertThat(parsed.getMessages()).isEmpty();
    assertThat(both.getDescription()).isEqualTo("Not Found\n\nuser:1 NO_USER: No user {name}");
    assertThat(both.getContent().keySet()).containsExactly(Problem.MEDIA_TYPE, "*/*");
    assertThat(advices.getContent().keySet()).containsExactly("*/*");
    assertThat(itemsOf(document, "Batch", "failed")).isEqualTo("#/components/schemas/ErrcProblem");
    assertThat(itemsOf(document, "ErrcProblem", "errors"))
        .isEqualTo("#/components/schemas/ErrcViolation");
    assertThat(itemsOf(document, "ErrcViolation", "errors"))
        .isEqualTo("#/components/schemas/ErrcViolation");
  }

  private static String itemsOf(OpenAPI document, String schema, String member) {
    Map<?, ?> members = document.getComponents().getSchemas().get(schema).getProperties();
    return ((io.swagger.v3.oas.models.media.Schema<?>) members.get(member)).getItems().get$ref();
  }
}
