package tour;

import dev.errc.CodedError;
import dev.errc.CodedErrors;
import dev.errc.CodedException;
import dev.errc.ErrorCategory;
import dev.errc.ErrorCode;
import dev.errc.ErrorTranslator;
import dev.errc.Problem;
import dev.errc.system.LinuxCategory;
import dev.errc.system.PosixCondition;
import dev.errc.system.SystemErrors;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.NoSuchFileException;
import java.sql.SQLTimeoutException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.Collectors;
import org.objenesis.ObjenesisStd;

/** Uses most of errc from source that is valid in Java 8, and prints what it sees. */
public final class Tour {
  public static void main(String[] arguments) throws Exception {
    codes();
    for (Exception exception : exceptions()) {
      show(exception);
    }
    handling();
    forkJoin();
    show(new ObjenesisStd().newInstance(StorageException.ObjectNotFound.class));
    show(new ObjenesisStd().newInstance(OrderException.OrderNotFound.class));
    show(new ObjenesisStd().newInstance(CodedException.class));
    systemErrors();
    Grpc.roundTrips(exceptions());
  }

  private static void codes() {
    for (ErrorCategory category : TourRegistry.INSTANCE.categories()) {
      for (ErrorCode code : category.codes()) {
        print(code.name(), code.id(), code.kind(), code.docs(), code.message(Locale.GERMANY));
        print(FaultCondition.of(code), code.is(FaultCondition.TRANSIENT));
      }
    }
    print("severity", StorageErrc.NO_SUCH_KEY.severity(), StorageErrc.BUSY.severity());
    print(ResultCode.ORDER_NOT_FOUND.format(42), TourRegistry.INSTANCE.find("STO-0002"));
    print(Problem.bestLocale(StorageErrc.BUSY, "fr, de-AT;q=0.8, en;q=0.5"));
  }

  private static List<Exception> exceptions() {
    return Arrays.asList(
        new StorageException.ObjectNotFound("cat.png", new IOException("empty")).addContext("loading"),
        new StorageException.Busy(),
        new StorageException.Refused(
            Arrays.asList(LocalDate.of(2020, 2, 29), Duration.ofMillis(1500), new BigDecimal("1.50"), 0.1f, null),
            "hunter2"),
        new StorageException.NotCopied(
            Arrays.asList("tea", "milk"),
            Collections.singletonMap(DayOfWeek.MONDAY, new int[] {9, 17}),
            Optional.of("closed")),
        DriverException.closed("db1", new int[] {80, 443}).addContext("connecting"),
        new OrderException.OrderNotFound(Long.MAX_VALUE),
        StorageErrc.NO_SUCH_KEY.toException(),
        new CodedException(StorageCategory.INSTANCE.code(99), "Moved to tape", null));
  }

  private static void handling() {
    ErrorTranslator<DriverException> translator =
        ErrorTranslator.to(DriverException.class, e -> DriverException.closed("db2", new int[0]));
    try {
      print(translator.call(() -> "no failure"));
      translator.call(() -> { throw new IOException("reset"); });
    } catch (DriverException e) {
      show(e);
      e.dispatch((host, ports) -> print("dispatched", host));
    }
    OrderException order = new OrderException.OrderNotFound(7);
    order.dispatch(id -> print("dispatched", id, order.number));
    show(CodedErrors.closeAfter(order, () -> { throw new IOException("not closed"); }));
  }

  private static void forkJoin() throws InterruptedException {
    CountDownLatch started = new CountDownLatch(1);
    Runnable work =
        () -> {
          started.countDown();
          throw new StorageException.Busy().addContext("forking");
        };
    ForkJoinTask<?> task = new ForkJoinPool(1).submit(work);
    started.await(); // Or this thread might run the task itself.
    try {
      task.join();
    } catch (StorageException e) {
      print("joined", e.getMessage(), e.getCause().getClass().getName());
    }
  }

  private static void systemErrors() {
    ErrorCode code = LinuxCategory.INSTANCE.code(110);
    print(code.name(), code.is(PosixCondition.TIMED_OUT), SystemErrors.category().name());
    print(SystemErrors.conditionOf(new SQLTimeoutException()));
    try {
      SystemErrors.TRANSLATOR.run(() -> { throw new NoSuchFileException("a.txt"); });
    } catch (CodedException e) {
      show(e);
    }
  }

  private static void show(Exception exception) {
    Problem problem = Problem.revealing((CodedError) exception, Locale.GERMAN);
    StackTraceElement[] trace = exception.getStackTrace();
    print(exception.getClass().getName(), trace.length == 0 ? "no trace" : trace[0].getMethodName());
    print(CodedErrors.describe(exception));
    print(problem.toJson());
    print("restored", TourRegistry.INSTANCE.restore(problem.members()));
  }

  static void print(Object... facts) {
    System.out.println(Arrays.stream(facts).map(String::valueOf).collect(Collectors.joining(" | ")));
  }
}
