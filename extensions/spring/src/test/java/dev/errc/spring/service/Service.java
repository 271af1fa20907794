package dev.errc.spring.service;

import dev.errc.ErrorKind;
import dev.errc.Problem;
import dev.errc.Violation;
import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;
import dev.errc.spring.ProblemCustomizer;
import dev.errc.spring.ProblemHeaders;
import jakarta.servlet.http.HttpServletResponse;
import java.io.EOFException;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletableFuture;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.core.userdetails.UsernameNotFoundException;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.server.ResponseStatusException;
import reactor.core.publisher.Flux;

/**
 * An application as real ones are: with advice of its own, security, tracing and an error tracker.
 */
@SpringBootConfiguration
@EnableAutoConfiguration
@RestController
@Import({
  Service.RestAdvice.class,
  Service.PlainAdvice.class,
  Service.Careful.class,
  Service.Late.class,
  Security.Servlet.class,
  Security.Reactive.class,
  Telemetry.class
})
public class Service {
  @ErrorDomain
  interface UserErrors {
    @Error(code = 1, message = "No user {name}", kind = ErrorKind.NOT_FOUND)
    void noUser(String name);

    @Error(code = 2, message = "No group {name}", kind = ErrorKind.NOT_FOUND)
    void noGroup(String name);

    @Error(code = 3, message = "{host} is down", kind = ErrorKind.UNAVAILABLE)
    void down(String host);

    @Error(code = 4, message = "The age {age} is impossible", httpStatus = 422)
    void badAge(int age);

    @Error(code = 5, message = "The user is invalid", kind = ErrorKind.INVALID_ARGUMENT)
    void invalid(List<Violation> violations);
  }

  /** A request's body. */
  public record Person(int age) {
    public Person {
      if (age < 0) {
        throw new UserException.BadAge(age);
      }
    }
  }

  /** A response's body. */
  public record Batch(List<Problem> failed) {}

  /** What the advice answers with. */
  public record Own(String why) {}

  private static Exception failure(String how) {
    UserException noUser = new UserException.NoUser("carol");
    // The advice has a handler for this one.
    UserException noGroup = new UserException.NoGroup("carol");
    return switch (how) {
      case "login" -> new UsernameNotFoundException("Bad credentials", noUser);
      case "denied" -> new AccessDeniedException("Denied", noUser);
      case "deniedOverHandled" -> new AccessDeniedException("Denied", noGroup);
      case "restatedOverHandled" ->
          new ResponseStatusException(HttpStatus.BAD_GATEWAY, "", noGroup);
      case "causedByDenial" -> new UserException.Down("db1", new AccessDeniedException("Denied"));
      case "handled" -> noGroup;
      case "wrapped" -> new IllegalStateException(noUser);
      case "bug" -> new IllegalStateException("the default user is gone", noUser);
      case "down" -> new UserException.Down("db1");
      case "causedByAdvised" -> new UserException.Down("db1", new IllegalArgumentException());
      case "causedByLocal" -> new UserException.Down("db1", new EOFException());
      case "advised" -> new IllegalArgumentException("wrong", noUser);
      case "uncoded" -> new IllegalStateException(new EOFException());
      case "translated" -> new ArithmeticException("/ by zero");
      case "translatedEntity" -> new ArrayStoreException();
      case "invalid" ->
          new UserException.Invalid(List.of(Violation.of("age", new UserException.BadAge(-1))));
      default -> noUser;
    };
  }

  @GetMapping("/plain/{how}")
  String plain(@PathVariable("how") String how) throws Exception {
    throw failure(how);
  }

  @GetMapping("/async/{how}")
  @ResponseStatus(HttpStatus.ACCEPTED)
  CompletableFuture<String> async(@PathVariable("how") String how) {
    return CompletableFuture.failedFuture(failure(how));
  }

  @PostMapping("/people")
  Person add(@RequestBody Person person) throws UserException.NoUser {
    return person;
  }

  @GetMapping("/batch")
  Batch batch() {
    return new Batch(List.of(Problem.of(new UserException.NoUser("carol"), Locale.ROOT)));
  }

  @GetMapping("/several")
  Flux<Problem> several() {
    return Flux.just("ann", "bob")
        .map(name -> Problem.of(new UserException.NoUser(name), Locale.ROOT));
  }

  @ExceptionHandler(EOFException.class)
  ResponseEntity<Own> local() {
    return ResponseEntity.status(410).body(new Own("local"));
  }

  /** A controller with a handler for everything. */
  @RestController
  static class Careful {
    @PostMapping("/careful")
    Person add(@RequestBody Person person) {
      return person;
    }

    @ExceptionHandler(Exception.class)
    ResponseEntity<Own> everything() {
      return ResponseEntity.internalServerError().body(new Own("caught"));
    }
  }

  /** It fails after its response has begun. */
  @RestController
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  static class Late {
    @GetMapping("/late")
    void late(HttpServletResponse response) throws IOException {
      response.getOutputStream().print("begun");
      response.flushBuffer();
      throw new ArrayStoreException();
    }
  }

  @RestControllerAdvice
  static class RestAdvice {
    @ExceptionHandler(IllegalArgumentException.class)
    ResponseEntity<Own> badRequest() {
      return ResponseEntity.badRequest().body(new Own("advised"));
    }

    @ExceptionHandler(NoSuchElementException.class)
    @ResponseStatus(HttpStatus.NOT_FOUND)
    Own notFound() {
      return new Own("none");
    }

    @ExceptionHandler
    Problem noGroup(UserException.NoGroup error) {
      return Problem.of(error, Locale.ROOT);
    }

    @ExceptionHandler
    ResponseEntity<Problem> entity(ArrayStoreException cause) {
      return ResponseEntity.status(502)
          .header("Cache-Control", "max-age=5")
          .header("X-Own", "entity")
          .eTag("\"stale\"")
          .body(Problem.of(new UserException.Down("db1", cause), Locale.ROOT));
    }
  }

  @ControllerAdvice
  static class PlainAdvice {
    @ExceptionHandler
    Problem translate(ArithmeticException cause) {
      return Problem.of(new UserException.Down("db1", cause), Locale.ROOT);
    }
  }

  @Bean
  @Order(1)
  static ProblemCustomizer broken() {
    return (problem, error) ->
        error instanceof UserException.BadAge ? problem.with("status", 200) : problem;
  }

  @Bean
  @Order(2)
  static ProblemCustomizer region() {
    return (problem, error) -> problem.with("region", "\"eu\"");
  }

  @Bean
  static ProblemHeaders errorId() {
    return (error, headers) -> {
      headers.set("X-Error", error.errorCode().id());
      headers.set("X-Own", "bean");
    };
  }

  @Bean
  static ProblemHeaders halfDone() {
    return (error, headers) -> {
      if (error instanceof UserException.Invalid) {
        headers.set("X-Half", "done");
        throw new IllegalStateException("broken");
      }
    };
  }
}
