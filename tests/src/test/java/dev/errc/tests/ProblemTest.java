package dev.errc.tests;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.errc.CodedError;
import dev.errc.CodedException;
import dev.errc.ErrorRegistry;
import dev.errc.Problem;
import dev.errc.Result;
import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

class ProblemTest {
  @ErrorDomain
  interface TypedErrors {
    @Error(code = 1, message = "{a}{b}{c}{d}{e}{f}{g}{h}{i}", httpStatus = 422)
    void plain(String a, long b, int c, double d, float e, boolean f, char g, Short h, byte i);

    @Error(code = 2, message = "{a}", httpStatus = 400)
    void rich(
        DayOfWeek a,
        UUID b,
        BigDecimal c,
        BigInteger d,
        URI e,
        Instant f,
        Duration g,
        LocalDate h,
        LocalTime i,
        LocalDateTime j,
        ZonedDateTime k,
        OffsetDateTime l,
        OffsetTime m,
        Period n,
        Year o,
        YearMonth p,
        MonthDay q,
        ZoneId r,
        ZoneOffset s);

    @Error(code = 3, message = "{type} {count} {day}", httpStatus = 400)
    void odd(Class<?> type, int count, DayOfWeek day);

    @Error(code = 4, message = "{name} failed: {all}, {cause}", httpStatus = 400)
    void failed(String name, List<Exception> all, Exception cause);
  }

  private static final ErrorRegistry ERRORS =
      ErrorRegistry.of(StorageCategory.INSTANCE, TypedCategory.INSTANCE, DriverCategory.INSTANCE);

  private static Optional<Exception> restore(String json) {
    return ERRORS.restore(
        JsonMapper.shared().readValue(json, new TypeReference<Map<String, Object>>() {}));
  }

  @SuppressWarnings("unchecked")
  private static <T extends CodedError> T sent(T error) {
    return (T) restore(Problem.of(error, Locale.ROOT).toJson()).orElseThrow();
  }

  @Test
  void aDocumentedErrorHasItsTypeAndATitleFromItsName() {
    Problem problem =
        Problem.of(new StorageException.ObjectNotFound("photos", "cat.png"), Locale.ROOT);

    assertThat(problem.members())
        .containsAtLeast(
            "type",
            "https://example.com/errors/storage:1#OBJECT_NOT_FOUND",
            "title",
            "Object not found",
            "status",
            404);
  }

  @Test
  void aServerErrorHidesItsDetailButKeepsItsType() {
    StorageException.TimedOut error = new StorageException.TimedOut(5);

    assertThat(Problem.of(error, Locale.ROOT).members().keySet())
        .containsExactly("type", "title", "status", "domain", "code", "id", "name", "kind");
    assertThat(Problem.revealing(error, Locale.ROOT).members())
        .containsAtLeast("detail", "No answer in 5 ms", "arguments", Map.of("millis", 5L));
    assertThrows(IllegalStateException.class, sent(error)::millis);
  }

  @Test
  void secretsCausesAndContextNeverAppear() {
    Exception cause = new IOException("hunter2");

    for (CodedError error :
        List.of(
            new StorageException.Refused("root", "hunter2", cause).addContext("hunter2"),
            new StorageException.BadValue(cause),
            new TypedException.Failed("job", List.of(cause), cause))) {
      assertThat(Problem.revealing(error, Locale.ROOT).toJson()).doesNotContain("hunter2");
      assertThat(Problem.revealing(error, Locale.ROOT).toJson()).contains("redacted");
    }
    assertThrows(
        IllegalStateException.class, sent(new StorageException.Refused("root", "hunter2"))::token);
  }

  @Property(seed = "1", tries = 300)
  void textNumbersAndBooleansComeBackExactly(
      @ForAll Random random, @ForAll String text, @ForAll long whole, @ForAll char letter) {
    double real =
        random.nextInt(4) == 0
            ? random.nextInt(3) / -0.0
            : Double.longBitsToDouble(random.nextLong());
    TypedException error =
        new TypedException.Plain(
            text,
            whole,
            (int) whole,
            real,
            random.nextFloat(),
            random.nextBoolean(),
            letter,
            random.nextBoolean() ? null : (Short) (short) whole,
            (byte) whole);

    assertThat(sent(error).errorArguments()).isEqualTo(error.errorArguments());
    assertThat(sent(error).getMessage()).isEqualTo(error.getMessage());
  }

  @Test
  void enumsUuidsAndTimesComeBackExactly() {
    ZonedDateTime t = ZonedDateTime.parse("0987-03-04T05:06:07.008+01:00");
    TypedException error =
        new TypedException.Rich(
            t.getDayOfWeek(),
            new UUID(1, 2),
            new BigDecimal("0.10"),
            BigInteger.TEN.pow(30),
            URI.create("a:b"),
            t.toInstant(),
            Duration.ofMillis(1),
            t.toLocalDate(),
            t.toLocalTime(),
            t.toLocalDateTime(),
            t,
            t.toOffsetDateTime(),
            t.toOffsetDateTime().toOffsetTime(),
            Period.ofDays(3),
            Year.from(t),
            YearMonth.from(t),
            MonthDay.from(t),
            ZoneId.of("Europe/Oslo"),
            t.getOffset());

    assertThat(sent(error).errorArguments()).isEqualTo(error.errorArguments());
  }

  @Test
  void whatDoesNotFitIsIgnoredAndNoClassIsLoadedByName() {
    TypedException.Odd error =
        (TypedException.Odd)
            restore(
                    """
                    {"domain": "typed", "code": 3.0, "status": "x", "detail": [], "more": {},
                     "arguments": {"type": "java.lang.Runtime", "count": 1e99, "day": "FUNDAY", "extra": 1}}""")
                .orElseThrow();

    assertThat(error).hasMessageThat().isEqualTo("java.lang.Runtime {count} FUNDAY [typed:3]");
    assertThrows(IllegalStateException.class, error::type);
    assertThrows(IllegalStateException.class, error::count);
    assertThrows(IllegalStateException.class, error::day);
    assertThat(error.getStackTrace()[0].getClassName()).isEqualTo(ProblemTest.class.getName());
  }

  @Test
  void aNewerServersCodeKeepsItsDomainNumberAndDetail() {
    CodedException error =
        (CodedException)
            restore("{\"domain\": \"storage\", \"code\": 99, \"detail\": \"On {tape}\"}")
                .orElseThrow();

    assertThat(error.errorCode()).isEqualTo(StorageCategory.INSTANCE.code(99));
    assertThat(error.errorMessage()).isEqualTo("On {tape}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "{'domain': 'theirs', 'code': 1}",
        "{'domain': 'storage', 'code': '1'}",
        "{'domain': 'storage', 'code': 4294967297}",
        "{'domain': 1, 'code': 1}"
      })
  void aForeignProblemIsNotOurs(String json) {
    assertThat(restore(json.replace('\'', '"'))).isEmpty();
  }

  @Test
  void aCheckedErrorKeepsItsArgumentsInsideItsWrapper() {
    CodedException wrapper =
        assertThrows(
            CodedException.class, () -> Result.failure(DriverException.badValue(7)).orElseThrow());

    assertThat(Problem.of(wrapper, Locale.ROOT).members())
        .containsEntry("arguments", Map.of("value", 7));
  }
}
