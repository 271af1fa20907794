package dev.errc.system;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.errc.ErrorCode;
import dev.errc.ErrorKind;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the tables to the sources that the manual names. */
class TablesTest {
  private static final List<String> LINUX_ONLY =
      List.of(
          "EBADFD",
          "ECHRNG",
          "ECOMM",
          "EISNAM",
          "ENOKEY",
          "ENOMEDIUM",
          "ENONET",
          "ENOPKG",
          "ENOTUNIQ",
          "EUNATCH");

  /** Every errno that Abseil's {@code ErrnoToStatusCode} knows. */
  @ParameterizedTest
  @CsvSource({
    "ABORTED, EDEADLK ESTALE",
    "ALREADY_EXISTS, EADDRNOTAVAIL EALREADY EEXIST ENOTUNIQ",
    "CANCELLED, ECANCELED",
    "DEADLINE_EXCEEDED, ETIMEDOUT",
    "FAILED_PRECONDITION, EADDRINUSE EBADF EBADFD EBUSY ECHILD EISCONN EISDIR EISNAM ENOTBLK",
    "FAILED_PRECONDITION, ENOTCONN ENOTDIR ENOTEMPTY EPIPE ESHUTDOWN ETXTBSY EUNATCH",
    "INVALID_ARGUMENT, E2BIG EDESTADDRREQ EDOM EFAULT EILSEQ EINVAL ENAMETOOLONG ENOPROTOOPT",
    "INVALID_ARGUMENT, ENOTSOCK ENOTTY EPROTOTYPE ESPIPE",
    "NOT_FOUND, ENODEV ENOENT ENOMEDIUM ENXIO ESRCH",
    "OUT_OF_RANGE, ECHRNG EFBIG EOVERFLOW ERANGE",
    "PERMISSION_DENIED, EACCES ENOKEY EPERM EROFS",
    "RESOURCE_EXHAUSTED, EDQUOT EMFILE EMLINK ENFILE ENOBUFS ENOMEM ENOSPC EUSERS",
    "UNAVAILABLE, EAGAIN ECOMM ECONNABORTED ECONNREFUSED ECONNRESET EHOSTDOWN EHOSTUNREACH EINTR",
    "UNAVAILABLE, ENETDOWN ENETRESET ENETUNREACH ENOLCK ENOLINK ENONET",
    "UNIMPLEMENTED, EAFNOSUPPORT ENOPKG ENOSYS ENOTSUP EPFNOSUPPORT EPROTONOSUPPORT",
    "UNIMPLEMENTED, ESOCKTNOSUPPORT EXDEV"
  })
  void anErrnoHasAbseilsKind(ErrorKind kind, String names) throws ReflectiveOperationException {
    for (String name : names.split(" ", -1)) {
      // A field, since valueOf does not know aliases.
      ErrorCode linux = (ErrorCode) LinuxErrc.class.getField(name).get(null);
      assertWithMessage("%s on Linux", name).that(linux.kind()).isEqualTo(kind);
      if (!LINUX_ONLY.contains(name)) {
        assertWithMessage("%s on macOS", name).that(MacOsErrc.valueOf(name).kind()).isEqualTo(kind);
      }
    }
  }

