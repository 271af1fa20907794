package dev.errc.system;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.errc.ErrorCategory;
import dev.errc.ErrorCode;
import dev.errc.ErrorKind;
import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.net.http.HttpTimeoutException;
import java.nio.channels.ClosedChannelException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import javax.naming.InterruptedNamingException;
import javax.naming.TimeLimitExceededException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SystemErrorsTest {
  @ErrorDomain
  interface ShopErrors {
    @Error(code = 1, message = "No answer", conditions = PosixConditions.TimedOut.class)
    void noAnswer();
  }

  @TempDir Path folder;

  @Test
  void aUsersErrorAndEachPlatformsNumberMeetOneCondition() {
    for (ErrorCode code :
        List.of(
            ShopErrc.NO_ANSWER,
            LinuxCategory.INSTANCE.code(110),
            MacOsCategory.INSTANCE.code(60),
            Win32Category.INSTANCE.code(10060))) {
      assertThat(PosixCondition.of(code)).hasValue(PosixCondition.TIMED_OUT);
    }
    assertThat(LinuxErrc.ETIMEDOUT.kind()).isEqualTo(ErrorKind.DEADLINE_EXCEEDED);
    assertThat(MacOsCategory.INSTANCE.code(110).is(PosixCondition.TIMED_OUT)).isFalse();
  }

  @Test
  void eachConditionHasExactlyOneErrnoOnLinuxAndOnMacOs() {
    assertThat(PosixCondition.values()).hasLength(78);
    for (PosixCondition condition : PosixCondition.values()) {
      for (ErrorCategory category : List.of(LinuxCategory.INSTANCE, MacOsCategory.INSTANCE)) {
        List<? extends ErrorCode> codes =
            category.codes().stream().filter(code -> code.is(condition)).toList();

        assertWithMessage("%s on %s", condition, category).that(codes).hasSize(1);
        assertThat(codes.get(0).kind()).isNotEqualTo(ErrorKind.UNKNOWN);
      }
    }
  }

  @Test
  void twoNamesOfOneNumberAreOneCodeWithBothConditions() {
    assertThat(LinuxErrc.EWOULDBLOCK).isSameInstanceAs(LinuxErrc.EAGAIN);
    assertThat(Stream.of(PosixCondition.values()).filter(LinuxErrc.EAGAIN::is).toList())
        .containsExactly(
            PosixCondition.OPERATION_WOULD_BLOCK, PosixCondition.RESOURCE_UNAVAILABLE_TRY_AGAIN);
  }

  @Test
  void anUnlistedNumberKeepsItsValue() {
    assertThat(LinuxCategory.INSTANCE.code(4095).toException())
        .hasMessageThat()
        .isEqualTo("Unknown linux error 4095 [linux:4095]");
  }

  @ParameterizedTest
  @CsvSource({
    "Linux, aarch64, linux",
    "Mac OS X, aarch64, macos",
    "Windows 11, amd64, win32",
    "Linux, mips64el, system",
    "AIX, ppc64, system"
  })
  void eachPlatformHasItsCategory(String system, String architecture, String name) {
    assertThat(SystemErrors.categoryOf(system, architecture).name()).isEqualTo(name);
  }

  @Test
  void realFailuresOfTheJdkGetTheirConditions() throws IOException {
    Path file = Files.write(folder.resolve("a"), new byte[] {(byte) 0xff});
    Map<PosixCondition, Callable<?>> failures =
        Map.of(
            PosixCondition.NO_SUCH_FILE_OR_DIRECTORY, () -> Files.size(folder.resolve("none")),
            PosixCondition.FILE_EXISTS, () -> Files.createFile(file),
            PosixCondition.DIRECTORY_NOT_EMPTY, () -> Files.deleteIfExists(folder),
            PosixCondition.ILLEGAL_BYTE_SEQUENCE, () -> Files.readString(file),
            PosixCondition.TIMED_OUT,
                () -> {
                  try (ServerSocket server =
                      new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                    server.setSoTimeout(1);
                    return server.accept();
                  }
                });

    failures.forEach(
        (condition, work) -> {
          JdkException error =
              assertThrows(JdkException.class, () -> SystemErrors.TRANSLATOR.call(work));

          assertThat(SystemErrors.conditionOf(error)).hasValue(condition);
          assertThat(SystemErrors.conditionOf(error.getCause())).hasValue(condition);
        });
  }

  @Test
  void aTimeoutOfTheHttpClientIsTimedOut() throws Exception {
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String host = silent.getInetAddress().getHostAddress();
      HttpRequest request =
          HttpRequest.newBuilder(
                  new URI("http", null, host, silent.getLocalPort(), "/", null, null))
              .timeout(Duration.ofMillis(50))
              .build();
      HttpClient client = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

      JdkException error =
          assertThrows(
              JdkException.class,
              () ->
                  SystemErrors.TRANSLATOR.call(
                      () -> client.send(request, BodyHandlers.discarding())));

      assertThat(error).hasCauseThat().isInstanceOf(HttpTimeoutException.class);
      assertThat(error.is(PosixCondition.TIMED_OUT)).isTrue();
    }
  }

  @Test
  void theTypesOfOtherModulesGetTheirConditions() {
    assertTranslates(new HttpConnectTimeoutException("a"), JdkErrc.TIMED_OUT);
    assertTranslates(new SQLTimeoutException(), JdkErrc.TIMED_OUT);
    assertTranslates(new TimeLimitExceededException(), JdkErrc.TIMED_OUT);
    assertTranslates(new InterruptedNamingException(), JdkErrc.INTERRUPTED);
    assertTranslates(new java.rmi.ConnectException("a"), JdkErrc.REFUSED);
    assertTranslates(new SQLException(), JdkErrc.OTHER);
  }

  @Test
  void aProgramNeedsNoModuleButJavaBase() throws Exception {
    Path main =
        Files.writeString(
            folder.resolve("Main.java"),
            """
            class Main {
              public static void main(String[] args) {
                System.out.print(dev.errc.system.SystemErrors.conditionOf(new java.net.SocketTimeoutException()).get().name());
                System.out.print(" " + ModuleLayer.boot().modules().size());
              }
            }""");
    String modules =
        locationOf(SystemErrors.class) + File.pathSeparator + locationOf(ErrorCode.class);
    assertThat(
            ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(System.out, System.err, "-proc:none", "-cp", modules, main.toString()))
        .isEqualTo(0);

    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--module-path=" + modules,
                "--limit-modules=dev.errc.system",
                "--add-modules=dev.errc.system",
                "--class-path=" + folder,
                "Main")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();

    // The three are java.base, dev.errc and dev.errc.system.
    assertThat(new String(java.getInputStream().readAllBytes(), UTF_8)).isEqualTo("TIMED_OUT 3");
  }

  private static Path locationOf(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  @Test
  void onlyItsTypeOrItsCauseTellsWhatAnInterruptedIoExceptionWas() {
    assertTranslates(new InterruptedIOException("timeout"), JdkErrc.OTHER);
    assertTranslates(new InterruptedIOException("A library's subtype") {}, JdkErrc.OTHER);
    assertTranslates(interruptedIo(new ClosedChannelException()), JdkErrc.OTHER);
    assertTranslates(interruptedIo(new SocketTimeoutException()), JdkErrc.TIMED_OUT);
    assertTranslates(interruptedIo(new InterruptedException()), JdkErrc.INTERRUPTED);
    assertTranslates(new SocketTimeoutException(), JdkErrc.TIMED_OUT);
  }

  @Test
  void anInterruptOfAThreadIsCancelledThoughEintrIsNot() {
    assertTranslates(new InterruptedException(), JdkErrc.INTERRUPTED);
    assertThat(JdkErrc.INTERRUPTED.kind()).isEqualTo(ErrorKind.CANCELLED);
  }

  private static Exception interruptedIo(Exception cause) {
    Exception thrown = new InterruptedIOException();
    thrown.initCause(cause);
    return thrown;
  }

  private static void assertTranslates(Exception thrown, JdkErrc code) {
    JdkException error =
        assertThrows(
            JdkException.class,
            () ->
                SystemErrors.TRANSLATOR.run(
                    () -> {
                      throw thrown;
                    }));
    Thread.interrupted(); // The translator sets the flag after an interrupt.

    assertWithMessage("%s", thrown).that(error.errorCode()).isEqualTo(code);
    assertThat(SystemErrors.conditionOf(thrown)).isEqualTo(PosixCondition.of(code));
  }

  @Test
  void aTypeThatDoesNotTellHasNoCondition() {
    assertThat(SystemErrors.conditionOf(new FileNotFoundException("a (Permission denied)")))
        .isEmpty();
    assertThat(SystemErrors.conditionOf(new UncheckedIOException(new AccessDeniedException("a"))))
        .hasValue(PosixCondition.PERMISSION_DENIED);
  }
}
