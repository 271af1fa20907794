package dev.errc.tests.recipes;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.net.httpserver.HttpServer;
import dev.errc.ErrorRegistry;
import dev.errc.Problem;
import feign.Feign;
import feign.FeignException;
import feign.RequestLine;
import feign.RetryableException;
import feign.codec.ErrorDecoder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the recipe for Feign, against a server on loopback. */
class FeignTest {
  private static ErrorDecoder decoder;

  private final AtomicInteger requests = new AtomicInteger();
  private HttpServer server;

  interface Photos {
    @RequestLine("GET /")
    String photo();
  }

  @BeforeAll
  static void compile(@TempDir Path folder) throws Exception {
    decoder =
        (ErrorDecoder)
            Recipe.compile(folder, Recipe.block("ProblemDecoder"))
                .create("ProblemDecoder", ErrorRegistry.of(VaultCategory.INSTANCE));
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  @Test
  void aProblemArrivesAsItsOwnException() throws IOException {
    Problem problem = Problem.of(new VaultException.ObjectNotFound("photos", "bär"), Locale.ROOT);
    Photos client = clientOf(404, problem.toJson(), Map.of());

    assertThat(assertThrows(VaultException.ObjectNotFound.class, client::photo).key())
        .isEqualTo("bär");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "<html>", "null", "[1]", "{\"domain\":\"other\",\"code\":1}"})
  void anyOtherFailureStaysFeignsWithItsBody(String body) throws IOException {
    Photos client = clientOf(404, body, Map.of());

    assertThat(assertThrows(FeignException.NotFound.class, client::photo).contentUTF8())
        .isEqualTo(body);
  }

  @Test
  void feignStillRetries() throws IOException {
    Problem problem = Problem.of(new VaultException.TimedOut(5), Locale.ROOT);
    Photos client = clientOf(503, problem.toJson(), Map.of("Retry-After", "0"));

    assertThat(assertThrows(RetryableException.class, client::photo).status()).isEqualTo(503);
    assertThat(requests.get()).isGreaterThan(1);
  }

  /** A client whose server always gives this answer. */
  private Photos clientOf(int status, String body, Map<String, String> headers) throws IOException {
    byte[] bytes = body.getBytes(UTF_8);
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          exchange.getResponseHeaders().set("Content-Type", Problem.MEDIA_TYPE);
          headers.forEach(exchange.getResponseHeaders()::set);
          exchange.sendResponseHeaders(status, bytes.length);
          exchange.getResponseBody().write(bytes);
          exchange.close();
        });
    server.start();
    return Feign.builder()
        .errorDecoder(decoder)
        .target(Photos.class, "http://127.0.0.1:" + server.getAddress().getPort());
  }
}
