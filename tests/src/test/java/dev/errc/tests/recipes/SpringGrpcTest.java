package dev.errc.tests.recipes;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.protobuf.StringValue;
import dev.errc.ErrorRegistry;
import dev.errc.grpc.GrpcErrors;
import io.grpc.BindableService;
import io.grpc.CallOptions;
import io.grpc.ForwardingServerCallListener.SimpleForwardingServerCallListener;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.ServerServiceDefinition;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.inprocess.InProcessChannelBuilder;
import io.grpc.protobuf.ProtoUtils;
import io.grpc.stub.ClientCalls;
import io.grpc.stub.ServerCalls;
import io.grpc.stub.StreamObserver;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.grpc.server.GlobalServerInterceptor;
import org.springframework.grpc.server.exception.GrpcExceptionHandler;

/** Runs the recipe for Spring gRPC, with Spring Boot's in-process server. */
class SpringGrpcTest {
  private static final MethodDescriptor.Marshaller<StringValue> TEXT =
      ProtoUtils.marshaller(StringValue.getDefaultInstance());
  private static final MethodDescriptor<StringValue, StringValue> FETCH =
      MethodDescriptor.newBuilder(TEXT, TEXT)
          .setType(MethodDescriptor.MethodType.UNARY)
          .setFullMethodName("Vault/Fetch")
          .build();

  private static ConfigurableApplicationContext server;
  private static ManagedChannel channel;

  /** Whether the application's own handler answers every exception, or none. */
  private static volatile boolean handlesEverything;

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    Recipe recipe = Recipe.compile(folder, Recipe.block("GrpcErrorSetUp"));
    server =
        recipe
            .application(Vault.class, recipe.type("GrpcErrorSetUp"))
            .web(WebApplicationType.NONE)
            .run("--spring.grpc.server.inprocess.name=vault");
    channel = InProcessChannelBuilder.forName("vault").build();
  }

  @AfterAll
  static void stop() {
    channel.shutdownNow();
    server.close();
  }

  @BeforeEach
  void handleEverything() {
    handlesEverything = true;
  }

  @ParameterizedTest
  @ValueSource(strings = {"thrown", "onError", "interceptor"})
  void errcAnswersACodedErrorBeforeTheApplicationsHandler(String how) {
    StatusRuntimeException failure = fetch(how);

    assertThat(failure.getStatus().getCode()).isEqualTo(Status.Code.NOT_FOUND);
    assertThat(((VaultException.ObjectNotFound) restore(failure).orElseThrow()).key())
        .isEqualTo(how);
  }

  @Test
  void theHandlerGetsOtherExceptions() {
    assertThat(fetch("foreign").getStatus().getCode()).isEqualTo(Status.Code.ABORTED);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anErrorWithoutAKindIsNotReplacedByTheHandlerOrByItsCause(boolean hasCatchAll) {
    handlesEverything = hasCatchAll;
    StatusRuntimeException failure = fetch("kindless");

    assertThat(failure.getStatus().getCode()).isEqualTo(Status.Code.UNKNOWN);
    assertThat(restore(failure).orElseThrow()).isInstanceOf(VaultException.TimedOut.class);
  }

  private static StatusRuntimeException fetch(String how) {
    return assertThrows(
        StatusRuntimeException.class,
        () ->
            ClientCalls.blockingUnaryCall(
                channel, FETCH, CallOptions.DEFAULT, StringValue.of(how)));
  }

  private static Optional<Exception> restore(StatusRuntimeException failure) {
    return GrpcErrors.restore(ErrorRegistry.of(VaultCategory.INSTANCE), failure);
  }

  /** A service that fails in the way that the request names. */
  static class Vault {
    @Bean
    BindableService service() {
      return () ->
          ServerServiceDefinition.builder("Vault")
              .addMethod(FETCH, ServerCalls.asyncUnaryCall(Vault::fail))
              .build();
    }

    private static void fail(StringValue how, StreamObserver<StringValue> answer) {
      switch (how.getValue()) {
        case "thrown" -> throw new VaultException.ObjectNotFound("photos", "thrown");
        case "onError" -> answer.onError(new VaultException.ObjectNotFound("photos", "onError"));
        case "kindless" ->
            throw new VaultException.TimedOut(
                50, Status.NOT_FOUND.withDescription("inner secret").asRuntimeException());
        default -> throw new IllegalStateException("Not coded");
      }
    }

    @Bean
    GrpcExceptionHandler handler() {
      return thrown -> handlesEverything ? Status.ABORTED.asException() : null;
    }

    @Bean
    @GlobalServerInterceptor
    ServerInterceptor withoutAnOrder() {
      return new ServerInterceptor() {
        @Override
        public <Q, A> ServerCall.Listener<Q> interceptCall(
            ServerCall<Q, A> call, Metadata headers, ServerCallHandler<Q, A> next) {
          return new SimpleForwardingServerCallListener<>(next.startCall(call, headers)) {
            @Override
            public void onMessage(Q message) {
              if (message.equals(StringValue.of("interceptor"))) {
                throw new VaultException.ObjectNotFound("photos", "interceptor");
              }
              super.onMessage(message);
            }
          };
        }
      };
    }
  }
}
