package dev.errc.system;

import dev.errc.ErrorKind;
import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;

/**
 * What {@link SystemErrors#TRANSLATOR} makes of the JDK's exceptions. The reason is their message.
 */
@ErrorDomain(name = "jdk", subtypes = false)
public interface JdkErrors {
  @Error(code = 1, message = "{reason}")
  void other(String reason);

  @Error(
      code = 2,
      message = "No such file or directory: {reason}",
      kind = ErrorKind.NOT_FOUND,
      conditions = PosixConditions.NoSuchFileOrDirectory.class)
  void notFound(String reason);

  @Error(
      code = 3,
      message = "Permission denied: {reason}",
      kind = ErrorKind.PERMISSION_DENIED,
      conditions = PosixConditions.PermissionDenied.class)
  void denied(String reason);

  @Error(
      code = 4,
      message = "File exists: {reason}",
      kind = ErrorKind.ALREADY_EXISTS,
      conditions = PosixConditions.FileExists.class)
  void exists(String reason);

  @Error(
      code = 5,
      message = "Directory not empty: {reason}",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.DirectoryNotEmpty.class)
  void notEmpty(String reason);

  @Error(
      code = 6,
      message = "Not a directory: {reason}",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.NotADirectory.class)
  void notDirectory(String reason);

  @Error(
      code = 7,
      message = "Too many symbolic link levels: {reason}",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.TooManySymbolicLinkLevels.class)
  void linkLoop(String reason);

  @Error(
      code = 8,
      message = "Cross-device link: {reason}",
      kind = ErrorKind.UNIMPLEMENTED,
      conditions = PosixConditions.CrossDeviceLink.class)
  void crossDevice(String reason);

  @Error(
      code = 9,
      message = "Read-only file system: {reason}",
      kind = ErrorKind.PERMISSION_DENIED,
      conditions = PosixConditions.ReadOnlyFileSystem.class)
  void readOnly(String reason);

  @Error(
      code = 10,
      message = "Bad file descriptor: {reason}",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.BadFileDescriptor.class)
  void closed(String reason);

  @Error(
      code = 11,
      message = "Illegal byte sequence: {reason}",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.IllegalByteSequence.class)
  void badEncoding(String reason);

  @Error(
      code = 12,
      message = "Timed out: {reason}",
      kind = ErrorKind.DEADLINE_EXCEEDED,
      conditions = PosixConditions.TimedOut.class)
  void timedOut(String reason);

  // EINTR is UNAVAILABLE, since the call can be repeated. Java's interrupt asks the thread to stop.
  @Error(
      code = 13,
      message = "Interrupted: {reason}",
      kind = ErrorKind.CANCELLED,
      conditions = PosixConditions.Interrupted.class)
  void interrupted(String reason);

  @Error(
      code = 14,
      message = "Operation canceled: {reason}",
      kind = ErrorKind.CANCELLED,
      conditions = PosixConditions.OperationCanceled.class)
  void cancelled(String reason);

  @Error(
      code = 15,
      message = "Connection refused: {reason}",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.ConnectionRefused.class)
  void refused(String reason);

  @Error(
      code = 16,
      message = "Host unreachable: {reason}",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.HostUnreachable.class)
  void unreachable(String reason);

  @Error(
      code = 17,
      message = "Address in use: {reason}",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.AddressInUse.class)
  void addressInUse(String reason);

  @Error(
      code = 18,
      message = "Protocol error: {reason}",
      kind = ErrorKind.INTERNAL,
      conditions = PosixConditions.ProtocolError.class)
  void protocol(String reason);
}
