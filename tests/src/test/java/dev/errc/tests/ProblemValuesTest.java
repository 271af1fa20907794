package dev.errc.tests;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.gson.Gson;
import dev.errc.CodedError;
import dev.errc.ErrorCode;
import dev.errc.ErrorKind;
import dev.errc.ErrorRegistry;
import dev.errc.Problem;
import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;
import dev.errc.annotation.Sensitive;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.json.JsonMapper;

/** A problem's {@code values} and {@code kind}, read by real parsers. */
class ProblemValuesTest {
  @ErrorDomain
  interface CartErrors {
    @Error(code = 1, message = "{items} for {id}", httpStatus = 400)
    void soldOut(List<String> items, long id);

    @Error(code = 2, message = "{a} {b} {c} {d} {secret} {failures}", httpStatus = 400)
    void nested(
        Map<DayOfWeek, List<Optional<Long>>> a,
        Set<List<UUID>> b,
        Map<String, ? extends Set<Double>>[] c,
        List<Map<Integer, String>> d,
        @Sensitive List<String> secret,
        List<Object> failures);

    @Error(code = 3, message = "{a} {b} {c} {d}", httpStatus = 400)
    void assorted(byte[] a, Optional<String> b, SortedSet<Character> c, Map<String, Object> d);

    @Error(code = 4, message = "{days} {hours}", httpStatus = 400)
    void closed(EnumSet<DayOfWeek> days, EnumMap<DayOfWeek, Integer> hours);
  }

  private static final ErrorRegistry ERRORS =
      ErrorRegistry.of(CartCategory.INSTANCE, StorageCategory.INSTANCE);

  enum Parser {
    JACKSON,
    GSON;

    @SuppressWarnings("unchecked")
    CodedError restore(String json) {
      return restored(
          this == GSON
              ? new Gson().fromJson(json, Map.class)
              : JsonMapper.shared().readValue(json, Map.class));
    }

    @SuppressWarnings("unchecked")
    <T extends CodedError> T send(T error) {
      return (T) restore(jsonOf(error));
    }
  }

  private static String jsonOf(CodedError error) {
    return Problem.of(error, Locale.ROOT).toJson();
  }

  private static CodedError restored(Map<String, ?> problem) {
    return (CodedError) ERRORS.restore(problem).orElseThrow();
  }

  @Test
  void valuesHasOnlyWhatArgumentsCannotCarry() {
    assertThat(jsonOf(new CartException.SoldOut(List.of("a, b"), 1L << 53)))
        .endsWith(
            """
            "kind":"UNKNOWN","arguments":{"items":"[a, b]","id":9007199254740992},\
            "values":{"items":["a, b"],"id":"9007199254740992"}}""");
    assertThat(jsonOf(new CartException.SoldOut(null, (1L << 53) - 1))).doesNotContain("values");
  }

  @ParameterizedTest
  @EnumSource
  void structuresAndLargeIdsArriveAsTheyLeft(Parser parser) {
    CartException.SoldOut soldOut =
        parser.send(
            new CartException.SoldOut(List.of("salt, coarse", "tea"), 1234567890123456789L));
    Map<String, Object> free = Map.of("a", List.of(true, "x", Map.of("b", 0.5)));
    CartException.Assorted assorted =
        parser.send(
            new CartException.Assorted(
                new byte[] {-1, 2}, Optional.empty(), new TreeSet<>(Set.of('x', 'y')), free));

    assertThat(soldOut.items()).containsExactly("salt, coarse", "tea").inOrder();
    assertThat(soldOut.id()).isEqualTo(1234567890123456789L);
    assertThat(assorted.a()).isEqualTo(new byte[] {-1, 2});
    assertThat(assorted.b()).isEmpty();
    assertThat(assorted.c()).containsExactly('x', 'y').inOrder();
    assertThat(assorted.d()).isEqualTo(free);
    assertThat(parser.send(new StorageException.BadValue(Long.MIN_VALUE)).value())
        .isEqualTo(Long.MIN_VALUE);
  }

  @ParameterizedTest
  @EnumSource
  void theLongestListThatIsSentIsAlsoRead(Parser parser) {
    List<String> items = Collections.nCopies(65_536 / 2, "");

    assertThat(parser.send(new CartException.SoldOut(items, 1)).items()).isEqualTo(items);
  }

