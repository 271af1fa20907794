package dev.errc.tests;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.gson.Gson;
import dev.errc.CodedError;
import dev.errc.CodedErrors;
import dev.errc.ErrorCode;
import dev.errc.Problem;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.EnumSource;
import org.mockito.Mockito;
import tools.jackson.databind.json.JsonMapper;

/** The promises that exceptions keep, whatever their base and whether or not they have subtypes. */
@org.junit.jupiter.params.ParameterizedClass
@EnumSource(EveryBaseTest.Shape.class)
class EveryBaseTest {
  enum Shape {
    DEFAULT_BASE(StorageErrc.BAD_VALUE, StorageErrc.BUSY),
    CHECKED_BASE_WITHOUT_SUBTYPES(DriverErrc.BAD_VALUE, DriverErrc.BUSY),
    OWN_BASE(LegacyErrc.BAD_VALUE, LegacyErrc.BUSY),
    BASE_THAT_TAKES_THE_CODE(ApiCode.BAD_VALUE, ApiCode.BUSY);
    @SuppressWarnings("ImmutableEnumChecker")
    final ErrorCode badValue, busy;

    Shape(ErrorCode badValue, ErrorCode busy) {
      this.badValue = badValue;
      this.busy = busy;
    }
  }

  private final Shape shape;

  EveryBaseTest(Shape shape) {
    this.shape = shape;
  }

  private Exception badValue(Object value, Throwable cause) {
    return switch (shape) {
      case DEFAULT_BASE -> new StorageException.BadValue(value, cause);
      case CHECKED_BASE_WITHOUT_SUBTYPES -> {
        Exception error = DriverException.badValue(value);
        yield cause == null ? error : (Exception) error.initCause(cause);
      }
      case OWN_BASE -> new LegacyException.BadValue(value, cause);
      case BASE_THAT_TAKES_THE_CODE -> new ApiException.BadValue(value, cause);
    };
  }

  private String messageOf(Object value) {
    return coded(badValue(value, null)).errorMessage();
  }

  private static CodedError coded(Exception exception) {
    return (CodedError) exception;
  }

  @Test
  void nullsAndArraysPrint() {
    Object[] loop = {1, null};
    loop[1] = loop;

    assertThat(messageOf(null)).isEqualTo("Bad value null");
    assertThat(messageOf(new int[][] {{1, 2}, null})).isEqualTo("Bad value [[1, 2], null]");
    assertThat(messageOf(loop)).isEqualTo("Bad value [1, [...]]");
  }

  @Test
  void aThrowingToStringIsNamed() {
    class Broken {
      @Override
      public String toString() {
        throw new IllegalStateException();
      }
    }

    assertThat(messageOf(new Broken()))
        .endsWith("Broken.toString() threw java.lang.IllegalStateException>");
  }

  @Test
  void anArgumentIsNeverReadAsATemplate() {
    assertThat(messageOf("{value} %3A $1 '{{")).isEqualTo("Bad value {value} %3A $1 '{{");
  }

  @Test
  void theMessageShowsAnArgumentAsItWas() {
    StringBuilder value = new StringBuilder("before");
    Exception error = badValue(value, null);

    value.append(" and after");

    assertThat(error).hasMessageThat().isEqualTo("Bad value before [" + shape.badValue.id() + "]");
    assertThat(coded(error).errorArguments().get("value")).isSameInstanceAs(value);
  }

  @Test
  void theTopFrameIsTheUsers() {
    StackTraceElement made = badValue(1, null).getStackTrace()[0];
    StackTraceElement bare = shape.badValue.toException().getStackTrace()[0];

    assertThat(made.getClassName() + "." + made.getMethodName())
        .isEqualTo(getClass().getName() + ".badValue");
    assertThat(bare.getMethodName()).isEqualTo("theTopFrameIsTheUsers");
  }

  @Test
  void anErrorWithoutAStackTraceHasNoneAndIsStillFresh() {
    assertThat(shape.busy.toException().getStackTrace()).isEmpty();
    assertThat(shape.busy.toException()).isNotSameInstanceAs(shape.busy.toException());
  }

  @Test
  void contextReadsNewestFirstAndKeepsTheException() {
    Exception error = badValue(1, null);

    assertThat(coded(coded(error).addContext("loading {value}")).addContext("starting"))
        .isSameInstanceAs(error);
    assertThat(error.toString())
        .endsWith(": starting: loading {value}: Bad value 1 [" + shape.badValue.id() + "]");
    assertThat(coded(error).errorMessage()).isEqualTo("Bad value 1");
  }

