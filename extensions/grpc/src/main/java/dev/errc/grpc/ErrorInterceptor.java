package dev.errc.grpc;

import static java.util.Objects.requireNonNull;

import dev.errc.CodedError;
import dev.errc.Problem;
import io.grpc.ForwardingServerCall;
import io.grpc.ForwardingServerCallListener;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.protobuf.StatusProto;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiConsumer;

/** Closes a call with the status of the coded error that ended it. */
final class ErrorInterceptor implements ServerInterceptor {
  private static final Metadata.Key<String> ACCEPT_LANGUAGE =
      Metadata.Key.of("accept-language", Metadata.ASCII_STRING_MARSHALLER);

  /** What HTTP/2 counts for each header, beside its name and value. */
  private static final int HEADER_OVERHEAD = 32;

  private static final boolean HAS_SPRING_GRPC =
      ErrorInterceptor.class.getResource(
              "/org/springframework/grpc/server/exception/GrpcExceptionHandlerInterceptor.class")
          != null;

  @Override
  public <Q, A> ServerCall.Listener<Q> interceptCall(
      ServerCall<Q, A> call, Metadata headers, ServerCallHandler<Q, A> next) {
    Call<Q, A> guarded =
        new Call<>(
            new InterruptibleCall<>(call), Objects.toString(headers.get(ACCEPT_LANGUAGE), ""));
    List<ServerCall.Listener<Q>> started = new ArrayList<>();
    guarded.guard(() -> started.add(next.startCall(guarded, headers)));
    return started.isEmpty()
        ? new ServerCall.Listener<Q>() {}
        : new Listener<>(started.get(0), guarded);
  }

  /** The call as the service sees it. */
  private static final class Call<Q, A>
      extends ForwardingServerCall.SimpleForwardingServerCall<Q, A> {
    private final InterruptibleCall<Q, A> call;
    private final String acceptLanguage;

    Call(InterruptibleCall<Q, A> call, String acceptLanguage) {
      super(call);
      this.call = call;
      this.acceptLanguage = acceptLanguage;
    }

    /** Runs a step of the service, unless an earlier one has failed. */
    void guard(Runnable step) {
      try {
        if (!call.isInterrupted()) {
          step.run();
        }
      } catch (Exception thrown) { // Kotlin throws checked exceptions without declaring them.
        CodedError error = Causes.errorIn(thrown).orElse(null);
        if (error == null || !call.interrupt()) {
          throw thrown;
        }
        answer(error, thrown, new Metadata(), call::closeAfterWrites);
      }
    }

    @Override
    public void close(Status status, Metadata trailers) {
      // This is what onError makes of an exception that has no status.
      boolean isBare = status.getCode() == Status.Code.UNKNOWN && status.getDescription() == null;
      CodedError error = isBare ? Causes.errorIn(status.getCause()).orElse(null) : null;
      if (error == null || call.isInterrupted()) {
        call.close(status, trailers);
      } else {
        answer(error, requireNonNull(status.getCause()), trailers, call::close);
      }
    }

    private void answer(
        CodedError error, Throwable thrown, Metadata trailers, BiConsumer<Status, Metadata> close) {
      if (StatusWriter.isHidden(error) || Causes.hasOwnWords(thrown)) {
        ErrorLog.log(
            getMethodDescriptor().getFullMethodName() + " failed with " + error.errorCode().id(),
            thrown);
      }
      Locale locale = Problem.bestLocale(error.errorCode(), acceptLanguage);
      StatusRuntimeException answer =
          StatusProto.toStatusRuntimeException(
              StatusWriter.write(error, locale, sizeOf(trailers)), trailers);
      // The cause is never sent. It is for the server's other interceptors.
      // But Spring gRPC takes an UNKNOWN status with a cause for unhandled, and would replace it.
      Status status = answer.getStatus();
      boolean takesCause = status.getCode() != Status.Code.UNKNOWN || !HAS_SPRING_GRPC;
      close.accept(
          takesCause ? status.withCause(thrown) : status, requireNonNull(answer.getTrailers()));
    }
  }

  private static int sizeOf(Metadata trailers) {
    int bytes = 0;
    for (String name : trailers.keys()) {
      if (name.endsWith(Metadata.BINARY_HEADER_SUFFIX)) {
        for (byte[] value :
            requireNonNull(
                trailers.getAll(Metadata.Key.of(name, Metadata.BINARY_BYTE_MARSHALLER)))) {
          bytes += HEADER_OVERHEAD + name.length() + value.length * 4 / 3;
        }
      } else {
        for (String value :
            requireNonNull(
                trailers.getAll(Metadata.Key.of(name, Metadata.ASCII_STRING_MARSHALLER)))) {
          bytes += HEADER_OVERHEAD + name.length() + value.length();
        }
      }
    }
    return bytes;
  }

  private static final class Listener<Q>
      extends ForwardingServerCallListener.SimpleForwardingServerCallListener<Q> {
    private final Call<Q, ?> call;

    Listener(ServerCall.Listener<Q> service, Call<Q, ?> call) {
      super(service);
      this.call = call;
    }

    @Override
    public void onMessage(Q message) {
      call.guard(() -> super.onMessage(message));
    }

    @Override
    public void onHalfClose() {
      call.guard(super::onHalfClose);
    }

    @Override
    public void onReady() {
      call.guard(super::onReady);
    }
  }
}
