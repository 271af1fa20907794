package dev.errc.tests;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.errc.CodedError;
import dev.errc.ErrorKind;
import dev.errc.ErrorRegistry;
import dev.errc.Problem;
import dev.errc.Violation;
import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;
import dev.errc.annotation.Sensitive;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

class ViolationTest {
  @ErrorDomain(locales = "de")
  interface FormErrors {
    @Error(code = 1, message = "The form is invalid", kind = ErrorKind.INVALID_ARGUMENT)
    void invalid(List<Violation> violations);

    @Error(code = 2, message = "At most {max}", kind = ErrorKind.OUT_OF_RANGE)
    void tooMany(int max);

    @Error(code = 3, message = "{password} is weak: {rules}", kind = ErrorKind.INVALID_ARGUMENT)
    void weak(@Sensitive String password, List<String> rules);

    @Error(code = 4, message = "The check on {host} failed", kind = ErrorKind.INTERNAL)
    void broken(String host);

    @Error(code = 5, message = "Wrong: {all}", kind = ErrorKind.INVALID_ARGUMENT)
    void listed(Violation... all);

    @Error(code = 6, message = "Several", kind = ErrorKind.INVALID_ARGUMENT)
    void several(
        Violation one,
        Set<? extends Violation> set,
        Optional<Violation> maybe,
        Map<String, List<Violation>> byPage);

    @Error(code = 7, message = "Hidden {secret} {any}", kind = ErrorKind.INVALID_ARGUMENT)
    void hidden(@Sensitive List<Violation> secret, Object any);

    @Error(code = 8, message = "The batch failed", kind = ErrorKind.INTERNAL)
    void batch(List<Violation> violations);
  }

  private static final ErrorRegistry ERRORS = ErrorRegistry.of(FormCategory.INSTANCE);
  private static final Violation COUNT = Violation.of("count", new FormException.TooMany(9));
  private static final Violation CHECK = Violation.of("card", new FormException.Broken("db1"));

  private static Map<String, Object> parse(String json) {
    return JsonMapper.shared().readValue(json, new TypeReference<>() {});
  }

  private static String json(CodedError error) {
    return Problem.of(error, Locale.ROOT).toJson();
  }

  @SuppressWarnings("unchecked")
  private static <T extends CodedError> T restored(T error) {
    return (T) ERRORS.restore(parse(json(error))).orElseThrow();
  }

  private static List<Violation> received(String errors) {
    Exception error =
        ERRORS
            .restore(parse("{\"domain\":\"form\",\"code\":1,\"errors\":" + errors + "}"))
            .orElseThrow();
    return ((FormException.Invalid) error).violations();
  }

  @Test
  void eachIsTranslatedAndHiddenAsItWouldBeAlone() {
    Violation password = Violation.of("pw\"<", new FormException.Weak("hunter2", List.of("short")));

    assertThat(
            Problem.of(new FormException.Invalid(List.of(COUNT, password, CHECK)), Locale.GERMAN)
                .toJson())
        .endsWith(
            """
            "kind":"INVALID_ARGUMENT","arguments":{},"errors":[\
            {"field":"count","domain":"form","code":2,"id":"form:2","name":"TOO_MANY","detail":"Maximal 9","arguments":{"max":9}},\
            {"field":"pw\\"\\u003c","domain":"form","code":3,"id":"form:3","name":"WEAK","detail":"\\u003credacted> ist schwach: [short]",\
            "arguments":{"password":"\\u003credacted>","rules":"[short]"},"values":{"rules":["short"]}},\
            {"field":"card","domain":"form","code":4,"id":"form:4","name":"BROKEN"}]}""");
  }

  @Test
  void aPlaceholderShowsOnlyWhatTheListDoes() {
    FormException error = new FormException.Listed(COUNT, CHECK);

    assertThat(error.errorMessage())
        .isEqualTo("Wrong: [count: At most 9, card: The check on db1 failed]");
    assertThat(Problem.of(error, Locale.GERMAN).members())
        .containsEntry("detail", "Falsch: [count: Maximal 9, card: form:4]");
    assertThat(Problem.revealing(error, Locale.ROOT).members())
        .containsEntry("detail", error.errorMessage());
  }

  @Test
  void aServerErrorASecretAndAnUndeclaredTypeListNone() {
    assertThat(json(new FormException.Batch(List.of(COUNT)))).doesNotContain("count");
    assertThat(json(new FormException.Hidden(List.of(COUNT), List.of(CHECK))))
        .doesNotContainMatch("count|card|db1|errors");
    assertThat(Problem.revealing(new FormException.Batch(List.of(CHECK)), null).toJson())
        .contains("db1");
  }

  @Test
  void theyAreRestoredTyped() {
    List<Violation> violations =
        restored(
                new FormException.Invalid(
                    List.of(COUNT, Violation.of("line", new FormException.Listed(COUNT)))))
            .violations();

    assertThat(violations.stream().map(Violation::field).toList())
        .containsExactly("count", "line")
        .inOrder();
    assertThat(((FormException.TooMany) violations.get(0).error()).max()).isEqualTo(9);
    assertThat(((FormException.Listed) violations.get(1).error()).all()[0].toString())
        .isEqualTo("count: At most 9");
    assertThat(restored(new FormException.Invalid(List.of())).violations()).isEmpty();
  }

