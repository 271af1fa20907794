package dev.errc.tests.recipes;

import static com.google.common.truth.Truth.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import com.sun.net.httpserver.HttpServer;
import dev.errc.Problem;
import dev.errc.tests.docs.Page;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.glassfish.jersey.jdkhttp.JdkHttpServerFactory;
import org.glassfish.jersey.server.ResourceConfig;
import org.glassfish.jersey.server.ServerProperties;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;

/** Runs the recipe for JAX-RS, with Jersey on loopback. */
class JaxRsTest {
  private static final String RESOURCE =
      """
      import jakarta.ws.rs.*;

      @Path("/")
      public class Photos {
        @GET @Path("missing") @Produces("image/png")
        public byte[] missing() { throw new StorageException.ObjectNotFound("photos", "cat.png"); }

        @GET @Path("slow")
        public byte[] slow() { throw new StorageException.TimedOut(50); }
      }
      """;

  private static final ListAppender<ILoggingEvent> LOG = new ListAppender<>();
  private static HttpServer server;

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    Files.writeString(
        folder.resolve("StorageErrors_de.properties"),
        "objectNotFound = Für {key} fehlt {bucket}\ntimedOut = Nichts in {millis} ms");
    String domain =
        Page.README
            .blocks("java")
            .get(0)
            .replace("\"storage\"", "\"storage\", language = \"en\", locales = \"de\"");
    Recipe recipe = Recipe.compile(folder, domain, RESOURCE, Recipe.block("ProblemMapper"));
    server =
        JdkHttpServerFactory.createHttpServer(
            URI.create("http://127.0.0.1:0/"),
            new ResourceConfig(recipe.type("Photos"), recipe.type("ProblemMapper"))
                .addProperties(Map.of(ServerProperties.WADL_FEATURE_DISABLE, true)));
    Logger logger = (Logger) LoggerFactory.getLogger("ProblemMapper");
    logger.setAdditive(false);
    logger.addAppender(LOG);
    LOG.start();
  }

  @AfterAll
  static void stop() {
    server.stop(0);
  }

  @BeforeEach
  void clearTheLog() {
    LOG.list.clear();
  }

  @Test
  void aClientErrorIsAProblemAndIsNotLogged() throws Exception {
    HttpResponse<String> response = send(request("missing"));

    assertThat(response.statusCode()).isEqualTo(404);
    assertThat(response.headers().firstValue("Content-Type")).hasValue(Problem.MEDIA_TYPE);
    assertThat(response.body()).contains("\"detail\":\"No object cat.png in bucket photos\"");
    assertThat(LOG.list).isEmpty();
  }

  @Test
  void theDetailIsInTheBestOfTheClientsLanguages() throws Exception {
    HttpResponse<String> response =
        send(request("missing").header("Accept-Language", "fr, en;q=0.5, de;q=0.8"));

    assertThat(response.body()).contains("\"detail\":\"Für cat.png fehlt photos\"");
    assertThat(response.headers().firstValue("Content-Language")).hasValue("de");
    assertThat(response.headers().firstValue("Vary")).hasValue("Accept-Language");
  }

  @Test
  void aServerErrorIsLoggedAndHasNoDetail() throws Exception {
    HttpResponse<String> response = send(request("slow"));

    assertThat(response.statusCode()).isEqualTo(500);
    assertThat(response.body()).contains("\"storage:2\"");
    assertThat(response.body()).doesNotContain("detail");
    assertThat(LOG.list).hasSize(1);
    assertThat(LOG.list.get(0).getLevel()).isEqualTo(Level.ERROR);
    assertThat(LOG.list.get(0).getThrowableProxy().getMessage())
        .isEqualTo("No answer in 50 ms [storage:2]");
  }

  private static HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(
        URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/" + path));
  }

  private static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    return HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());
  }
}
