package tour;

import com.google.protobuf.Int32Value;
import dev.errc.grpc.GrpcErrors;
import io.grpc.CallOptions;
import io.grpc.ManagedChannel;
import io.grpc.MethodDescriptor;
import io.grpc.Server;
import io.grpc.ServerServiceDefinition;
import io.grpc.StatusRuntimeException;
import io.grpc.inprocess.InProcessChannelBuilder;
import io.grpc.inprocess.InProcessServerBuilder;
import io.grpc.protobuf.ProtoUtils;
import io.grpc.stub.ClientCalls;
import io.grpc.stub.ServerCalls;
import java.io.IOException;
import java.util.List;
import java.util.logging.Logger;

/** Sends each exception from a server to a client, and prints what is logged and what arrives. */
final class Grpc {
  private static final Logger LOG = Logger.getLogger(GrpcErrors.class.getName());

  static void roundTrips(List<Exception> exceptions) throws IOException {
    LOG.setFilter(
        record -> {
          Tour.print("logged", record.getLevel(), record.getMessage(), record.getThrown());
          return false;
        });
    MethodDescriptor.Marshaller<Int32Value> number = ProtoUtils.marshaller(Int32Value.of(0));
    MethodDescriptor<Int32Value, Int32Value> fail =
        MethodDescriptor.newBuilder(number, number)
            .setType(MethodDescriptor.MethodType.UNARY)
            .setFullMethodName("Tour/Fail")
            .build();
    ServerCalls.UnaryMethod<Int32Value, Int32Value> failing =
        (index, answer) -> answer.onError(exceptions.get(index.getValue()));
    Server server =
        InProcessServerBuilder.forName("tour")
            .addService(
                ServerServiceDefinition.builder("Tour")
                    .addMethod(fail, ServerCalls.asyncUnaryCall(failing))
                    .build())
            .intercept(GrpcErrors.serverInterceptor())
            .build()
            .start();
    ManagedChannel channel = InProcessChannelBuilder.forName("tour").build();
    for (int i = 0; i < exceptions.size(); i++) {
      try {
        ClientCalls.blockingUnaryCall(channel, fail, CallOptions.DEFAULT, Int32Value.of(i));
      } catch (StatusRuntimeException e) {
        Tour.print("received", e.getMessage(), GrpcErrors.restore(TourRegistry.INSTANCE, e));
      }
    }
    channel.shutdownNow();
    server.shutdownNow();
  }
}
