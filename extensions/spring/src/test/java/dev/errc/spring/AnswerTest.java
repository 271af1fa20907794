package dev.errc.spring;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import dev.errc.CodedException;
import dev.errc.Problem;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.client.HttpClientErrorException;
import org.springframework.web.client.RestClient;

/** What a server answers, logs and documents. */
class AnswerTest extends OnEachStack {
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

  @ParameterizedTest
  @ValueSource(strings = {"nonsense", "text/html;q=7", "application/json;charset=none"})
  void aThrownErrorIsAnsweredEvenIfTheAcceptHeaderIsMalformed(String accept) {
    assertThat(
            RestClient.create(Shop.urlOf(server))
                .get()
                .uri("/fail/plain")
                .header("Accept", accept)
                .retrieve()
                .onStatus(status -> true, (request, response) -> {})
                .body(String.class))
        .contains("\"id\":\"storage:1\"");
  }

  @Test
  void aHandlerMayPassOnTheNullLocaleOfWebFlux() {
    assertThat(Problem.of(Shop.notFound(), null).toJson()).contains("No object cat.png");
    assertThat(Problem.revealing(Shop.notFound(), null).toJson()).contains("No object cat.png");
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
    String instance = body.replaceFirst(".*(urn:uuid:[^\"]*).*", "$1");
    assertThat(body)
        .isEqualTo(
            "{\"type\":\"about:blank\",\"title\":\"Service Unavailable\",\"status\":503,\"domain\":\"storage\",\"code\":2,\"id\":\"storage:2\",\"name\":\"BROKEN_PIPE\",\"kind\":\"UNAVAILABLE\",\"instance\":\""
                + instance
                + "\"}");
    assertThat(
            log.list.stream()
                .map(event -> event.getMessage() + ": " + event.getThrowableProxy().getMessage())
                .toList())
        .containsExactly(
            "GET /fail/server failed with storage:2 ("
                + instance
                + "): Broken pipe to db1 [storage:2]");
  }

  @Test
  void anApplicationCanRevealServerErrorsAndChooseItsChallenge() {
    try (ConfigurableApplicationContext revealing =
        Shop.start(
            stack, "--errc.reveal-server-errors=true", "--errc.challenge=Basic realm=\"shop\"")) {
      assertThat(
              thrown(HttpClientErrorException.class, revealing, "/fail/signedOut")
                  .getResponseHeaders()
                  .getFirst("WWW-Authenticate"))
          .isEqualTo("Basic realm=\"shop\"");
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
    assertThat(raw("/fail/restated", "en").getStatusCode().value()).isEqualTo(502);
    // Boot's own WebFlux handler knows a ResponseStatusException, but no other ErrorResponse.
    assertThat(raw("/fail/overruled", "en").getStatusCode().value())
        .isEqualTo(stack == Shop.Stack.SERVLET ? 502 : 500);
    for (String path : List.of("/fail/overruled", "/fail/restated")) {
      assertThat(String.valueOf(raw(path, "en").getBody())).doesNotContain("cat.png");
    }
  }

  @Test
  void headersStayUnlessTheyDescribeTheOtherBody() {
    HttpHeaders headers = raw("/fail/writing", "en").getHeaders();

    assertThat(
            Shop.EARLY_HEADERS.keySet().stream()
                .filter(name -> headers.getFirst(name) != null)
                .toList())
        .containsExactly("Access-Control-Allow-Origin", "X-Trace");
  }

  @Test
  void a401HasAChallengeAndABeanCanAddHeaders() {
    assertThat(raw("/fail/signedOut", "en").getHeaders().getFirst("WWW-Authenticate"))
        .isEqualTo("Bearer");
    assertThat(raw("/fail/throttled", "en").getHeaders().getFirst("Retry-After")).isEqualTo("30");
    assertThat(raw("/fail/throttled", "en").getHeaders().getFirst("WWW-Authenticate")).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "da, fr;q=0.8|fr",
        "fr-CA, ,en|fr",
        "en-GB, fr|en",
        "da|en",
        "*, fr;q=0.1|en",
        "fr;q=0, x_y|en"
      })
  void aDomainThatNamesItsLanguageAnswersInTheBestThatItHas(String header, String language) {
    ResponseEntity<String> response = raw("/fail/signedOut", header);

    assertThat(response.getHeaders().getFirst("Content-Language")).isEqualTo(language);
    assertThat(response.getBody())
        .contains(language.equals("fr") ? "Connectez-vous" : "Please sign in");
  }

  @Test
  void theObservationHasTheError() throws InterruptedException {
    Observations.ENDED.clear();
    raw("/fail/server", "en");

    String tags;
    do { // An earlier test's request may end only now.
      tags = Observations.ENDED.poll(30, TimeUnit.SECONDS);
    } while (!tags.startsWith("503"));
    assertThat(tags).isEqualTo("503 BrokenPipe");
  }

  @Test
  void declaredErrorsAreInTheOpenApiDocument() {
    String json =
        RestClient.create(Shop.urlOf(server))
            .get()
            .uri("/v3/api-docs")
            .retrieve()
            .body(String.class);
    var parsed = new io.swagger.v3.parser.OpenAPIV3Parser().readContents(json);
    var responses = parsed.getOpenAPI().getPaths().get("/keys/{key}").getGet().getResponses();
    var own = parsed.getOpenAPI().getPaths().get("/documented").getGet().getResponses();
    var notFound = responses.get("404").getContent().get(Problem.MEDIA_TYPE);

    assertThat(parsed.getMessages()).isEmpty();
    assertThat(responses.keySet()).containsExactly("200", "401", "404", "429");
    assertThat(responses.get("404").getDescription())
        .isEqualTo(
            "- account:2 NO_USER: No \\<user\\> \\*{name}\\*\n- storage:1 OBJECT_NOT_FOUND: No object {key} in bucket {bucket}");
    assertThat(notFound.getExamples().get("storage:1").getValue().toString())
        .contains("\"name\":\"OBJECT_NOT_FOUND\"");
    assertThat(notFound.getSchema().get$ref()).isEqualTo("#/components/schemas/ErrcProblem");
    @SuppressWarnings("unchecked") // The parser has a raw type there.
    Map<String, ?> members =
        parsed.getOpenAPI().getComponents().getSchemas().get("ErrcProblem").getProperties();
    assertThat(members.keySet())
        .containsAtLeastElementsIn(Problem.of(Shop.notFound(), Locale.ROOT).members().keySet());
    assertThat(own.get("404").getDescription()).isEqualTo("Mine");
    assertThat(own.get("503").getDescription()).startsWith("storage:2 BROKEN_PIPE");
  }

  @Test
  void itNeedsNeitherTheOtherStackNorAnyNeighbour() throws Exception {
    String absent =
        ".*(springdoc|swagger|sentry|security|actuator|tracing|"
            + (stack == Shop.Stack.SERVLET
                ? "webflux|reactor|reactive-streams"
                : "webmvc|tomcat|servlet")
            + ").*jar";
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !new File(entry).getName().matches(absent))
            .collect(joining(File.pathSeparator));
    Process shop =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath,
                Shop.class.getName(),
                stack.name())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(shop.getInputStream().readAllBytes(), UTF_8))
        .contains("Answer 404 application/problem+json");
  }
}