  /** Every code that {@code syserror.cpp} of Microsoft's STL maps. */
  @ParameterizedTest
  @CsvSource({
    "ADDRESS_FAMILY_NOT_SUPPORTED, WSAEAFNOSUPPORT",
    "ADDRESS_IN_USE, WSAEADDRINUSE",
    "ADDRESS_NOT_AVAILABLE, WSAEADDRNOTAVAIL",
    "ALREADY_CONNECTED, WSAEISCONN",
    "BAD_ADDRESS, WSAEFAULT",
    "BAD_FILE_DESCRIPTOR, WSAEBADF",
    "BROKEN_PIPE, ERROR_BROKEN_PIPE",
    "CONNECTION_ABORTED, WSAECONNABORTED",
    "CONNECTION_ALREADY_IN_PROGRESS, WSAEALREADY",
    "CONNECTION_REFUSED, WSAECONNREFUSED",
    "CONNECTION_RESET, WSAECONNRESET",
    "CROSS_DEVICE_LINK, ERROR_NOT_SAME_DEVICE",
    "DESTINATION_ADDRESS_REQUIRED, WSAEDESTADDRREQ",
    "DEVICE_OR_RESOURCE_BUSY, ERROR_BUSY_DRIVE ERROR_BUSY ERROR_OPEN_FILES ERROR_DEVICE_IN_USE",
    "DIRECTORY_NOT_EMPTY, ERROR_DIR_NOT_EMPTY",
    "FILENAME_TOO_LONG, ERROR_BUFFER_OVERFLOW ERROR_FILENAME_EXCED_RANGE WSAENAMETOOLONG",
    "FILE_EXISTS, ERROR_FILE_EXISTS ERROR_ALREADY_EXISTS",
    "FUNCTION_NOT_SUPPORTED, ERROR_INVALID_FUNCTION",
    "HOST_UNREACHABLE, WSAEHOSTUNREACH",
    "INTERRUPTED, WSAEINTR",
    "INVALID_ARGUMENT, ERROR_INVALID_HANDLE ERROR_INVALID_PARAMETER ERROR_NEGATIVE_SEEK",
    "INVALID_ARGUMENT, ERROR_DIRECTORY ERROR_REPARSE_TAG_INVALID WSAEINVAL",
    "IO_ERROR, ERROR_SEEK ERROR_WRITE_FAULT ERROR_READ_FAULT ERROR_OPEN_FAILED ERROR_CANTOPEN",
    "IO_ERROR, ERROR_CANTREAD ERROR_CANTWRITE",
    "MESSAGE_SIZE, WSAEMSGSIZE",
    "NETWORK_DOWN, WSAENETDOWN",
    "NETWORK_RESET, WSAENETRESET",
    "NETWORK_UNREACHABLE, WSAENETUNREACH",
    "NOT_A_SOCKET, WSAENOTSOCK",
    "NOT_CONNECTED, WSAENOTCONN",
    "NOT_ENOUGH_MEMORY, ERROR_NOT_ENOUGH_MEMORY ERROR_OUTOFMEMORY",
    "NOT_SUPPORTED, ERROR_NOT_SUPPORTED",
    "NO_BUFFER_SPACE, WSAENOBUFS",
    "NO_LOCK_AVAILABLE, ERROR_LOCK_VIOLATION ERROR_LOCKED",
    "NO_PROTOCOL_OPTION, WSAENOPROTOOPT",
    "NO_SPACE_ON_DEVICE, ERROR_HANDLE_DISK_FULL ERROR_DISK_FULL",
    "NO_SUCH_DEVICE, ERROR_INVALID_DRIVE ERROR_BAD_UNIT ERROR_DEV_NOT_EXIST",
    "NO_SUCH_FILE_OR_DIRECTORY, ERROR_FILE_NOT_FOUND ERROR_PATH_NOT_FOUND ERROR_BAD_NETPATH",
    "NO_SUCH_FILE_OR_DIRECTORY, ERROR_BAD_NET_NAME ERROR_INVALID_NAME",
    "OPERATION_CANCELED, ERROR_OPERATION_ABORTED",
    "OPERATION_IN_PROGRESS, WSAEINPROGRESS",
    "OPERATION_NOT_SUPPORTED, WSAEOPNOTSUPP",
    "OPERATION_WOULD_BLOCK, WSAEWOULDBLOCK",
    "PERMISSION_DENIED, ERROR_ACCESS_DENIED ERROR_INVALID_ACCESS ERROR_CURRENT_DIRECTORY",
    "PERMISSION_DENIED, ERROR_WRITE_PROTECT ERROR_SHARING_VIOLATION ERROR_CANNOT_MAKE",
    "PERMISSION_DENIED, ERROR_NOACCESS WSAEACCES",
    "PROTOCOL_NOT_SUPPORTED, WSAEPROTONOSUPPORT",
    "RESOURCE_UNAVAILABLE_TRY_AGAIN, ERROR_NOT_READY ERROR_RETRY",
    "TIMED_OUT, ERROR_SEM_TIMEOUT WAIT_TIMEOUT ERROR_TIMEOUT WSAETIMEDOUT",
    "TOO_MANY_FILES_OPEN, ERROR_TOO_MANY_OPEN_FILES WSAEMFILE",
    "WRONG_PROTOCOL_TYPE, WSAEPROTOTYPE"
  })
  void aWindowsCodeHasMicrosoftsCondition(PosixCondition condition, String names) {
    for (String name : names.split(" ", -1)) {
      Win32Errc code = Win32Errc.valueOf(name);

      assertWithMessage(name)
          .that(Stream.of(PosixCondition.values()).filter(code::is).toList())
          .containsExactlyElementsIn(
              code == Win32Errc.WSAEWOULDBLOCK
                  ? List.of(condition, PosixCondition.RESOURCE_UNAVAILABLE_TRY_AGAIN)
                  : List.of(condition));
    }
  }

  @ParameterizedTest
  @EnumSource(PosixCondition.class)
  void aConditionHasOneKindOnEveryPlatform(PosixCondition condition) {
    assertThat(
            Stream.<ErrorCode[]>of(
                    LinuxErrc.values(), MacOsErrc.values(), Win32Errc.values(), JdkErrc.values())
                .flatMap(Stream::of)
                .filter(code -> code.is(condition) && code != JdkErrc.INTERRUPTED)
                .map(ErrorCode::kind)
                .distinct()
                .toList())
        .hasSize(1);
  }
}