  @Test
  void eachOfSeveralParametersGetsItsOwnBack() {
    FormException.Several error =
        new FormException.Several(
            COUNT, Set.of(CHECK), Optional.empty(), Map.of("two", List.of(COUNT, COUNT)));
    FormException.Several copy = restored(error);

    assertThat(copy.one().field()).isEqualTo("count");
    assertThat(copy.set().iterator().next().field()).isEqualTo("card");
    assertThat(copy.maybe()).isEmpty();
    assertThrows(
        IllegalStateException.class, copy::byPage); // The list does not have the map's keys.
    assertThat(json(copy)).isEqualTo(json(error));
    assertThat(
            restored(new FormException.Several(null, Set.of(CHECK), Optional.empty(), null)).set())
        .hasSize(1);
  }

  @Test
  void theListIsAsItWasAtTheThrowAndAfterSerialization() throws Exception {
    List<Violation> violations = new ArrayList<>(List.of(COUNT));
    FormException error = new FormException.Invalid(violations);
    String expected = json(error);
    FormException copy = Serial.copy(error);
    violations.clear();

    assertThat(expected).contains("At most 9");
    assertThat(json(error)).isEqualTo(expected);
    assertThat(json(copy)).isEqualTo(expected);
  }

  @Test
  void pastTheLimitTheAnswerSaysHowManyWereLeftOut() {
    FormException.Invalid error = new FormException.Invalid(Collections.nCopies(100_000, COUNT));
    Map<String, Object> members = parse(json(error));

    assertThat((List<?>) members.get("errors")).hasSize(500);
    assertThat(members).containsEntry("omittedErrors", 99_500);
    assertThat(json(restored(error))).isEqualTo(json(error));
  }

  @ParameterizedTest
  @CsvSource({"500, 'count: At most 9]'", "501, 'count: At most 9, ... <cut>]'"})
  void aPlaceholderShowsWhetherSomeWereLeftOut(int count, String end) throws Exception {
    FormException error =
        new FormException.Listed(Collections.nCopies(count, COUNT).toArray(Violation[]::new));

    assertThat((String) parse(json(error)).get("detail")).endsWith(end);
    assertThat(restored(error).errorMessage()).endsWith(end);
    assertThat(Serial.copy(restored(error)).errorMessage()).endsWith(end);
    assertThat(json(restored(error))).isEqualTo(json(error));
  }

  @Test
  void theLimitIsForAllLevelsAndTheOuterOnesComeFirst() {
    Violation large =
        Violation.of("line", new FormException.Invalid(Collections.nCopies(500, COUNT)));
    String json = json(new FormException.Invalid(List.of(large, CHECK)));

    assertThat(json).contains("\"omittedErrors\":2},{\"field\":\"card\"");
  }

  @Test
  void nestingEndsAtEightLevels() {
    FormException.Invalid error = new FormException.Invalid(List.of(COUNT));
    for (int i = 0; i < 20; i++) {
      error = new FormException.Invalid(List.of(Violation.of("inner", error)));
    }

    assertThat(json(error).split("\"field\"", -1)).hasLength(9);
    assertThat(json(error)).contains("\"errors\":[],\"omittedErrors\":1");
  }

  @Test
  void aReaderStopsAtTheSameLimitsEvenInAMapThatHoldsItself() {
    Map<String, Object> endless = new HashMap<>(Map.of("field", "f", "domain", "form", "code", 1));
    endless.put("errors", Collections.nCopies(1000, endless));

    FormException.Invalid error = (FormException.Invalid) ERRORS.restore(endless).orElseThrow();
    assertThat(error.violations()).hasSize(500);
    assertThat(((FormException.Invalid) error.violations().get(0).error()).violations()).isEmpty();

    endless.put("errors", List.of(endless));
    assertThat(json((CodedError) ERRORS.restore(endless).orElseThrow()).split("\"field\"", -1))
        .hasLength(9);
  }

  @Test
  void aNewerCodeOrAnUnknownDomainKeepsWhatWasSent() {
    List<Violation> violations =
        received(
            """
            [{"field":"a","domain":"form","code":99,"id":"form:99","name":"NEW","detail":"Newer"},
             {"field":"b","domain":"tax","code":1,"id":"TAX-1","name":"NO_RATE","detail":"No rate"}]""");

    assertThat(violations.toString()).isEqualTo("[a: Newer, b: No rate]");
    assertThat(violations.get(1).error().errorCode().id()).isEqualTo("TAX-1");
    assertThat(json(new FormException.Invalid(violations)))
        .contains("\"name\":\"NO_RATE\",\"detail\":\"No rate\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "null",
        "1",
        "[]",
        "{}",
        "{\"field\":1,\"domain\":\"form\",\"code\":2}",
        "{\"field\":\"a\",\"domain\":\"a\\nb\",\"code\":2}",
        "{\"field\":\"a\",\"domain\":\"form\",\"code\":1e30}",
        "{\"field\":\"a\",\"domain\":\"form\",\"code\":2,\"parameter\":[]}"
      })
  void aMalformedEntryIsSkipped(String entry) {
    assertThat(
            received(
                    "["
                        + entry
                        + ",{\"field\":\"b\",\"domain\":\"form\",\"code\":2,\"arguments\":7}]")
                .toString())
        .isEqualTo("[b: At most {max}]");
  }
}
