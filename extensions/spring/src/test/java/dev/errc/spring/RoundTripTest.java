package dev.errc.spring;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import dev.errc.CodedException;
import dev.errc.ErrorRegistry;
import dev.errc.Problem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.client.HttpClientErrorException;
import org.springframework.web.client.HttpServerErrorException;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.support.RestClientAdapter;
import org.springframework.web.reactive.function.client.WebClient;
import org.springframework.web.reactive.function.client.WebClientResponseException;
import org.springframework.web.reactive.function.client.support.WebClientAdapter;
import org.springframework.web.service.annotation.GetExchange;
import org.springframework.web.service.invoker.HttpServiceProxyFactory;
import reactor.core.publisher.Mono;

/** A real server of each stack on loopback, and real clients. */
@ParameterizedClass
@EnumSource(Shop.Stack.class)
class RoundTripTest {
  private static final ErrorRegistry ERRORS =
      ErrorRegistry.of(StorageCategory.INSTANCE, DriverCategory.INSTANCE);

  private static ConfigurableApplicationContext server;

  private final Shop.Stack stack;

  RoundTripTest(Shop.Stack stack) {
    this.stack = stack;
  }

  @BeforeParameterizedClassInvocation
  static void start(Shop.Stack stack) {
    server = Shop.start(stack);
  }

  @AfterParameterizedClassInvocation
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
      strings = {
        "/fail/plain",
        "/fail/wrapped",
        "/fail/writing",
        "/async",
        "/keys/cat.png",
        "/filter",
        "/fail/returned",
        "/fail/returnedAlone",
        "/fail/causedByStatus"
      })
  void theClientCatchesWhatTheServerThrew(String path) {
    assertThat(thrown(StorageException.ObjectNotFound.class, server, path).key())
        .isEqualTo("cat.png");
    assertThat(raw(path, "en").getStatusCode().value()).isEqualTo(404);
    assertThat(raw(path, "en").getHeaders().getContentType())
        .isEqualTo(MediaType.APPLICATION_PROBLEM_JSON);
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
  void aHandlerMayPassOnTheNullLocaleOfWebFlux() {
    assertThat(Problem.of(Shop.notFound(), null).toJson()).contains("No object cat.png");
    assertThat(Problem.revealing(Shop.notFound(), null).toJson()).contains("No object cat.png");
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
    assertThat(
            thrown(HttpServerErrorException.BadGateway.class, server, "/gateway")
                .getResponseBodyAs(String.class))
        .isEqualTo("Bad gateway");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "null", "[]", "{", "{\"domain\":\"theirs\",\"code\":1}"})
  void aProblemThatIsNotOursKeepsItsBody(String body) {
    assertThat(
            thrown(HttpClientErrorException.Conflict.class, server, "/echo?body={body}", body)
                .getResponseBodyAsString())
        .isEqualTo(body);
  }

  /** A body that no default converter can make. */
  private record Shouted(String text) {}

  @Test
  @SuppressWarnings("removal") // Spring 6 has no other way to set converters.
  void aFailuresBodyIsReadWithTheClientsOwnConverters() {
    HttpMessageConverter<Shouted> own =
        new AbstractHttpMessageConverter<>(MediaType.ALL) {
          @Override
          protected boolean supports(Class<?> type) {
            return type == Shouted.class;
          }

          @Override
          protected Shouted readInternal(Class<? extends Shouted> type, HttpInputMessage message)
              throws IOException {
            return new Shouted(
                new String(message.getBody().readAllBytes(), UTF_8).toUpperCase(Locale.ROOT));
          }

          @Override
          protected void writeInternal(Shouted value, HttpOutputMessage message) {
            throw new UnsupportedOperationException();
          }
        };
    AtomicInteger requests = new AtomicInteger();
    RestClient.Builder builder =
        RestClient.builder()
            .baseUrl(Shop.urlOf(server))
            .messageConverters(all -> all.add(0, own))
            .requestInitializer(request -> requests.incrementAndGet());
    RestClient client =
        builder
            .defaultStatusHandler(
                HttpStatusCode::isError, new ProblemStatusHandler(ERRORS, builder))
            .build();

    HttpServerErrorException theirs =
        assertThrows(
            HttpServerErrorException.class,
            () -> client.get().uri("/gateway").retrieve().toBodilessEntity());
    Exception ours =
        assertThrows(
            StorageException.ObjectNotFound.class,
            () -> client.get().uri("/fail/plain").retrieve().toBodilessEntity());

    assertThat(theirs.getResponseBodyAs(Shouted.class).text()).isEqualTo("BAD GATEWAY");
    assertThat(((HttpClientErrorException) ours.getCause()).getResponseBodyAs(Shouted.class).text())
        .contains("CAT.PNG");
    assertThat(requests.get()).isEqualTo(2);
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

  /** An HTTP interface. */
  interface Remote {
    @GetExchange("/fail/plain")
    String blocking();

    @GetExchange("/fail/checked")
    Mono<String> checked();
  }

  @Test
  void webClientsAndHttpInterfacesRestoreErrors() {
    WebClient web =
        WebClient.builder()
            .baseUrl(Shop.urlOf(server))
            .defaultStatusHandler(HttpStatusCode::isError, new WebClientProblemHandler(ERRORS))
            .build();
    RestClient rest =
        RestClient.builder()
            .baseUrl(Shop.urlOf(server))
            .defaultStatusHandler(HttpStatusCode::isError, new ProblemStatusHandler(ERRORS))
            .build();
    Remote overWeb =
        HttpServiceProxyFactory.builderFor(WebClientAdapter.create(web))
            .build()
            .createClient(Remote.class);
    interface Blocking {
      @GetExchange("/fail/plain")
      String get();
    }
    Blocking overRest =
        HttpServiceProxyFactory.builderFor(RestClientAdapter.create(rest))
            .build()
            .createClient(Blocking.class);

    assertThat(assertThrows(StorageException.ObjectNotFound.class, overWeb::blocking).key())
        .isEqualTo("cat.png");
    assertThat(assertThrows(StorageException.ObjectNotFound.class, overRest::get).key())
        .isEqualTo("cat.png");
    assertThat(
            overWeb
                .checked()
                .onErrorResume(DriverException.Locked.class, e -> Mono.just("until " + e.until()))
                .block())
        .isEqualTo("until " + Instant.EPOCH);
    assertThrows(
        WebClientResponseException.BadGateway.class,
        () -> web.get().uri("/gateway").retrieve().toBodilessEntity().block());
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
