package dev.errc.tests;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.errc.ErrorKind;
import dev.errc.ErrorTranslator;
import dev.errc.Result;
import java.io.EOFException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import org.junit.jupiter.api.Test;

class ErrorTranslatorTest {
  private static final ErrorTranslator<StorageException> ANY =
      ErrorTranslator.to(StorageException.class, e -> new StorageException.BadValue("other"));
  private static final ErrorTranslator<StorageException> FILES =
      ANY.on(IOException.class, e -> new StorageException.Unreadable("?", e))
          .on(
              NoSuchFileException.class,
              e -> new StorageException.ObjectNotFound("disk", e.getFile()));

  private static Throwable outcome(ErrorTranslator<?> translator, Exception thrown) {
    return assertThrows(
        Throwable.class,
        () ->
            translator.run(
                () -> {
                  throw thrown;
                }));
  }

  @Test
  void theMostSpecificRuleWinsInEitherOrder() {
    ErrorTranslator<StorageException> reversed =
        ANY.on(
                NoSuchFileException.class,
                e -> new StorageException.ObjectNotFound("disk", e.getFile()))
            .on(IOException.class, e -> new StorageException.Unreadable("?", e));

    for (ErrorTranslator<?> translator : List.of(FILES, reversed)) {
      assertThat(outcome(translator, new NoSuchFileException("a")))
          .isInstanceOf(StorageException.ObjectNotFound.class);
      assertThat(outcome(translator, new EOFException()))
          .isInstanceOf(StorageException.Unreadable.class);
      assertThat(outcome(translator, new TimeoutException()))
          .isInstanceOf(StorageException.BadValue.class);
    }
  }

  @Test
  void theCauseIsKeptWhateverTheRuleAndBase() {
    Exception foreign = new NoSuchFileException("a");
    Throwable withOtherCause =
        outcome(
            ANY.on(IOException.class, e -> new StorageException.Busy(new EOFException())), foreign);

    assertThat(outcome(FILES, foreign)).hasCauseThat().isSameInstanceAs(foreign);
    assertThat(
            outcome(
                ErrorTranslator.to(LegacyException.class, e -> new LegacyException.Busy()),
                foreign))
        .hasCauseThat()
        .isSameInstanceAs(foreign);
    assertThat(withOtherCause.getSuppressed()).asList().containsExactly(foreign);
  }

  @Test
  void theTopFrameIsTheCallers() {
    ErrorTranslator<StorageException> translator =
        ErrorTranslator.to(StorageException.class, StorageException.BadValue::new);

    assertThat(outcome(translator, new EOFException()).getStackTrace()[0].getClassName())
        .isEqualTo(getClass().getName());
  }

  @Test
  void declaredErrorsAndBugsPassThrough() {
    for (Exception thrown :
        List.of(DriverException.busy(), new StorageException.Busy(), new IllegalStateException())) {
      assertThat(outcome(FILES, thrown)).isSameInstanceAs(thrown);
    }
  }

  @Test
  void anUncheckedIoExceptionCountsAsItsCause() {
    assertThat(outcome(FILES, new UncheckedIOException(new NoSuchFileException("a"))))
        .isInstanceOf(StorageException.ObjectNotFound.class);
  }

  @Test
  void aJavaLangErrorIsNeverCaught() {
    Callable<String> fatal =
        () -> {
          throw new OutOfMemoryError();
        };
    ErrorTranslator<StorageException> all = ANY.on(Exception.class, StorageException.BadValue::new);

    assertThrows(OutOfMemoryError.class, () -> all.call(fatal));
    assertThrows(OutOfMemoryError.class, () -> all.attempt(fatal).orElseThrow());
  }

  @Test
  void anInterruptIsNotLostAndATimeoutIsNone() {
    assertThat(outcome(FILES, new InterruptedException())).isInstanceOf(StorageException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(outcome(FILES, new InterruptedIOException())).isInstanceOf(StorageException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(outcome(FILES, new SocketTimeoutException())).isInstanceOf(StorageException.class);
    assertThat(Thread.interrupted()).isFalse();
  }

  @Test
  void anAttemptGivesAResultAndThrowsOnlyBugs() {
    assertThat(FILES.attempt(() -> 3)).isEqualTo(Result.success(3));
    assertThat(FILES.attempt(() -> Files.readString(Path.of("absent"))).is(ErrorKind.NOT_FOUND))
        .isTrue();
    assertThrows(
        NumberFormatException.class, () -> FILES.attempt(() -> Integer.valueOf("x")).isSuccess());
  }

  @Test
  void aBrokenRuleDoesNotLoseTheFailure() {
    Exception foreign = new EOFException();

    assertThat(outcome(ANY.on(IOException.class, e -> null), foreign).getSuppressed())
        .asList()
        .containsExactly(foreign);
  }

  @Test
  void twoRulesForOneTypeAreRefused() {
    assertThat(
            assertThrows(
                IllegalArgumentException.class,
                () -> FILES.on(IOException.class, StorageException.BadValue::new)))
        .hasMessageThat()
        .startsWith("java.io.IOException has two rules");
  }

  @Test
  void okHttpsCallTimeoutIsNoInterrupt() throws Exception {
    try (ServerSocket silent =
        new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
      OkHttpClient client =
          new OkHttpClient.Builder()
              .proxy(Proxy.NO_PROXY)
              .callTimeout(Duration.ofMillis(50))
              .build();
      Request request =
          new Request.Builder().url("http://127.0.0.1:" + silent.getLocalPort()).build();

      Result<?> result = FILES.attempt(() -> client.newCall(request).execute());

      assertThat(((Result.Failure<?>) result).toException().getCause().getClass())
          .isEqualTo(InterruptedIOException.class);
      assertThat(Thread.interrupted()).isFalse();
    }
  }

  @Test
  void anInterruptOfTheJdksOwnStreamsIsNotLost() throws Exception {
    try (PipedInputStream empty = new PipedInputStream(new PipedOutputStream())) {
      Thread.currentThread().interrupt();

      assertThat(FILES.attempt(empty::read).isSuccess()).isFalse();
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void anErrorThatARuleOnlyUnwrapsComesOutUntouched() {
    StorageException error = new StorageException.TimedOut(5);
    StackTraceElement[] trace = error.getStackTrace();

    Throwable outcome =
        outcome(
            ANY.on(ExecutionException.class, e -> (StorageException) e.getCause()),
            new ExecutionException(error));

    assertThat(outcome).isSameInstanceAs(error);
    assertThat(outcome).hasCauseThat().isNull();
    assertThat(outcome.getSuppressed()).isEmpty();
    assertThat(outcome.getStackTrace()).isEqualTo(trace);
  }

  @Test
  void aRuleThatSetsANullCauseDoesNotLoseTheFailure() {
    Exception foreign = new EOFException();
    ErrorTranslator<StorageException> translator =
        ANY.on(
            IOException.class, e -> (StorageException) new StorageException.Busy().initCause(null));

    assertThat(outcome(translator, foreign).getSuppressed()).asList().containsExactly(foreign);
  }
}
