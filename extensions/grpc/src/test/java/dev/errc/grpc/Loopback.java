package dev.errc.grpc;

import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.protobuf.StringValue;
import io.grpc.CallOptions;
import io.grpc.ClientInterceptors;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.Server;
import io.grpc.ServerServiceDefinition;
import io.grpc.StatusRuntimeException;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.protobuf.ProtoUtils;
import io.grpc.stub.ClientCalls;
import io.grpc.stub.MetadataUtils;
import io.grpc.stub.ServerCalls;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.function.Consumer;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A Netty server with one unary method that fails as it is told, and a client of it. */
final class Loopback implements BeforeAllCallback, AfterAllCallback {
  static final InetAddress HOST = InetAddress.getLoopbackAddress();
  static final MethodDescriptor<StringValue, StringValue> METHOD =
      method(MethodDescriptor.MethodType.UNARY);

  private volatile Consumer<StreamObserver<StringValue>> service;
  private Server server;
  private ManagedChannel channel;

  static MethodDescriptor<StringValue, StringValue> method(MethodDescriptor.MethodType type) {
    var marshaller = ProtoUtils.marshaller(StringValue.getDefaultInstance());
    return MethodDescriptor.newBuilder(marshaller, marshaller)
        .setType(type)
        .setFullMethodName("Store/Fail")
        .build();
  }

  @Override
  public void beforeAll(ExtensionContext context) throws IOException {
    server =
        NettyServerBuilder.forAddress(new InetSocketAddress(HOST, 0))
            .addService(
                ServerServiceDefinition.builder("Store")
                    .addMethod(
                        METHOD,
                        ServerCalls.asyncUnaryCall((request, reply) -> service.accept(reply)))
                    .build())
            .intercept(GrpcErrors.serverInterceptor())
            .build()
            .start();
    channel =
        NettyChannelBuilder.forAddress(new InetSocketAddress(HOST, port())).usePlaintext().build();
  }

  @Override
  public void afterAll(ExtensionContext context) {
    channel.shutdownNow();
    server.shutdownNow();
  }

  int port() {
    return server.getPort();
  }

  void willThrow(RuntimeException thrown) {
    service =
        reply -> {
          throw thrown;
        };
  }

  StatusRuntimeException throwing(RuntimeException thrown, String language) {
    willThrow(thrown);
    return call(language);
  }

  StatusRuntimeException passing(Throwable toOnError) {
    service = reply -> reply.onError(toOnError);
    return call("");
  }

  private StatusRuntimeException call(String language) {
    Metadata headers = new Metadata();
    headers.put(Metadata.Key.of("accept-language", Metadata.ASCII_STRING_MARSHALLER), language);
    return assertThrows(
        StatusRuntimeException.class,
        () ->
            ClientCalls.blockingUnaryCall(
                ClientInterceptors.intercept(
                    channel, MetadataUtils.newAttachHeadersInterceptor(headers)),
                METHOD,
                CallOptions.DEFAULT,
                StringValue.of("a")));
  }
}