  @Test
  void aCauseIsSetOnceAtConstructionOrLater() {
    Exception cause = new IOException("disk");
    Exception later = badValue(1, null);

    assertThrows(IllegalArgumentException.class, () -> later.initCause(later));
    assertThat(later.initCause(cause)).hasCauseThat().isSameInstanceAs(cause);
    assertThat(badValue(1, cause)).hasCauseThat().isSameInstanceAs(cause);
    assertThrows(
        IllegalStateException.class, () -> badValue(1, cause).initCause(new IOException()));
  }

  @Test
  void serializationKeepsEverything() throws Exception {
    Exception error = coded(badValue(List.of(1, 2), new IOException("disk"))).addContext("saving");

    Exception copy = Serial.copy(error);

    assertThat(copy.toString()).isEqualTo(error.toString());
    assertThat(copy.getStackTrace()).isEqualTo(error.getStackTrace());
    assertThat(copy).hasCauseThat().isInstanceOf(IOException.class);
    assertThat(coded(copy).errorCode()).isSameInstanceAs(shape.badValue);
    assertThat(coded(copy).errorArguments()).containsExactly("value", List.of(1, 2));
  }

  @Test
  void whatCannotBeSerializedLeavesItsText() throws Exception {
    @SuppressWarnings({"serial", "unused"})
    class Holding extends Exception {
      final Object resource = new Object();

      Holding() {
        super("held", new EOFException("root"));
      }
    }

    Exception copy = Serial.copy(badValue(List.of(Optional.of(7)), new Holding()));

    assertThat(coded(copy).errorArguments()).containsExactly("value", "[Optional[7]]");
    assertThat(coded(copy).errorMessage()).isEqualTo("Bad value [Optional[7]]");
    assertThat(copy).hasCauseThat().hasMessageThat().endsWith("Holding: held");
    assertThat(copy).hasCauseThat().hasCauseThat().isInstanceOf(EOFException.class);
  }

  @Test
  void anArgumentThatHoldsItsOwnErrorSerializes() throws Exception {
    List<Object> holder = new ArrayList<>();
    Exception error = badValue(holder, null);
    holder.add(error);

    Exception copy = Serial.copy(error);

    assertThat((List<?>) coded(copy).errorArguments().get("value")).containsExactly(copy);
  }

  @Test
  void aSensitiveArgumentIsInNoTextMapStreamOrJson() throws Exception {
    Exception error =
        switch (shape) {
          case DEFAULT_BASE -> new StorageException.Refused("root", "hunter2");
          case CHECKED_BASE_WITHOUT_SUBTYPES -> DriverException.refused("root", "hunter2");
          case OWN_BASE -> new LegacyException.Refused("root", "hunter2");
          case BASE_THAT_TAKES_THE_CODE -> new ApiException.Refused("root", "hunter2");
        };

    assertThat(error).hasMessageThat().startsWith("The token <redacted> of root was refused [");
    assertThat(coded(error).errorArguments())
        .containsExactly("user", "root", "token", "<redacted>")
        .inOrder();
    assertThat(new String(Serial.write(error), StandardCharsets.ISO_8859_1))
        .doesNotContain("hunter2");
    assertThat(Serial.copy(error).getMessage()).isEqualTo(error.getMessage());
    // Kryo marks the last letter of a text by setting its high bit.
    assertThat(new String(FieldCopy.write(error), StandardCharsets.ISO_8859_1))
        .doesNotContain("hunter");
    assertThat(FieldCopy.throughBytes(error).getMessage()).isEqualTo(error.getMessage());
    for (String json :
        List.of(new Gson().toJson(error), JsonMapper.shared().writeValueAsString(error))) {
      assertThat(json).contains("root");
      assertThat(json).doesNotContain("hunter2");
    }
  }

  @Test
  void aBareCodeGivesTheSameTypeWithItsPlaceholders() {
    Exception bare = shape.badValue.toException();

    assertThat(bare.getClass()).isEqualTo(badValue(1, null).getClass());
    assertThat(coded(bare).errorMessage()).isEqualTo("Bad value {value}");
    assertThat(coded(bare).errorArguments()).isEmpty();
  }

  @Test
  void aCauseThatWasSetToNullStaysSo() throws Exception {
    Throwable error = badValue(1, null).initCause(null);
    Throwable copy = Serial.copy(error);

    assertThrows(IllegalStateException.class, () -> error.initCause(new IOException()));
    assertThrows(IllegalStateException.class, () -> copy.initCause(new IOException()));
  }

