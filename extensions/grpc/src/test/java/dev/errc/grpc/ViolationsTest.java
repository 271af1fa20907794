package dev.errc.grpc;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.rpc.BadRequest;
import com.google.rpc.BadRequest.FieldViolation;
import com.google.rpc.ErrorInfo;
import com.google.rpc.LocalizedMessage;
import com.google.rpc.Status;
import dev.errc.CodedError;
import dev.errc.ErrorRegistry;
import dev.errc.Problem;
import dev.errc.Violation;
import io.grpc.protobuf.StatusProto;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ViolationsTest {
  @RegisterExtension static final Loopback SERVER = new Loopback();
  private static final ErrorRegistry ERRORS =
      ErrorRegistry.of(StorageCategory.INSTANCE, FormCategory.INSTANCE);

  private static final Violation COUNT = Violation.of("count", new FormException.TooMany(9));
  private static final Violation PHOTO =
      Violation.of("photo", new StorageException.ObjectNotFound("photos", "cat.png"));
  private static final Violation HIDDEN =
      Violation.of("card", new StorageException.Lost("hunter2"));
  private static final Violation WEAK =
      Violation.of("password", new FormException.Weak("hunter2", List.of("short")));

  private static FormException.Invalid invalid(Violation... violations) {
    return new FormException.Invalid(List.of(violations));
  }

  private static Status sent(RuntimeException error, String language) {
    return StatusProto.fromThrowable(SERVER.throwing(error, language));
  }

  @SuppressWarnings("unchecked")
  private static <T extends RuntimeException> T restored(T error) {
    return (T) GrpcErrors.restore(ERRORS, SERVER.throwing(error, "")).orElseThrow();
  }

  private static List<FieldViolation> listIn(Status status) throws IOException {
    for (Any detail : status.getDetailsList()) {
      if (detail.is(BadRequest.class)) {
        return detail.unpack(BadRequest.class).getFieldViolationsList();
      }
    }
    return List.of();
  }

  private static Map<String, Object> members(CodedError error) {
    return Problem.of(error, Locale.ROOT).members();
  }

  private static FieldViolation.Builder listed(String field, String reason, String description) {
    return FieldViolation.newBuilder()
        .setField(field)
        .setReason(reason)
        .setDescription(description);
  }

  private static LocalizedMessage in(String locale, String message) {
    return LocalizedMessage.newBuilder().setLocale(locale).setMessage(message).build();
  }

  @Test
  void aStockClientReadsThemTranslatedAndHidden() throws IOException {
    Status status = sent(invalid(COUNT, WEAK, HIDDEN), "de-CH");

    assertThat(listIn(status))
        .containsExactly(
            listed("count", "TOO_MANY", "At most 9")
                .setLocalizedMessage(in("de", "Maximal 9"))
                .build(),
            listed("password", "WEAK", "<redacted> is weak: [short]")
                .setLocalizedMessage(in("de", "<redacted> ist schwach: [short]"))
                .build(),
            listed("card", "LOST", "").build())
        .inOrder();
    assertThat(new String(status.toByteArray(), ISO_8859_1)).doesNotContain("hunter2");
    assertThat(GrpcErrors.toStatus(new FormException.Batch(List.of(COUNT)), Locale.ROOT).toString())
        .doesNotContainMatch("count|omitted");
  }

  @Test
  void eachHasItsOwnLanguage() throws IOException {
    List<FieldViolation> list = listIn(sent(invalid(COUNT, PHOTO), "fr"));

    assertThat(list.get(0).hasLocalizedMessage()).isFalse();
    assertThat(list.get(1).getLocalizedMessage())
        .isEqualTo(in("en", "No object cat.png in photos"));
  }

  @Test
  void theyKeepTheirLanguagesIfTheListIsChangedLater() throws IOException {
    List<Violation> reused = new ArrayList<>(List.of(COUNT));
    FormException.Invalid error = new FormException.Invalid(reused);
    reused.clear();

    assertThat(listIn(sent(error, "de")).get(0).getLocalizedMessage())
        .isEqualTo(in("de", "Maximal 9"));
  }

  @Test
  void theyAreRestoredTypedAtEveryLevel() {
    Violation line = Violation.of("line", invalid(WEAK, Violation.of("part", invalid(COUNT))));
    FormException.Invalid error = invalid(COUNT, line, PHOTO, HIDDEN, Violation.of("", invalid()));
    FormException.Several several = new FormException.Several(PHOTO, Optional.empty(), line, COUNT);

    assertThat(((FormException.TooMany) restored(error).violations().get(0).error()).max())
        .isEqualTo(9);
    assertThat(members(restored(error))).isEqualTo(members(error));
    assertThat(members(restored(several))).isEqualTo(members(several));
    assertThat(restored(invalid()).violations()).isEmpty();
  }

  @Test
  void nestingIsAsDeepAsInAProblem() {
    FormException.Invalid error = invalid(WEAK);
    for (int i = 0; i < 10; i++) {
      error = invalid(Violation.of("inner", error));
      assertThat(members(restored(error))).isEqualTo(members(error));
    }
  }

  @Test
  void aDomainThatTheClientDoesNotKnowKeepsWhatWasSent() {
    Exception error =
        GrpcErrors.restore(
                ErrorRegistry.of(FormCategory.INSTANCE), SERVER.throwing(invalid(PHOTO), "de"))
            .orElseThrow();
    CodedError photo = ((FormException.Invalid) error).violations().get(0).error();

    assertThat(photo.errorCode().id()).isEqualTo("storage:1");
    assertThat(photo.errorCode().name()).isEqualTo("OBJECT_NOT_FOUND");
    assertThat(photo.errorMessage()).isEqualTo("cat.png fehlt in photos");
  }

  @Test
  void theFirstThatFitAreSentAndTheRestIsCountedAtEveryHop() {
    List<Violation> all =
        IntStream.range(0, 10_000)
            .mapToObj(i -> Violation.of("f" + i, new FormException.TooMany(i)))
            .toList();
    FormException.Invalid error = new FormException.Invalid(all);
    for (int hop = 0; hop < 2; hop++) {
      error = restored(error);
      int count = error.violations().size();

      assertThat(count).isAtLeast(30);
      assertThat(error.violations().toString()).isEqualTo(all.subList(0, count).toString());
      assertThat(members(error)).containsEntry("omittedErrors", 10_000 - count);
    }
  }

  @Test
  void aStatusStaysWithinItsLimitWhateverTheSizes() {
    for (int size = 0; size < 300; size++) {
      Violation violation = Violation.of("f", new FormException.Said("x".repeat(size)));
      CodedError error = new FormException.Invalid(Collections.nCopies(80, violation));

      assertThat(GrpcErrors.toStatus(error, Locale.GERMAN).getSerializedSize()).isAtMost(4200);
    }
  }

  @Test
  void aLargeViolationDoesNotPushOutTheNext() {
    Violation many =
        Violation.of("line", new FormException.Invalid(Collections.nCopies(400, COUNT)));
    Violation wordy = Violation.of("note", new FormException.Said("x".repeat(9000)));

    List<Violation> received = restored(invalid(many, wordy, COUNT)).violations();

    assertThat(received.stream().map(Violation::field).toList())
        .containsExactly("line", "note", "count")
        .inOrder();
    FormException.Invalid line = (FormException.Invalid) received.get(0).error();
    assertThat(line.violations()).isNotEmpty();
    assertThat(members(line)).containsEntry("omittedErrors", 400 - line.violations().size());
    assertThat(received.get(1).error().errorArguments()).isEmpty();
  }

  @Test
  void anotherServersBadRequestIsRestoredByItsReasons() {
    Status status =
        Status.newBuilder()
            .setCode(3)
            .addDetails(
                Any.pack(ErrorInfo.newBuilder().setDomain("form").setReason("INVALID").build()))
            .addDetails(
                Any.pack(
                    BadRequest.newBuilder()
                        .addFieldViolations(listed("a", "TOO_MANY", "Too many"))
                        .addFieldViolations(listed("b", "UNHEARD_OF", "What?"))
                        .addFieldViolations(listed("c", "OBJECT_NOT_FOUND", ""))
                        .build()))
            .build();

    FormException.Invalid error =
        (FormException.Invalid)
            GrpcErrors.restore(ERRORS, SERVER.passing(StatusProto.toStatusRuntimeException(status)))
                .orElseThrow();

    assertThat(error.violations().stream().map(each -> each.error().getClass()).toList())
        .containsExactly(FormException.TooMany.class, StorageException.ObjectNotFound.class)
        .inOrder();
    assertThat(members(error)).containsEntry("omittedErrors", 1);
  }

  @Test
  void aDamagedListNeverCostsTheCallerItsError() {
    Status whole =
        GrpcErrors.toStatus(
            invalid(COUNT, Violation.of("line", invalid(WEAK, PHOTO)), HIDDEN), Locale.GERMAN);
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      Status.Builder damaged = whole.toBuilder();
      Any.Builder detail =
          damaged.getDetailsBuilder(1 + random.nextInt(whole.getDetailsCount() - 1));
      byte[] bytes = detail.getValue().toByteArray();
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
      detail.setValue(ByteString.copyFrom(bytes));

      Exception error =
          GrpcErrors.restore(ERRORS, StatusProto.toStatusRuntimeException(damaged.build()))
              .orElseThrow();

      assertThat(((FormException.Invalid) error).violations().size()).isAtMost(3);
    }
  }
}
