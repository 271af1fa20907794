package dev.errc.tests;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.errc.CodedErrors;
import dev.errc.ErrorKind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;

class CodedErrorsTest {
  private final List<String> closed = new ArrayList<>();

  private AutoCloseable resource(String name, Throwable failure) {
    return () -> {
      closed.add(name);
      if (failure instanceof Exception exception) {
        throw exception;
      } else if (failure != null) {
        throw (java.lang.Error) failure;
      }
    };
  }

  @Test
  void codesAndConditionsAreFoundAnywhereInAChain() {
    StorageException inner = new StorageException.TimedOut(5);
    DriverException outer = DriverException.badValue(1).initCause(new RuntimeException(inner));
    Throwable thrown = new CompletionException(outer);

    assertThat(CodedErrors.find(thrown)).hasValue(outer);
    assertThat(CodedErrors.find(thrown, StorageErrc.TIMED_OUT)).hasValue(inner);
    assertThat(CodedErrors.find(thrown, StorageErrc.BUSY)).isEmpty();
    assertThat(CodedErrors.is(thrown, FaultCondition.TRANSIENT)).isTrue();
    assertThat(CodedErrors.is(thrown, ErrorKind.NOT_FOUND)).isFalse();
    assertThat(CodedErrors.find(null)).isEmpty();
  }

  @Test
  void aCycleEnds() {
    Exception first = new Exception("first");
    first.initCause(new Exception("second", first));

    assertThat(CodedErrors.find(first)).isEmpty();
    assertThat(CodedErrors.describe(first))
        .isEqualTo("java.lang.Exception: first\n  caused by: java.lang.Exception: second");
  }

  @Test
  void aChainPrintsAsIndentedLines() {
    Exception error = new StorageException.Unreadable("a.txt", new IOException("bad\r\nsector"));
    error.addSuppressed(new StorageException.Busy());

    assertThat(CodedErrors.describe(new CompletionException(error)))
        .isEqualTo(
            """
            java.util.concurrent.CompletionException
              caused by: Cannot read a.txt [storage:6]
                caused by: java.io.IOException: bad sector
                suppressed: Too busy [storage:3]""");
  }

  @Test
  void aVeryLongChainPrints() {
    Exception error = null;
    for (int i = 0; i < 20_000; i++) {
      error = new StorageException.Busy(error);
    }

    assertThat(CodedErrors.describe(error).lines().count()).isEqualTo(20_000);
  }

  @Test
  void allResourcesCloseInReverseAndTheirFailuresAreReturned() {
    Exception a = new IOException();
    Exception c = new InterruptedException();

    assertThat(CodedErrors.closeAll(resource("a", a), resource("b", null), null, resource("c", c)))
        .containsExactly(c, a)
        .inOrder();
    assertThat(closed).containsExactly("c", "b", "a").inOrder();
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void failuresOfClosingJoinTheErrorUnderWay() {
    Exception underWay = new StorageException.Busy();
    Exception failure = new IOException();

    Exception thrown =
        CodedErrors.closeAfter(underWay, resource("a", failure), resource("b", underWay));

    assertThat(thrown).isSameInstanceAs(underWay);
    assertThat(thrown.getSuppressed()).asList().containsExactly(failure);
  }

  @Test
  void aJavaLangErrorFromClosingDoesNotTakeThePlaceOfTheFailureUnderWay() {
    Exception underWay = new IllegalStateException();
    Exception failure = new IOException();
    LinkageError fatal = new LinkageError();

    Exception thrown =
        CodedErrors.closeAfter(
            underWay,
            resource("a", failure),
            () -> {
              throw fatal;
            });

    assertThat(thrown).isSameInstanceAs(underWay);
    assertThat(thrown.getSuppressed()).asList().containsExactly(fatal, failure).inOrder();
  }

  @Test
  void aJavaLangErrorIsThrownOnceTheRestAreClosed() {
    Exception failure = new IOException();

    Throwable thrown =
        assertThrows(
            LinkageError.class,
            () -> CodedErrors.closeAll(resource("a", failure), resource("b", new LinkageError())));

    assertThat(thrown.getSuppressed()).asList().containsExactly(failure);
  }
}
