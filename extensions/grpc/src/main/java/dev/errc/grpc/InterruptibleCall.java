package dev.errc.grpc;

import io.grpc.Context;
import io.grpc.ForwardingServerCall;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.Status;
import org.jspecify.annotations.Nullable;

/**
 * A call that the interceptor can end while a thread of the service still sends. gRPC's own call is
 * not thread-safe: closing it during a write can lose the status.
 *
 * <p>No thread waits for a write, and the lock is never held while gRPC runs. With a direct
 * executor, a write runs the client's code, which may be waiting for the very thread that failed.
 * So a write that is under way closes the call when it returns.
 */
final class InterruptibleCall<Q, A> extends ForwardingServerCall.SimpleForwardingServerCall<Q, A> {
  private final Object lock = new Object();
  private volatile boolean isInterrupted;
  private boolean isClosedByService;
  private int writesUnderWay;
  private @Nullable Runnable pendingClose;

  InterruptibleCall(ServerCall<Q, A> call) {
    super(call);
  }

  /**
   * Drops whatever the service sends from now on. {@link #closeAfterWrites} must follow.
   *
   * @return false if it is too late, because the call has ended
   */
  boolean interrupt() {
    synchronized (lock) {
      if (isClosedByService || isInterrupted) {
        return false;
      }
      isInterrupted = true;
      return true;
    }
  }

  boolean isInterrupted() {
    return isInterrupted;
  }

  void closeAfterWrites(Status status, Metadata trailers) {
    // The server's other interceptors expect the call's context, in whichever thread this runs.
    Runnable close = Context.current().wrap(() -> super.close(status, trailers));
    synchronized (lock) {
      if (writesUnderWay > 0) {
        pendingClose = close;
        return;
      }
    }
    close.run();
  }

  @Override
  public void sendHeaders(Metadata headers) {
    write(() -> super.sendHeaders(headers));
  }

  @Override
  public void sendMessage(A message) {
    write(() -> super.sendMessage(message));
  }

  @Override
  public void close(Status status, Metadata trailers) {
    synchronized (lock) {
      if (isInterrupted) {
        return;
      }
      isClosedByService = true;
    }
    super.close(status, trailers);
  }

  @Override
  public boolean isReady() {
    return !isInterrupted && super.isReady();
  }

  /** Tells a sender to stop, since its writes do not fail. */
  @Override
  public boolean isCancelled() {
    return isInterrupted || super.isCancelled();
  }

  private void write(Runnable write) {
    synchronized (lock) {
      if (isInterrupted) {
        return;
      }
      writesUnderWay++;
    }
    try {
      write.run();
    } finally {
      Runnable close;
      synchronized (lock) {
        // No write starts after an interruption, so only one finds the close.
        close = --writesUnderWay == 0 ? pendingClose : null;
      }
      if (close != null) {
        close.run();
      }
    }
  }
}
