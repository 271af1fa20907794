package dev.errc.grpc;

import static com.google.common.truth.Truth.assertThat;

import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.protobuf.StatusProto;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.access.AuthorizationServiceException;
import org.springframework.security.authentication.BadCredentialsException;

class CausesTest {
  @RegisterExtension static final Loopback SERVER = new Loopback();
  private static final Logger LOG = Logger.getLogger(GrpcErrors.class.getName());

  private final RuntimeException notFound = new StorageException.ObjectNotFound("users", "ann");
  private final List<Throwable> logged = new CopyOnWriteArrayList<>();

  @BeforeEach
  void collectTheLog() {
    LOG.setFilter(record -> !logged.add(record.getThrown()));
  }

  private static List<StatusRuntimeException> answersTo(RuntimeException thrown) {
    return List.of(SERVER.throwing(thrown, ""), SERVER.passing(thrown));
  }

  private static void assertIsNotFound(RuntimeException thrown) {
    for (StatusRuntimeException answer : answersTo(thrown)) {
      assertThat(answer).hasMessageThat().isEqualTo("NOT_FOUND: No object ann in users");
    }
  }

  @Test
  void aCodedCauseDoesNotRevealWhatSpringSecurityHides() {
    for (RuntimeException thrown :
        List.of(
            new BadCredentialsException("Bad credentials", notFound),
            new AccessDeniedException("Denied", notFound),
            new CompletionException(new AuthorizationServiceException("Denied", notFound)))) {
      for (StatusRuntimeException answer : answersTo(thrown)) {
        assertThat(answer.getStatus().getCode()).isEqualTo(Status.Code.UNKNOWN);
        assertThat(StatusProto.fromThrowable(answer).getDetailsList()).isEmpty();
      }
    }
  }

  @Test
  void aCodedErrorAroundSpringSecuritysDecides() {
    notFound.initCause(new AccessDeniedException("Denied"));

    assertIsNotFound(notFound);
    assertThat(logged).isEmpty();
  }

  @Test
  void aWrapperWithWordsOfItsOwnIsLogged() {
    RuntimeException thrown =
        new CompletionException(new IllegalStateException("the default user is gone", notFound));

    assertIsNotFound(thrown);
    assertThat(logged).containsExactly(thrown, thrown);
  }

  @Test
  void aWrapperThatOnlyRepeatsItsCauseIsNot() {
    assertIsNotFound(new CompletionException(new IllegalStateException(notFound)));
    assertIsNotFound(new IllegalStateException(notFound.getMessage(), notFound));
    assertIsNotFound(new IllegalStateException(null, notFound));

    assertThat(logged).isEmpty();
  }
}
