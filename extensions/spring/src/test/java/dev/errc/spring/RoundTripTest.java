package dev.errc.spring;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.errc.CodedException;
import java.io.IOException;
import java.time.Instant;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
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

/** What real clients make of a server's answers. */
class RoundTripTest extends OnEachStack {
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
  void aCheckedErrorArrivesAsTheCauseOfItsCode() {
    CodedException error = thrown(CodedException.class, server, "/fail/checked");

    assertThat(error.errorCode()).isEqualTo(DriverErrc.LOCKED);
    assertThat(((DriverException.Locked) error.getCause()).until()).isEqualTo(Instant.EPOCH);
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
}
