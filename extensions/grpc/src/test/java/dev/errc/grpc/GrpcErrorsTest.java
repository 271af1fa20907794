package dev.errc.grpc;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.protobuf.StringValue;
import com.google.rpc.ErrorInfo;
import com.google.rpc.Help;
import com.google.rpc.LocalizedMessage;
import dev.errc.CodedError;
import dev.errc.ErrorRegistry;
import dev.errc.Problem;
import io.grpc.CallOptions;
import io.grpc.ClientInterceptors;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.Server;
import io.grpc.ServerServiceDefinition;
import io.grpc.Status;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.protobuf.ProtoUtils;
import io.grpc.protobuf.StatusProto;
import io.grpc.stub.ClientCalls;
import io.grpc.stub.MetadataUtils;
import io.grpc.stub.ServerCalls;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A real server and a real client, over Netty on loopback. */
class GrpcErrorsTest {
  private static final ErrorRegistry ERRORS = ErrorRegistry.of(StorageCategory.INSTANCE);
  private static final StringValue MESSAGE = StringValue.of("a");
  private static final Logger LOG = Logger.getLogger(GrpcErrors.class.getName());

  /** The ways in which a service can fail. */
  enum Way {
    UNARY_THROWS,
    UNARY_ON_ERROR,
    STREAM_THROWS_AFTER_A_REPLY,
    STREAM_ON_ERROR_IN_ANOTHER_THREAD,
    THROWS_WHILE_THE_CLIENT_STREAMS,
    THROWS_AT_THE_START;

    MethodDescriptor<StringValue, StringValue> method() {
      var marshaller = ProtoUtils.marshaller(StringValue.getDefaultInstance());
      return MethodDescriptor.newBuilder(marshaller, marshaller)
          .setType(
              name().startsWith("UNARY")
                  ? MethodDescriptor.MethodType.UNARY
                  : MethodDescriptor.MethodType.BIDI_STREAMING)
          .setFullMethodName("Store/" + name())
          .build();
    }
  }

  private static final AtomicReference<RuntimeException> FAILURE = new AtomicReference<>();
  private static Server server;
  private static ManagedChannel channel;

  private static StreamObserver<StringValue> onEach(Runnable step) {
    return new StreamObserver<>() {
      @Override
      public void onNext(StringValue value) {
        step.run();
      }

      @Override
      public void onError(Throwable thrown) {}

      @Override
      public void onCompleted() {}
    };
  }

  private static void fail() {
    throw FAILURE.get();
  }

  private static io.grpc.ServerCallHandler<StringValue, StringValue> serviceOf(Way way) {
    return switch (way) {
      case UNARY_THROWS -> ServerCalls.asyncUnaryCall((request, reply) -> fail());
      case UNARY_ON_ERROR ->
          ServerCalls.asyncUnaryCall((request, reply) -> reply.onError(FAILURE.get()));
      case STREAM_THROWS_AFTER_A_REPLY ->
          ServerCalls.asyncBidiStreamingCall(
              reply ->
                  onEach(
                      () -> {
                        reply.onNext(MESSAGE);
                        fail();
                      }));
      case STREAM_ON_ERROR_IN_ANOTHER_THREAD ->
          ServerCalls.asyncBidiStreamingCall(
              reply -> {
                new Thread(() -> reply.onError(FAILURE.get())).start();
                return onEach(() -> {});
              });
      case THROWS_WHILE_THE_CLIENT_STREAMS ->
          ServerCalls.asyncClientStreamingCall(reply -> onEach(GrpcErrorsTest::fail));
      case THROWS_AT_THE_START ->
          ServerCalls.asyncBidiStreamingCall(
              reply -> {
                throw FAILURE.get();
              });
    };
  }

  @BeforeAll
  static void start() throws IOException {
    ServerServiceDefinition.Builder service = ServerServiceDefinition.builder("Store");
    for (Way way : Way.values()) {
      service.addMethod(way.method(), serviceOf(way));
    }
    InetAddress loopback = InetAddress.getLoopbackAddress();
    server =
        NettyServerBuilder.forAddress(new InetSocketAddress(loopback, 0))
            .addService(service.build())
            .intercept(GrpcErrors.serverInterceptor())
            .build()
            .start();
    channel =
        NettyChannelBuilder.forAddress(new InetSocketAddress(loopback, server.getPort()))
            .usePlaintext()
            .build();
  }

  @AfterAll
  static void stop() {
    channel.shutdownNow();
    server.shutdownNow();
  }

  /** What the client gets when the service fails in this way. */
  private static Throwable call(Way way, RuntimeException thrown, String language)
      throws Exception {
    FAILURE.set(thrown);
    Metadata headers = new Metadata();
    headers.put(Metadata.Key.of("accept-language", Metadata.ASCII_STRING_MARSHALLER), language);
    CompletableFuture<Throwable> end = new CompletableFuture<>();
    var call =
        ClientInterceptors.intercept(channel, MetadataUtils.newAttachHeadersInterceptor(headers))
            .newCall(way.method(), CallOptions.DEFAULT);
    StreamObserver<StringValue> requests =
        ClientCalls.asyncBidiStreamingCall(
            call,
            new StreamObserver<>() {
              @Override
              public void onNext(StringValue value) {}

              @Override
              public void onError(Throwable error) {
                end.complete(error);
              }

              @Override
              public void onCompleted() {
                end.complete(new AssertionError("The call succeeded"));
              }
            });
    for (int i = way.name().startsWith("UNARY") ? 1 : 3; i > 0; i--) {
      requests.onNext(MESSAGE);
    }
    requests.onCompleted();
    return end.get(30, TimeUnit.SECONDS);
  }

  private static Exception restored(RuntimeException thrown) throws Exception {
    return GrpcErrors.restore(ERRORS, call(Way.UNARY_THROWS, thrown, "de")).orElseThrow();
  }

