package dev.errc.grpc;

import static com.google.common.truth.Truth.assertThat;
import static java.util.concurrent.TimeUnit.SECONDS;

import com.google.protobuf.StringValue;
import dev.errc.ErrorRegistry;
import io.grpc.CallOptions;
import io.grpc.ClientCall;
import io.grpc.ManagedChannel;
import io.grpc.ManagedChannelBuilder;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor.MethodType;
import io.grpc.Server;
import io.grpc.ServerBuilder;
import io.grpc.ServerCallHandler;
import io.grpc.ServerServiceDefinition;
import io.grpc.Status;
import io.grpc.inprocess.InProcessChannelBuilder;
import io.grpc.inprocess.InProcessServerBuilder;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.ServerCalls;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A streaming method throws while another thread sends. The time limits only end a deadlock. */
class SendingThreadTest {
  private static final ErrorRegistry ERRORS = ErrorRegistry.of(StorageCategory.INSTANCE);
  private static final StringValue MESSAGE = StringValue.of("a".repeat(100));
  private static final int CALLS = 300;

  enum Transport {
    NETTY,
    IN_PROCESS,
    IN_PROCESS_DIRECT
  }

  private Server server;
  private ManagedChannel channel;
  private volatile Consumer<ServerCallStreamObserver<StringValue>> service;

  private void start(Transport transport, MethodType type) throws IOException {
    String name = InProcessServerBuilder.generateName();
    boolean isNetty = transport == Transport.NETTY;
    ServerBuilder<?> serving =
        isNetty
            ? NettyServerBuilder.forAddress(new InetSocketAddress(Loopback.HOST, 0))
            : InProcessServerBuilder.forName(name);
    if (transport == Transport.IN_PROCESS_DIRECT) {
      serving.directExecutor();
    }
    server =
        serving
            .addService(
                ServerServiceDefinition.builder("Store")
                    .addMethod(Loopback.method(type), handler(type))
                    .build())
            .intercept(GrpcErrors.serverInterceptor())
            .build()
            .start();
    ManagedChannelBuilder<?> calling =
        isNetty
            ? NettyChannelBuilder.forAddress(new InetSocketAddress(Loopback.HOST, server.getPort()))
            : InProcessChannelBuilder.forName(name);
    channel = calling.usePlaintext().directExecutor().build();
  }

  private ServerCallHandler<StringValue, StringValue> handler(MethodType type) {
    if (type == MethodType.SERVER_STREAMING) {
      return ServerCalls.asyncServerStreamingCall((request, reply) -> serve(reply));
    }
    return ServerCalls.asyncBidiStreamingCall(
        reply ->
            new StreamObserver<StringValue>() {
              @Override
              public void onNext(StringValue request) {
                serve(reply);
              }

              @Override
              public void onError(Throwable thrown) {}

              @Override
              public void onCompleted() {}
            });
  }

  private void serve(StreamObserver<StringValue> reply) {
    service.accept((ServerCallStreamObserver<StringValue>) reply);
    throw new StorageException.ObjectNotFound("photos", "cat.png");
  }

  @AfterEach
  void stop() {
    channel.shutdownNow();
    server.shutdownNow();
  }

  /** Gives the class of the restored error, or else the status's code. */
  private CompletableFuture<String> call(MethodType type, Runnable onReply) {
    CompletableFuture<String> end = new CompletableFuture<>();
    var call = channel.newCall(Loopback.method(type), CallOptions.DEFAULT);
    call.start(
        new ClientCall.Listener<>() {
          @Override
          public void onMessage(StringValue reply) {
            onReply.run();
          }

          @Override
          public void onClose(Status status, Metadata trailers) {
            end.complete(
                GrpcErrors.restore(ERRORS, status.asRuntimeException(trailers))
                    .map(error -> error.getClass().getSimpleName())
                    .orElse(status.getCode().name()));
          }
        },
        new Metadata());
    call.request(Integer.MAX_VALUE);
    call.sendMessage(MESSAGE);
    call.halfClose();
    return end;
  }

  private static void inAnotherThread(Runnable work, CompletableFuture<String> outcome) {
    new Thread(
            () -> {
              try {
                work.run();
                outcome.complete("unharmed");
              } catch (RuntimeException thrown) {
                outcome.complete(thrown.toString());
              }
            })
        .start();
  }

  @ParameterizedTest
  @CsvSource({
    "NETTY, BIDI_STREAMING",
    "NETTY, SERVER_STREAMING",
    "IN_PROCESS, BIDI_STREAMING",
    "IN_PROCESS_DIRECT, BIDI_STREAMING"
  })
  void everyCallHasTheErrorAndTheSenderIsUnharmed(Transport transport, MethodType type)
      throws Exception {
    start(transport, type);
    Map<String, Integer> outcomes = new TreeMap<>();
    for (int i = 0; i < CALLS; i++) {
      CompletableFuture<Void> isSending = new CompletableFuture<>();
      CompletableFuture<String> hasEnded = new CompletableFuture<>();
      CompletableFuture<String> sender = new CompletableFuture<>();
      service =
          reply -> {
            inAnotherThread(
                () -> {
                  isSending.complete(null);
                  for (int sent = 0; sent < 2000 && !hasEnded.isDone(); sent++) {
                    reply.onNext(MESSAGE);
                  }
                  hasEnded.join();
                  reply.onNext(MESSAGE);
                  reply.onCompleted();
                },
                sender);
            isSending.join();
          };
      hasEnded.complete(call(type, () -> {}).completeOnTimeout("no end", 20, SECONDS).get());
      outcomes.merge(hasEnded.get(), 1, Integer::sum);
      outcomes.merge(sender.get(20, SECONDS), 1, Integer::sum);
    }

    assertThat(outcomes).containsExactly("ObjectNotFound", CALLS, "unharmed", CALLS);
  }

  @Test
  void theThreadThatFailedDoesNotWaitForAWrite() throws Exception {
    start(Transport.IN_PROCESS_DIRECT, MethodType.BIDI_STREAMING);
    CompletableFuture<Void> isInAWrite = new CompletableFuture<>();
    CompletableFuture<String> caller = new CompletableFuture<>();
    CompletableFuture<String> sender = new CompletableFuture<>();
    CompletableFuture<CompletableFuture<String>> end = new CompletableFuture<>();
    service =
        reply -> {
          inAnotherThread(() -> reply.onNext(MESSAGE), sender);
          isInAWrite.join();
        };

    // The service runs in the caller's thread, and the client's listener inside the write.
    Runnable waitForTheCaller =
        () -> {
          isInAWrite.complete(null);
          caller.join();
        };
    inAnotherThread(() -> end.complete(call(MethodType.BIDI_STREAMING, waitForTheCaller)), caller);

    assertThat(end.get(20, SECONDS).get(20, SECONDS)).isEqualTo("ObjectNotFound");
    assertThat(sender.get(20, SECONDS)).isEqualTo("unharmed");
  }

  @Test
  void aSenderThatStartsLateIsUnharmedAndCanTellThatItShouldStop() throws Exception {
    start(Transport.NETTY, MethodType.SERVER_STREAMING);
    CompletableFuture<ServerCallStreamObserver<StringValue>> kept = new CompletableFuture<>();
    service = kept::complete;

    assertThat(call(MethodType.SERVER_STREAMING, () -> {}).get(20, SECONDS))
        .isEqualTo("ObjectNotFound");
    assertThat(kept.get().isCancelled()).isTrue();
    assertThat(kept.get().isReady()).isFalse();
    kept.get().onNext(MESSAGE);
    kept.get().onError(new StorageException.Lost("db1"));
  }
}