  @Test
  void theTopFrameIsTheUsersInPrintAndInCopies() throws Exception {
    StringWriter viaWriter = new StringWriter();
    ByteArrayOutputStream viaStream = new ByteArrayOutputStream();
    badValue(1, null).printStackTrace(new PrintWriter(viaWriter));
    badValue(1, null).printStackTrace(new PrintStream(viaStream, true, StandardCharsets.UTF_8));

    for (String trace : List.of(viaWriter.toString(), viaStream.toString(StandardCharsets.UTF_8))) {
      assertThat(trace.lines().toList().get(1)).contains("EveryBaseTest.badValue(");
    }
    assertThat(Serial.copy(badValue(1, null)).getStackTrace()[0].getClassName())
        .isEqualTo(getClass().getName());
  }

  @Test
  void aSuppressedExceptionThatCannotBeSerializedLeavesItsText() throws Exception {
    Exception error = coded(badValue(1, new EOFException())).addContext("saving");
    Exception held = new Serial.Unwritable();
    held.initCause(error);
    CodedErrors.closeAfter(
        error,
        () -> {
          throw new IOException("plain");
        },
        () -> {
          throw held;
        });

    Exception copy = Serial.copy(error);
    Throwable asCause = Serial.copy(new StorageException.Busy(error)).getCause();

    assertThat(copy.toString()).isEqualTo(error.toString());
    assertThat(asCause.toString()).isEqualTo(error.toString());
    assertThat(copy.getStackTrace()).isEqualTo(error.getStackTrace());
    assertThat(copy).hasCauseThat().isInstanceOf(EOFException.class);
    assertThat(copy.getSuppressed()[0]).hasMessageThat().isEqualTo(held.toString());
    assertThat(copy.getSuppressed()[0]).hasCauseThat().isSameInstanceAs(copy);
    assertThat(copy.getSuppressed()[1]).isInstanceOf(IOException.class);
  }

  @Test
  void oneThatMockitoMakesWithoutAConstructorActsAsABareCode() throws Exception {
    Callable<?> work = Mockito.mock(Callable.class);
    Exception bare = shape.badValue.toException();
    Mockito.when(work.call()).thenThrow(bare.getClass());

    Exception error = assertThrows(bare.getClass(), work::call);
    StringWriter printed = new StringWriter();
    error.printStackTrace(new PrintWriter(printed));

    assertThat(printed.toString()).startsWith(bare.toString());
    assertThat(coded(error).errorCode()).isSameInstanceAs(shape.badValue);
    assertThat(CodedErrors.is(error, shape.badValue.kind())).isTrue();
    assertThat(Problem.revealing(coded(error), Locale.ROOT).members())
        .isEqualTo(Problem.revealing(coded(bare), Locale.ROOT).members());
    assertThat(Serial.copy(error).getMessage()).isEqualTo(bare.getMessage());
    assertThat(coded(error).addContext("saving").getMessage())
        .isEqualTo("saving: " + bare.getMessage());
  }

  @Test
  void kryoKeepsTheCodeMessageContextAndCause() {
    Exception error =
        coded(badValue(new Object[] {Thread.currentThread()}, new IOException("disk")))
            .addContext("saving");

    Exception copy = FieldCopy.throughBytes(error);

    assertThat(copy.toString()).isEqualTo(error.toString());
    assertThat(copy).hasCauseThat().hasMessageThat().isEqualTo("disk");
    assertThat(coded(copy).errorCode()).isSameInstanceAs(shape.badValue);
    assertThat(Problem.revealing(coded(copy), Locale.ROOT).members())
        .isEqualTo(Problem.revealing(coded(error), Locale.ROOT).members());
    assertThat(FieldCopy.inMemory(badValue(7, null)).getMessage())
        .isEqualTo(badValue(7, null).getMessage());
  }

  @Test
  void aMessageFromTheThrowSiteGivesTheSameTypeAndIsNoTemplate() throws Exception {
    Exception cause = new IOException();
    Exception error = shape.badValue.toException("Not {value}", cause);

    assertThat(error.getClass()).isEqualTo(badValue(1, null).getClass());
    assertThat(error).hasCauseThat().isSameInstanceAs(cause);
    assertThat(error.getStackTrace()[0].getClassName()).isEqualTo(getClass().getName());
    assertThat(Serial.copy(error).getMessage())
        .isEqualTo("Not {value} [" + shape.badValue.id() + "]");
    assertThat(Problem.revealing(coded(error), Locale.ROOT).members())
        .containsEntry("detail", "Not {value}");
    assertThat(shape.badValue.format(new int[] {1})).isEqualTo("Bad value [1]");
  }
}