  @ParameterizedTest
  @EnumSource
  void aStockClientReadsTheDetailsAndOursGetsTheType(Way way) throws Exception {
    Throwable received =
        call(
            way,
            new IllegalStateException(
                new StorageException.ObjectNotFound("photos", "cat.png").addContext("secret")),
            "da, de;q=0.5");
    com.google.rpc.Status status = StatusProto.fromThrowable(received);

    assertThat(Status.fromThrowable(received).getCode()).isEqualTo(Status.Code.NOT_FOUND);
    assertThat(status.getMessage()).isEqualTo("No object cat.png in photos");
    assertThat(status.getDetails(0).unpack(ErrorInfo.class))
        .isEqualTo(
            ErrorInfo.newBuilder()
                .setReason("OBJECT_NOT_FOUND")
                .setDomain("storage")
                .putAllMetadata(
                    Map.of(
                        "bucket",
                        "photos",
                        "key",
                        "cat.png",
                        "errc-code",
                        "1",
                        "errc-id",
                        "storage:1",
                        "errc-status",
                        "404"))
                .build());
    assertThat(status.getDetails(1).unpack(Help.class).getLinks(0).getUrl())
        .isEqualTo("https://example.com/1");
    assertThat(status.getDetails(2).unpack(LocalizedMessage.class))
        .isEqualTo(
            LocalizedMessage.newBuilder()
                .setLocale("de")
                .setMessage("cat.png fehlt in photos")
                .build());
    assertThat(
            ((StorageException.ObjectNotFound)
                    GrpcErrors.restore(ERRORS, new ExecutionException(received)).orElseThrow())
                .key())
        .isEqualTo("cat.png");
  }

  @ParameterizedTest
  @EnumSource
  void aHiddenErrorShowsOnlyItsIdentityAndIsLoggedOnce(Way way) throws Exception {
    List<LogRecord> records = new CopyOnWriteArrayList<>();
    LOG.setFilter(record -> !records.add(record));
    RuntimeException thrown = new StorageException.Lost("hunter2");

    call(way, new StorageException.ObjectNotFound("a", "b"), "");
    Throwable received = call(way, thrown, "de");

    assertThat(new String(StatusProto.fromThrowable(received).toByteArray(), ISO_8859_1))
        .doesNotContain("hunter2");
    assertThat(GrpcErrors.restore(ERRORS, received).orElseThrow())
        .isInstanceOf(StorageException.Lost.class);
    assertThat(records.stream().map(LogRecord::getThrown).toList()).containsExactly(thrown);
  }

  @Test
  void argumentsArriveAsTheyLeftAndSecretsDoNot() throws Exception {
    StorageException.Mixed sent =
        new StorageException.Mixed(
            "007",
            Long.MIN_VALUE,
            -0.0,
            true,
            Map.of("a, b", List.of(1L, Long.MAX_VALUE)),
            Optional.of("5"),
            null,
            "hunter2",
            new IOException("hunter2"));

    Map<String, Object> expected = new HashMap<>(sent.errorArguments());
    expected.put("cause", "<redacted>");
    assertThat(((CodedError) restored(sent)).errorArguments()).isEqualTo(expected);
    assertThat(new String(GrpcErrors.toStatus(sent, Locale.GERMAN).toByteArray(), ISO_8859_1))
        .doesNotContain("hunter2");
  }

  @ParameterizedTest
  @ValueSource(ints = {500, 900, 1400, 2100, 4000, 100_000})
  void aLargeArgumentNeverCostsTheCallerItsError(int size) throws Exception {
    for (String letter : List.of("x", "%", "\u7121")) {
      StorageException.ObjectNotFound error =
          (StorageException.ObjectNotFound)
              restored(new StorageException.ObjectNotFound("photos", letter.repeat(size)));

      assertThat(error.bucket()).isEqualTo("photos");
      assertThat(error.errorArguments().get("key"))
          .isAnyOf(
              size > 4000 ? null : letter.repeat(size), size <= 500 ? letter.repeat(size) : null);
    }
  }

  @Test
  void anArgumentComesBeforeTheTranslation() throws Exception {
    String key = "x".repeat(2500);

    assertThat(
            ((StorageException.ObjectNotFound)
                    restored(new StorageException.ObjectNotFound("photos", key)))
                .key())
        .isEqualTo(key);
  }

  @Test
  void aNewerCodeKeepsItsSendersFacts() throws Exception {
    Map<String, Object> newer =
        Map.of(
            "domain",
            "storage",
            "code",
            12,
            "id",
            "TAPE",
            "name",
            "ARCHIVED",
            "kind",
            "ABORTED",
            "status",
            410,
            "detail",
            "On tape");

    CodedError error =
        (CodedError) restored((RuntimeException) ERRORS.restore(newer).orElseThrow());

    assertThat(Problem.of(error, Locale.ROOT).members()).containsAtLeastEntriesIn(newer);
  }

  @Test
  void anApplicationsOwnStatusAndOtherFailuresAreLeftAlone() throws Exception {
    RuntimeException own =
        Status.ABORTED
            .withDescription("Mine")
            .withCause(new StorageException.Lost("a"))
            .asRuntimeException();
    Throwable received = call(Way.UNARY_ON_ERROR, own, "");

    assertThat(received).hasMessageThat().isEqualTo("ABORTED: Mine");
    assertThat(GrpcErrors.restore(ERRORS, received)).isEmpty();
    assertThat(
            GrpcErrors.restore(ERRORS, call(Way.UNARY_ON_ERROR, new IllegalStateException(), "")))
        .isEmpty();
    assertThat(GrpcErrors.restore(ERRORS, new IOException())).isEmpty();
  }
}
