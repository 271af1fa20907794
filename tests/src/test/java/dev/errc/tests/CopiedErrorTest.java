package dev.errc.tests;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.errc.CodedError;
import dev.errc.CodedErrors;
import dev.errc.CodedException;
import dev.errc.ErrorKind;
import dev.errc.ErrorRegistry;
import dev.errc.Problem;
import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.mockito.Mockito;

/** What other libraries do to an exception, where the outcome depends on its parameters. */
class CopiedErrorTest {
  @ErrorDomain
  interface JobErrors {
    @Error(code = 1, message = "Stopped")
    void stopped();

    @Error(code = 2, message = "Failed: {cause}")
    void failed(Throwable cause);

    @Error(code = 3, message = "{id} has {rows} in {thread}")
    void stuck(UUID id, List<Long> rows, Thread thread, IOException cause);
  }

  /** What the joining thread catches when a task throws in another thread. */
  private static JobException joined(JobException error) throws InterruptedException {
    ForkJoinPool pool = new ForkJoinPool(1);
    CountDownLatch started = new CountDownLatch(1);
    Runnable work =
        () -> {
          started.countDown();
          throw error;
        };
    ForkJoinTask<?> task = pool.submit(work);
    started.await();
    pool.shutdown();
    return assertThrows(error.getClass(), task::join);
  }

  @Test
  void aForkJoinTasksCopyHasTheSameMessageAndArguments() throws Exception {
    for (JobException error :
        List.of(
            new JobException.Stopped().addContext("row 7"),
            new JobException.Failed(new IOException("disk")).addContext("row 7"))) {
      JobException copy = joined(error);

      assertThat(copy).hasCauseThat().isSameInstanceAs(error);
      assertThat(copy).hasMessageThat().isEqualTo(error.getMessage());
      assertThat(copy.errorArguments()).isEqualTo(error.errorArguments());
    }
  }

  @Test
  void anErrorThatAProgramNestsInItsOwnKindIsNoCopy() {
    JobException inner = new JobException.Stopped().addContext("row 7");

    assertThat(new JobException.Stopped(inner)).hasMessageThat().isEqualTo("Stopped [job:1]");
    assertThat(new JobException.Failed(new JobException.Failed(inner)).cause())
        .isInstanceOf(JobException.Failed.class);
  }

  @Test
  void kryosCopyHasTheArgumentsThatAProblemCanCarryAndTheCause() {
    UUID id = new UUID(1, 2);
    JobException.Stuck copy =
        FieldCopy.throughBytes(
            new JobException.Stuck(
                id, List.of(1L, Long.MAX_VALUE), Thread.currentThread(), new IOException("disk")));

    assertThat(copy.id()).isEqualTo(id);
    assertThat(copy.rows()).containsExactly(1L, Long.MAX_VALUE).inOrder();
    assertThat(copy.cause()).isSameInstanceAs(copy.getCause());
    assertThrows(IllegalStateException.class, copy::thread);
    assertThat(copy.errorArguments()).containsEntry("thread", Thread.currentThread().toString());
  }

  @Test
  void kryoKeepsACodeThatTheDomainDoesNotList() {
    CodedException error = new CodedException(StorageCategory.INSTANCE.code(99));

    for (CodedException copy : List.of(FieldCopy.throughBytes(error), FieldCopy.inMemory(error))) {
      assertThat(copy.errorCode().category()).isSameInstanceAs(StorageCategory.INSTANCE);
      assertThat(copy).hasMessageThat().isEqualTo("Unknown storage error 99 [storage:99]");
    }
  }

  @Test
  void mockitoGivesEachSubtypeItsOwnCodeAndAPlainExceptionAnUnknownOne() {
    Supplier<?> work = Mockito.mock(Supplier.class);
    Mockito.when(work.get()).thenThrow(JobException.Failed.class).thenThrow(CodedException.class);

    JobException.Failed failed = assertThrows(JobException.Failed.class, work::get);
    CodedException plain = assertThrows(CodedException.class, work::get);

    assertThat(failed.errorCode()).isEqualTo(JobErrc.FAILED);
    assertThrows(IllegalStateException.class, failed::cause);
    assertThat(CodedErrors.is(plain, ErrorKind.UNKNOWN)).isTrue();
    assertThat(Problem.of(plain, Locale.ROOT).status()).isEqualTo(500);
  }

  @Test
  void aPlainExceptionKeepsTheTextOfASuppressedOneThatCannotBeSerialized() throws Exception {
    CodedException error = new CodedException(StorageErrc.BUSY, "Later", null).addContext("saving");
    error.addSuppressed(new Serial.Unwritable());

    CodedException copy = Serial.copy(error);

    assertThat(copy).hasMessageThat().isEqualTo("saving: Later [storage:3]");
    assertThat(copy.getSuppressed()[0]).hasMessageThat().endsWith("Unwritable");
  }

  @Test
  void theMapOfArgumentsSerializesAsItsEntries() throws Exception {
    CodedError error = new StorageException.Refused("root", "hunter2");

    assertThat(Serial.copy(error.errorArguments()))
        .containsExactly("user", "root", "token", "<redacted>");
  }

  @Test
  void aBaseThatTakesTheCodeHasItInEveryCopy() throws Exception {
    ApiException error = new ApiException.BadValue(7, new Serial.Unwritable());
    Exception restored =
        ErrorRegistry.of(ApiCategory.INSTANCE)
            .restore(Problem.revealing(error, Locale.ROOT).members())
            .orElseThrow();

    for (Exception copy : List.of(Serial.copy(error), FieldCopy.throughBytes(error), restored)) {
      assertThat(((ApiErrors.ApiFailure) copy).getCode()).isEqualTo(1);
      assertThat(copy).hasMessageThat().isEqualTo("Bad value 7 [api:1]");
    }
  }
}
