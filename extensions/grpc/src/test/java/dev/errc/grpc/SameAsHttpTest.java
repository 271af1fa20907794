package dev.errc.grpc;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.errc.CodedError;
import dev.errc.CodedException;
import dev.errc.ErrorRegistry;
import dev.errc.Problem;
import dev.errc.Violation;
import java.io.File;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** What arrives over gRPC is what arrives in a problem. */
class SameAsHttpTest {
  @RegisterExtension static final Loopback SERVER = new Loopback();
  private static final ErrorRegistry ERRORS = ErrorRegistry.of(FormCategory.INSTANCE);

  private static final List<Number> NUMBERS =
      List.of(
          0,
          9,
          -9L,
          (byte) 1,
          1L << 31,
          (1L << 53) - 1,
          1L << 53,
          Long.MIN_VALUE,
          2.0,
          0.0,
          -0.0,
          1.5,
          1e10,
          1e300,
          Double.MIN_VALUE,
          Double.NaN,
          0.1f,
          3f,
          new BigDecimal("9.0"),
          BigInteger.TEN);
  private static final List<Object> OTHERS =
      Arrays.asList(
          null,
          true,
          false,
          "9",
          "007",
          "2.0",
          "true",
          "null",
          "",
          " a ",
          "9007199254740993",
          '7',
          DayOfWeek.MONDAY);

  /** Prints the two trailers of a call to the address that it is given. */
  private static final String NODE_CLIENT =
      """
      const session = require('http2').connect(process.argv[1]);
      const call = session.request({
        ':method': 'POST', ':path': '/Store/Fail', 'content-type': 'application/grpc', te: 'trailers'});
      call.on('response', headers => console.log(JSON.stringify(headers)));
      call.on('close', () => session.close());
      call.resume();
      call.end(Buffer.alloc(5));
      """;

  private final Random random = new Random(1);

  private static Map<String, Object> parse(String json) {
    return JsonMapper.shared().readValue(json, new TypeReference<>() {});
  }

  private static CodedError overHttp(CodedError error) {
    return (CodedError)
        ERRORS.restore(parse(Problem.of(error, Locale.ROOT).toJson())).orElseThrow();
  }

  private static CodedError overGrpc(RuntimeException error) {
    return (CodedError) GrpcErrors.restore(ERRORS, SERVER.throwing(error, "")).orElseThrow();
  }

  private <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private Object scalar() {
    return random.nextBoolean() ? oneOf(NUMBERS) : oneOf(OTHERS);
  }

  private Object any() {
    return switch (random.nextInt(8)) {
      case 0 -> list();
      case 1 -> map();
      default -> scalar();
    };
  }

  private List<Object> list() {
    return new ArrayList<>(Stream.generate(this::any).limit(random.nextInt(4)).toList());
  }

  private Map<String, Object> map() {
    Map<String, Object> map = new LinkedHashMap<>();
    list().forEach(item -> map.put("k" + random.nextInt(9), item));
    return map;
  }

  private FormException.Odd odd() {
    return new FormException.Odd(
        any(),
        oneOf(NUMBERS),
        (Comparable<?>) scalar(),
        (Serializable) any(),
        list(),
        map(),
        Optional.ofNullable(any()),
        List.of(oneOf(NUMBERS).doubleValue(), 2.0),
        String.valueOf(scalar()),
        oneOf(NUMBERS).longValue(),
        oneOf(NUMBERS).floatValue());
  }

  private static void assertSame(CodedError overGrpc, CodedError overHttp) {
    // With equals, since Truth would take an Integer for a Long.
    assertWithMessage("%s and %s", overGrpc.errorArguments(), overHttp.errorArguments())
        .that(overGrpc.errorArguments().equals(overHttp.errorArguments()))
        .isTrue();
    assertThat(Problem.of(overGrpc, null).toJson()).isEqualTo(Problem.of(overHttp, null).toJson());
  }

  private static CodedError firstOf(CodedError invalid) {
    return ((FormException.Invalid) invalid).violations().get(0).error();
  }

  @Test
  void argumentsHaveTheSameValuesAndClasses() {
    for (int i = 0; i < 100; i++) {
      FormException.Odd error = odd();
      FormException.Invalid around = new FormException.Invalid(List.of(Violation.of("f", error)));

      assertSame(overGrpc(error), overHttp(error));
      assertSame(firstOf(overGrpc(around)), firstOf(overHttp(around)));
    }
  }

  private static FormException.Odd holding(Object any) {
    return new FormException.Odd(
        any, 1, 1, 1, List.of(1), Map.of(), Optional.empty(), List.of(), "", 1, 1);
  }

  @Test
  void anObjectIsANumberABooleanOrATextAsItWas() {
    for (Object value : List.of(9, "9", true, "true", 2.0, Long.MAX_VALUE, List.of(2, 2.0, "2"))) {
      assertThat(((FormException.Odd) overGrpc(holding(value))).any()).isEqualTo(value);
    }
  }

  @Test
  void aValueThatIsTooDeepForProtobufDoesNotCostTheOthers() {
    Object deep = 1;
    for (int depth = 1; depth < 60; depth++) {
      deep = List.of(deep);
      FormException.Odd error = holding(deep);
      CodedError inside =
          firstOf(overGrpc(new FormException.Invalid(List.of(Violation.of("f", error)))));

      assertThat(((FormException.Odd) overGrpc(error)).list()).containsExactly(1);
      assertThat(((FormException.Odd) inside).list()).containsExactly(1);
    }
  }

  @Test
  void aCodeThatTheClientDoesNotKnowKeepsTheSpacesOfItsMessage() {
    Map<String, Object> newer =
        Map.of("domain", "form", "code", 99, "kind", "ABORTED", "status", 409, "detail", " a ");

    assertThat(overGrpc((CodedException) ERRORS.restore(newer).orElseThrow()).errorMessage())
        .isEqualTo(" a ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ends ", "  starts", " ", "\ttab\t"})
  void nodeReadsAMessageWithOuterSpaces(String text) throws Exception {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, "node"))),
        "Skipped, because node is not on the PATH");
    SERVER.willThrow(new FormException.Said(text));

    URI address =
        new URI("http", null, Loopback.HOST.getHostAddress(), SERVER.port(), null, null, null);
    Process node =
        new ProcessBuilder("node", "-e", NODE_CLIENT, address.toString())
            .redirectErrorStream(true)
            .start();
    Map<String, Object> trailers = parse(new String(node.getInputStream().readAllBytes(), UTF_8));

    assertThat(trailers).containsKey("grpc-message");
    String message = URLDecoder.decode((String) trailers.get("grpc-message"), UTF_8);
    assertThat(message).isEqualTo(text.replace(" ", ""));
    byte[] details = Base64.getDecoder().decode((String) trailers.get("grpc-status-details-bin"));
    assertThat(com.google.rpc.Status.parseFrom(details).getMessage()).isEqualTo(message);
    assertThat(overGrpc(new FormException.Said(text)).errorMessage()).isEqualTo(text);
  }
}
