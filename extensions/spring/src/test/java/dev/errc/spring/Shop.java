package dev.errc.spring;

import dev.errc.CodedException;
import dev.errc.ErrorKind;
import dev.errc.Problem;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/**
 * An application that has errc on its class path, and no set-up for it. It runs on either stack.
 */
@SpringBootConfiguration
@EnableAutoConfiguration
@RestController
@Import({ServletParts.class, ReactiveParts.class})
public class Shop {
  enum Stack {
    SERVLET,
    REACTIVE
  }

  /** Spring converts a path segment with this constructor. */
  public record Key(String text) {
    public Key {
      if (!text.equals("known")) {
        throw new StorageException.ObjectNotFound("keys", text);
      }
    }
  }

  /** The headers that a filter sets before the request fails. */
  static final Map<String, String> EARLY_HEADERS =
      Map.of(
          "Access-Control-Allow-Origin",
          "*",
          "X-Trace",
          "7",
          "Content-Encoding",
          "br",
          "ETag",
          "\"1\"",
          "Cache-Control",
          "max-age=60");

  static ConfigurableApplicationContext start(Stack stack, String... options) {
    SpringApplication application = new SpringApplication(Shop.class);
    application.setDefaultProperties(
        Map.of(
            "server.address", "127.0.0.1",
            "server.port", 0,
            "spring.main.web-application-type", stack.name(),
            "spring.main.banner-mode", "off",
            "logging.level.root", "warn"));
    return application.run(options);
  }

  /** Starts a stack, and prints its answer to one request. */
  public static void main(String[] arguments) throws Exception {
    try (ConfigurableApplicationContext server = start(Stack.valueOf(arguments[0]))) {
      java.net.HttpURLConnection connection =
          (java.net.HttpURLConnection)
              URI.create(urlOf(server) + "/fail/plain").toURL().openConnection();
      System.out.println(
          "Answer " + connection.getResponseCode() + " " + connection.getContentType());
    }
  }

  static String urlOf(ConfigurableApplicationContext server) {
    return "http://127.0.0.1:" + server.getEnvironment().getProperty("local.server.port");
  }

  static StorageException notFound() {
    return new StorageException.ObjectNotFound("photos", "cat.png").addContext("secret context");
  }

  @GetMapping("/fail/{how}")
  String fail(@PathVariable("how") String how) throws Exception {
    throw switch (how) {
      case "wrapped" -> new IllegalStateException(notFound());
      case "checked" -> new DriverException.Locked(Instant.EPOCH);
      case "server" -> new StorageException.BrokenPipe("db1");
      case "newer" -> new CodedException(StorageCategory.INSTANCE.code(99), "Moved to tape", null);
      case "handled" -> new UnsupportedOperationException(notFound());
      case "returned" -> new ArithmeticException();
      case "returnedAlone" -> new ArrayStoreException();
      case "overruled" -> new ErrorResponseException(HttpStatus.BAD_GATEWAY, notFound());
      case "restated" -> new ResponseStatusException(HttpStatus.BAD_GATEWAY, "", notFound());
      case "causedByStatus" ->
          new StorageException.ObjectNotFound(
              "photos", "cat.png", new ResponseStatusException(HttpStatus.GONE));
      case "foreign" -> new IllegalStateException("a bug");
      case "signedOut" -> new AccountException.SignedOut();
      case "throttled" -> new AccountException.Throttled();
      default -> notFound();
    };
  }

  @GetMapping("/async")
  CompletableFuture<String> async() {
    return CompletableFuture.failedFuture(notFound());
  }

  @GetMapping("/keys/{key}")
  String key(@PathVariable("key") Key key)
      throws StorageException.ObjectNotFound, AccountException, IOException {
    return key.text();
  }

  @GetMapping("/documented")
  @ApiResponse(responseCode = "404", description = "Mine")
  String documented() throws StorageException {
    return "";
  }

  @GetMapping("/echo")
  ResponseEntity<String> echo(@RequestParam("body") String body) {
    return ResponseEntity.status(409).header("Content-Type", Problem.MEDIA_TYPE).body(body);
  }

  @GetMapping("/gateway")
  ResponseEntity<String> gateway() {
    return ResponseEntity.status(502).contentType(MediaType.TEXT_PLAIN).body("Bad gateway");
  }

  @ExceptionHandler(UnsupportedOperationException.class)
  ResponseEntity<String> ownHandler() {
    return ResponseEntity.status(410).body("mine");
  }

  @ExceptionHandler(ArithmeticException.class)
  ResponseEntity<Problem> ownProblem() {
    return ResponseEntity.status(404).body(problemAlone());
  }

  @ExceptionHandler(ArrayStoreException.class)
  Problem problemAlone() {
    return Problem.of(notFound(), Locale.ROOT);
  }

  @Bean
  static ProblemHeaders retryAfter() {
    return (error, headers) -> {
      if (error.is(ErrorKind.RESOURCE_EXHAUSTED)) {
        headers.set("Retry-After", "30");
      }
    };
  }
}
