package dev.errc.grpc;

import com.google.rpc.Status;
import dev.errc.CodedError;
import dev.errc.ErrorRegistry;
import io.grpc.ServerInterceptor;
import java.util.Locale;
import java.util.Optional;

/**
 * Sends coded errors as gRPC statuses, and restores them. A status shows and hides just what the
 * error's {@link dev.errc.Problem} does.
 *
 * <pre>{@code
 * Server server = ServerBuilder.forPort(port).addService(service).intercept(GrpcErrors.serverInterceptor()).build();
 *
 * } catch (StatusRuntimeException e) {
 *   throw GrpcErrors.restore(ShopRegistry.INSTANCE, e).orElse(e);
 * }
 * }</pre>
 */
public final class GrpcErrors {
  private GrpcErrors() {}

  /**
   * Answers the coded errors that a service throws or passes to {@code onError}, also as causes.
   */
  public static ServerInterceptor serverInterceptor() {
    return new ErrorInterceptor();
  }

  /** The status of an error. It is small enough for the trailers that clients accept by default. */
  public static Status toStatus(CodedError error, Locale locale) {
    return StatusWriter.write(error, locale, 0);
  }

  /**
   * The exception that a failed call stands for, as {@link ErrorRegistry#restore} gives for a
   * problem.
   *
   * @param thrown gRPC's exception, or one that has it as a cause. It becomes the result's cause.
   * @return nothing unless the status names one of the registry's categories
   */
  public static Optional<Exception> restore(ErrorRegistry registry, Throwable thrown) {
    Optional<Exception> error = StatusReader.problemOf(thrown, registry).flatMap(registry::restore);
    error
        .filter(restored -> restored.getCause() == null)
        .ifPresent(restored -> restored.initCause(thrown));
    return error;
  }
}