  @Test
  void enumSetsAndMapsArrive() {
    CartException.Closed sent =
        new CartException.Closed(
            EnumSet.of(DayOfWeek.MONDAY), new EnumMap<>(Map.of(DayOfWeek.FRIDAY, 3)));

    assertThat(Parser.GSON.send(sent).days()).isEqualTo(sent.days());
    assertThat(Parser.GSON.send(sent).hours()).isEqualTo(sent.hours());
  }

  @Test
  void aLargeIdWithNoDeclaredTypeDoesNotArriveAsText() {
    CartException.Assorted sent =
        new CartException.Assorted(null, Optional.empty(), null, Map.of("id", 1L << 60));

    assertThrows(IllegalStateException.class, Parser.JACKSON.send(sent)::d);
  }

  @Test
  void aRoundedNumberIsNotReceived() {
    String older = "{'domain': 'cart', 'code': 1, 'arguments': {'id': 1234567890123456789}}";

    assertThrows(
        IllegalStateException.class, ((CartException.SoldOut) Parser.GSON.restore(older))::id);
    assertThat(((CartException.SoldOut) Parser.JACKSON.restore(older.replace('\'', '"'))).id())
        .isEqualTo(1234567890123456789L);
  }

  @Test
  void aValueOfAnotherShapeOrPastALimitIsNotReceived() {
    List<Object> loop = new ArrayList<>();
    loop.add(loop);
    for (Object sent :
        List.of(List.of(1), Map.of(), "a", loop, Collections.nCopies(Integer.MAX_VALUE, "a"))) {
      CartException.SoldOut error =
          (CartException.SoldOut)
              restored(Map.of("domain", "cart", "code", 1, "values", Map.of("items", sent)));
      CartException.Assorted other =
          (CartException.Assorted)
              restored(
                  Map.of(
                      "domain",
                      "cart",
                      "code",
                      3,
                      "values",
                      Map.of("a", List.of(sent), "d", Map.of("x", loop))));

      assertThrows(IllegalStateException.class, error::items);
      assertThrows(IllegalStateException.class, other::a);
      assertThrows(IllegalStateException.class, other::d);
    }
  }

