package dev.errc.tests.recipes;

import static com.google.common.truth.Truth.assertThat;
import static java.lang.annotation.RetentionPolicy.RUNTIME;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.errc.CodedException;
import dev.errc.Problem;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintTarget;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import jakarta.validation.constraintvalidation.SupportedValidationTarget;
import jakarta.validation.constraintvalidation.ValidationTarget;
import java.lang.annotation.Retention;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.support.WebExchangeBindException;
import tools.jackson.databind.json.JsonMapper;

/** Runs the recipes for Bean Validation, with Hibernate Validator. */
public class BeanValidationTest {
  private static final SignUp WRONG = new SignUp("", "hunter", "other");
  private static final List<String> FAILURES =
      List.of(": the two differ", "name: is blank", "password: has no digit", "password: is short");

  /** As text, because it needs javac's {@code -parameters}, which these tests do not have. */
  private static final String ORDERS =
      """
      import dev.errc.tests.recipes.BeanValidationTest.Same;
      import jakarta.validation.Valid;
      import jakarta.validation.constraints.*;
      import java.util.*;
      import org.springframework.web.bind.annotation.*;

      @RestController
      class Orders {
        record Buyer(@NotBlank(message = "is blank") String name) {}

        @PostMapping("/parameter")
        void order(
            @Valid @RequestBody Buyer buyer,
            @RequestParam @Max(value = 9, message = "is large") int count) {}

        @PostMapping("/list")
        void list(
            @RequestBody List<@Valid Buyer> buyers,
            @RequestParam List<@Max(value = 9, message = "is large") Integer> ids) {}

        @PostMapping("/map")
        void map(@RequestBody Map<String, @Valid Buyer> buyers) {}

        @PostMapping("/pair")
        @Same
        void pair(
            @RequestParam @Size(min = 8, message = "is short") String first,
            @RequestParam String second) {}
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"SERVLET, false", "SERVLET, true", "REACTIVE, true"})
  void springAnswersWithEveryFailureInOrderAndNoValue(
      WebApplicationType stack, boolean hasProblemDetails) throws Exception {
    String advice = Recipe.block("InvalidRequests");
    if (stack == WebApplicationType.REACTIVE) {
      advice =
          advice.replace(
              "(MethodArgumentNotValidException", "(" + WebExchangeBindException.class.getName());
    }
    Recipe recipe =
        Recipe.compile(
            folder,
            Recipe.block("RequestErrors"),
            advice,
            Recipe.block("InvalidParameters"),
            ORDERS);

    try (ConfigurableApplicationContext server =
        recipe
            .application(
                Accounts.class,
                recipe.type("Orders"),
                recipe.type("InvalidRequests"),
                recipe.type("InvalidParameters"))
            .web(stack)
            .run(
                "--spring.mvc.problemdetails.enabled=" + hasProblemDetails,
                "--spring.webflux.problemdetails.enabled=" + hasProblemDetails)) {
      assertThat(violations(post(server, "/body"))).isEqualTo(FAILURES);
      assertThat(violations(post(server, "/form?pin=hunter")))
          .containsExactly("pin: has the wrong format");
      assertThat(violations(post(server, "/parameter?count=10")))
          .containsExactly("count: is large", "name: is blank")
          .inOrder();
      SignUp named = new SignUp("ann", "", "");
      assertThat(violations(post(server, "/list?ids=1,10", List.of(named, WRONG, WRONG))))
          .containsExactly("[1].name: is blank", "[2].name: is blank", "ids[1]: is large");
      assertThat(violations(post(server, "/map", Map.of("first", named, "second", WRONG))))
          .containsExactly("[second].name: is blank");
      assertThat(violations(post(server, "/pair?first=hunter&second=other")))
          .containsExactly(": the two differ", "first: is short")
          .inOrder();
      if (stack == WebApplicationType.SERVLET) { // WebFlux does not validate this result.
        assertThat(post(server, "/result").statusCode()).isEqualTo(500);
      }
    }
  }

  @Test
  void aPlainValidatorGivesTheSameViolations() throws Exception {
    Recipe recipe = Recipe.compile(folder, Recipe.block("RequestErrors"), Recipe.block("Requests"));

    try (ValidatorFactory factory = Validation.buildDefaultValidatorFactory()) {
      Validator validator = factory.getValidator();
      recipe.call("Requests", "check", validator, new SignUp("ann", "hunter22", "hunter22"));
      CodedException error =
          assertThrows(
              CodedException.class, () -> recipe.call("Requests", "check", validator, WRONG));

      assertThat(violations(Problem.of(error, Locale.ENGLISH).toJson())).isEqualTo(FAILURES);
    }
  }

  private static HttpResponse<String> post(ConfigurableApplicationContext server, String path)
      throws Exception {
    return post(server, path, WRONG);
  }

  private static HttpResponse<String> post(
      ConfigurableApplicationContext server, String path, Object body) throws Exception {
    String port = server.getEnvironment().getProperty("local.server.port");
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
            .version(HttpClient.Version.HTTP_1_1)
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(JsonMapper.shared().writeValueAsString(body)))
            .build();
    return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
  }

  private static List<String> violations(HttpResponse<String> response) {
    assertThat(response.statusCode()).isEqualTo(400);
    assertThat(response.headers().firstValue("Content-Type")).hasValue(Problem.MEDIA_TYPE);
    return violations(response.body());
  }

  private static List<String> violations(String problem) {
    assertThat(problem).contains("\"request:1\"");
    assertThat(problem).doesNotContain("hunter");
    return JsonMapper.shared()
        .readTree(problem)
        .get("errors")
        .valueStream()
        .map(entry -> entry.get("field").asString() + ": " + entry.get("detail").asString())
        .toList();
  }

  @RestController
  static class Accounts {
    @PostMapping("/body")
    void body(@Valid @RequestBody SignUp body) {}

    @PostMapping("/form")
    void form(@Valid @ModelAttribute("form") Form form) {}

    @PostMapping("/result")
    @NotBlank
    String result() {
      return "";
    }
  }

  @Same
  record SignUp(
      @NotBlank(message = "is blank") String name,
      @Size(min = 8, message = "is short") @Pattern(regexp = ".*\\d.*", message = "has no digit")
          String password,
      String again) {}

  record Form(Integer pin) {}

  /** A constraint on a whole {@link SignUp}, or on both parameters of a method. */
  @Retention(RUNTIME)
  @Constraint(validatedBy = {SamePasswords.class, SameParameters.class})
  public @interface Same {
    String message() default "the two differ";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    ConstraintTarget validationAppliesTo() default ConstraintTarget.IMPLICIT;
  }

  public static class SamePasswords implements ConstraintValidator<Same, SignUp> {
    @Override
    public boolean isValid(SignUp signUp, ConstraintValidatorContext context) {
      return signUp.password().equals(signUp.again());
    }
  }

  @SupportedValidationTarget(ValidationTarget.PARAMETERS)
  public static class SameParameters implements ConstraintValidator<Same, Object[]> {
    @Override
    public boolean isValid(Object[] parameters, ConstraintValidatorContext context) {
      return parameters[0].equals(parameters[1]);
    }
  }
}