  @Test
  void aHugeNumberIsRefusedByItsSize() {
    // Printing or dividing any of these would take far longer than a test run.
    BigInteger huge = BigInteger.ONE.shiftLeft(500_000_000);
    for (Number number :
        List.of(huge, new BigDecimal(huge, 100_000_000), new BigDecimal("1e-999999999"))) {
      CodedError error =
          restored(Map.of("domain", "storage", "code", 4, "arguments", Map.of("value", number)));

      assertThat(ERRORS.restore(Map.of("domain", "cart", "code", number))).isEmpty();
      assertThat(error.errorArguments()).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource
  void aNewerCodeKeepsItsSendersFactsAlsoWhenRelayedOrCopied(Parser parser) throws Exception {
    String json =
        """
        {"type":"about:blank","title":"Gone","status":410,"detail":"On tape","domain":"storage",\
        "code":12,"id":"TAPE","name":"ARCHIVED","kind":"RESOURCE_EXHAUSTED","arguments":{}}""";
    CodedError error = parser.restore(json);
    ErrorCode code = error.errorCode();

    assertThat(code).isEqualTo(StorageCategory.INSTANCE.code(12));
    assertThat(code.is(ErrorKind.RESOURCE_EXHAUSTED)).isTrue();
    assertThat(code.is(FaultCondition.TRANSIENT)).isTrue();
    assertThat(code.is(ErrorKind.UNKNOWN)).isFalse();
    for (CodedError same : List.of(error, Serial.copy(error), FieldCopy.throughBytes(error))) {
      assertThat(jsonOf(same)).isEqualTo(json);
    }
  }

  @Test
  void aNewerCodesMalformedFactsAreIgnored() {
    ErrorCode code =
        restored(
                Map.of(
                    "domain",
                    "storage",
                    "code",
                    12,
                    "id",
                    "a\r\nb",
                    "name",
                    "N".repeat(256),
                    "kind",
                    "NEWER",
                    "status",
                    200))
            .errorCode();

    assertThat(List.of(code.id(), code.name(), code.kind(), code.httpStatus()))
        .containsExactly("storage:12", "CODE_12", ErrorKind.UNKNOWN, 500);
  }

  @Property(seed = "10", tries = 300, shrinking = ShrinkingMode.OFF)
  void nestedArgumentsStayAsTheyWereHideWhatTheyMustAndArriveEqual(
      @ForAll long seed, @ForAll Parser parser) throws Exception {
    Samples live = new Samples(seed);
    CartException.Nested error = live.error();
    CartException.Nested untouched = new Samples(seed).error();
    live.changes.forEach(Runnable::run);

    for (CartException.Nested same :
        List.of(error, Serial.copy(error), FieldCopy.throughBytes(error))) {
      assertThat(same.getMessage()).isEqualTo(untouched.getMessage());
      assertThat(jsonOf(same)).isEqualTo(jsonOf(untouched));
    }
    assertThat(jsonOf(error)).doesNotContain("hunter2");

    CartException.Nested received = parser.send(error);
    assertThat(received.a()).isEqualTo(untouched.a());
    assertThat(received.b()).isEqualTo(untouched.b());
    assertThat(Arrays.asList(received.c())).isEqualTo(Arrays.asList(untouched.c()));
    assertThrows(IllegalStateException.class, received::secret);
    // JSON has no form for a map with numbers as keys.
    if (untouched.d().stream().allMatch(Map::isEmpty)) {
      assertThat(received.d()).isEqualTo(untouched.d());
    } else {
      assertThrows(IllegalStateException.class, received::d);
    }
    if (untouched.failures().isEmpty()) {
      assertThat(received.failures()).isEmpty();
    } else {
      assertThrows(IllegalStateException.class, received::failures);
    }
  }

  /** Random arguments, and ways to change each of their containers afterwards. */
  private static final class Samples {
    final List<Runnable> changes = new ArrayList<>();
    private final Random random;

    Samples(long seed) {
      random = new Random(seed);
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    CartException.Nested error() {
      Supplier<Optional<Long>> number =
          () -> Optional.of(random.nextLong() >> random.nextInt(64)).filter(n -> n % 3 != 0);
      Supplier<Double> real =
          () -> random.nextInt(5) == 0 ? Double.NaN : Double.longBitsToDouble(random.nextLong());
      Map[] maps = list(() -> map(this::text, () -> set(real))).toArray(new Map[0]);
      changes.add(() -> Arrays.fill(maps, null));
      return new CartException.Nested(
          map(() -> DayOfWeek.of(1 + random.nextInt(7)), () -> list(number)),
          set(() -> list(() -> new UUID(random.nextLong(), 1))),
          maps,
          list(() -> map(random::nextInt, this::text)),
          list(() -> "hunter2"),
          list(() -> failure(random.nextInt(4))));
    }

    private Object failure(int depth) {
      if (depth == 0) {
        return new IOException("hunter2");
      }
      List<Function<Object, Object>> holders =
          List.of(
              Optional::of,
              List::of,
              part -> new Object[] {1, part},
              part -> new HashMap<>(Map.of("k", part)));
      return holders.get(random.nextInt(holders.size())).apply(failure(depth - 1));
    }

    private String text() {
      return String.join(
          "", list(() -> List.of(", ", "=", "]", "\"", "\\", "é", "{a}").get(random.nextInt(7))));
    }

    private <T> List<T> list(Supplier<T> item) {
      List<T> list = new ArrayList<>();
      for (int count = random.nextInt(4); count > 0; count--) {
        list.add(item.get());
      }
      changes.add(random.nextBoolean() ? list::clear : () -> list.add(null));
      return list;
    }

    private <T> Set<T> set(Supplier<T> item) {
      Set<T> set = new LinkedHashSet<>(list(item));
      changes.add(set::clear);
      return set;
    }

    private <K, V> Map<K, V> map(Supplier<K> key, Supplier<V> value) {
      Map<K, V> map = new LinkedHashMap<>();
      list(key).forEach(each -> map.put(each, value.get()));
      changes.add(map::clear);
      return map;
    }
  }
}
