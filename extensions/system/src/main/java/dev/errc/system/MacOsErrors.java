package dev.errc.system;

import dev.errc.ErrorKind;
import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;

/** The errno values of macOS, with the texts of Apple's C library. */
@ErrorDomain(name = "macos", subtypes = false)
public interface MacOsErrors {
  @Error(
      code = 1,
      message = "Operation not permitted",
      kind = ErrorKind.PERMISSION_DENIED,
      conditions = PosixConditions.OperationNotPermitted.class)
  void EPERM();

  @Error(
      code = 2,
      message = "No such file or directory",
      kind = ErrorKind.NOT_FOUND,
      conditions = PosixConditions.NoSuchFileOrDirectory.class)
  void ENOENT();

  @Error(
      code = 3,
      message = "No such process",
      kind = ErrorKind.NOT_FOUND,
      conditions = PosixConditions.NoSuchProcess.class)
  void ESRCH();

  @Error(
      code = 4,
      message = "Interrupted system call",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.Interrupted.class)
  void EINTR();

  @Error(
      code = 5,
      message = "Input/output error",
      kind = ErrorKind.INTERNAL,
      conditions = PosixConditions.IoError.class)
  void EIO();

  @Error(
      code = 6,
      message = "Device not configured",
      kind = ErrorKind.NOT_FOUND,
      conditions = PosixConditions.NoSuchDeviceOrAddress.class)
  void ENXIO();

  @Error(
      code = 7,
      message = "Argument list too long",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.ArgumentListTooLong.class)
  void E2BIG();

  @Error(
      code = 8,
      message = "Exec format error",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.ExecutableFormatError.class)
  void ENOEXEC();

  @Error(
      code = 9,
      message = "Bad file descriptor",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.BadFileDescriptor.class)
  void EBADF();

  @Error(
      code = 10,
      message = "No child processes",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.NoChildProcess.class)
  void ECHILD();

  @Error(
      code = 11,
      message = "Resource deadlock avoided",
      kind = ErrorKind.ABORTED,
      conditions = PosixConditions.ResourceDeadlockWouldOccur.class)
  void EDEADLK();

  @Error(
      code = 12,
      message = "Cannot allocate memory",
      kind = ErrorKind.RESOURCE_EXHAUSTED,
      conditions = PosixConditions.NotEnoughMemory.class)
  void ENOMEM();

  @Error(
      code = 13,
      message = "Permission denied",
      kind = ErrorKind.PERMISSION_DENIED,
      conditions = PosixConditions.PermissionDenied.class)
  void EACCES();

  @Error(
      code = 14,
      message = "Bad address",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.BadAddress.class)
  void EFAULT();

  @Error(code = 15, message = "Block device required", kind = ErrorKind.FAILED_PRECONDITION)
  void ENOTBLK();

  @Error(
      code = 16,
      message = "Resource busy",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.DeviceOrResourceBusy.class)
  void EBUSY();

  @Error(
      code = 17,
      message = "File exists",
      kind = ErrorKind.ALREADY_EXISTS,
      conditions = PosixConditions.FileExists.class)
  void EEXIST();

  @Error(
      code = 18,
      message = "Cross-device link",
      kind = ErrorKind.UNIMPLEMENTED,
      conditions = PosixConditions.CrossDeviceLink.class)
  void EXDEV();

  @Error(
      code = 19,
      message = "Operation not supported by device",
      kind = ErrorKind.NOT_FOUND,
      conditions = PosixConditions.NoSuchDevice.class)
  void ENODEV();

  @Error(
      code = 20,
      message = "Not a directory",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.NotADirectory.class)
  void ENOTDIR();

  @Error(
      code = 21,
      message = "Is a directory",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.IsADirectory.class)
  void EISDIR();

  @Error(
      code = 22,
      message = "Invalid argument",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.InvalidArgument.class)
  void EINVAL();

  @Error(
      code = 23,
      message = "Too many open files in system",
      kind = ErrorKind.RESOURCE_EXHAUSTED,
      conditions = PosixConditions.TooManyFilesOpenInSystem.class)
  void ENFILE();

  @Error(
      code = 24,
      message = "Too many open files",
      kind = ErrorKind.RESOURCE_EXHAUSTED,
      conditions = PosixConditions.TooManyFilesOpen.class)
  void EMFILE();

  @Error(
      code = 25,
      message = "Inappropriate ioctl for device",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.InappropriateIoControlOperation.class)
  void ENOTTY();

  @Error(
      code = 26,
      message = "Text file busy",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.TextFileBusy.class)
  void ETXTBSY();

  @Error(
      code = 27,
      message = "File too large",
      kind = ErrorKind.OUT_OF_RANGE,
      conditions = PosixConditions.FileTooLarge.class)
  void EFBIG();

  @Error(
      code = 28,
      message = "No space left on device",
      kind = ErrorKind.RESOURCE_EXHAUSTED,
      conditions = PosixConditions.NoSpaceOnDevice.class)
  void ENOSPC();

  @Error(
      code = 29,
      message = "Illegal seek",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.InvalidSeek.class)
  void ESPIPE();

  @Error(
      code = 30,
      message = "Read-only file system",
      kind = ErrorKind.PERMISSION_DENIED,
      conditions = PosixConditions.ReadOnlyFileSystem.class)
  void EROFS();

  @Error(
      code = 31,
      message = "Too many links",
      kind = ErrorKind.RESOURCE_EXHAUSTED,
      conditions = PosixConditions.TooManyLinks.class)
  void EMLINK();

  @Error(
      code = 32,
      message = "Broken pipe",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.BrokenPipe.class)
  void EPIPE();

  @Error(
      code = 33,
      message = "Numerical argument out of domain",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.ArgumentOutOfDomain.class)
  void EDOM();

  @Error(
      code = 34,
      message = "Result too large",
      kind = ErrorKind.OUT_OF_RANGE,
      conditions = PosixConditions.ResultOutOfRange.class)
  void ERANGE();

  @Error(
      code = 35,
      message = "Resource temporarily unavailable",
      kind = ErrorKind.UNAVAILABLE,
      conditions = {
        PosixConditions.ResourceUnavailableTryAgain.class,
        PosixConditions.OperationWouldBlock.class
      },
      aliases = "EWOULDBLOCK")
  void EAGAIN();

  @Error(
      code = 36,
      message = "Operation now in progress",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.OperationInProgress.class)
  void EINPROGRESS();

  @Error(
      code = 37,
      message = "Operation already in progress",
      kind = ErrorKind.ALREADY_EXISTS,
      conditions = PosixConditions.ConnectionAlreadyInProgress.class)
  void EALREADY();

  @Error(
      code = 38,
      message = "Socket operation on non-socket",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.NotASocket.class)
  void ENOTSOCK();

  @Error(
      code = 39,
      message = "Destination address required",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.DestinationAddressRequired.class)
  void EDESTADDRREQ();

  @Error(
      code = 40,
      message = "Message too long",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.MessageSize.class)
  void EMSGSIZE();

  @Error(
      code = 41,
      message = "Protocol wrong type for socket",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.WrongProtocolType.class)
  void EPROTOTYPE();

  @Error(
      code = 42,
      message = "Protocol not available",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.NoProtocolOption.class)
  void ENOPROTOOPT();

  @Error(
      code = 43,
      message = "Protocol not supported",
      kind = ErrorKind.UNIMPLEMENTED,
      conditions = PosixConditions.ProtocolNotSupported.class)
  void EPROTONOSUPPORT();

  @Error(code = 44, message = "Socket type not supported", kind = ErrorKind.UNIMPLEMENTED)
  void ESOCKTNOSUPPORT();

  @Error(
      code = 45,
      message = "Operation not supported",
      kind = ErrorKind.UNIMPLEMENTED,
      conditions = PosixConditions.NotSupported.class)
  void ENOTSUP();

  @Error(code = 46, message = "Protocol family not supported", kind = ErrorKind.UNIMPLEMENTED)
  void EPFNOSUPPORT();

  @Error(
      code = 47,
      message = "Address family not supported by protocol family",
      kind = ErrorKind.UNIMPLEMENTED,
      conditions = PosixConditions.AddressFamilyNotSupported.class)
  void EAFNOSUPPORT();

  @Error(
      code = 48,
      message = "Address already in use",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.AddressInUse.class)
  void EADDRINUSE();

  @Error(
      code = 49,
      message = "Can't assign requested address",
      kind = ErrorKind.ALREADY_EXISTS,
      conditions = PosixConditions.AddressNotAvailable.class)
  void EADDRNOTAVAIL();

  @Error(
      code = 50,
      message = "Network is down",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.NetworkDown.class)
  void ENETDOWN();

  @Error(
      code = 51,
      message = "Network is unreachable",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.NetworkUnreachable.class)
  void ENETUNREACH();

  @Error(
      code = 52,
      message = "Network dropped connection on reset",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.NetworkReset.class)
  void ENETRESET();

  @Error(
      code = 53,
      message = "Software caused connection abort",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.ConnectionAborted.class)
  void ECONNABORTED();

  @Error(
      code = 54,
      message = "Connection reset by peer",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.ConnectionReset.class)
  void ECONNRESET();

  @Error(
      code = 55,
      message = "No buffer space available",
      kind = ErrorKind.RESOURCE_EXHAUSTED,
      conditions = PosixConditions.NoBufferSpace.class)
  void ENOBUFS();

  @Error(
      code = 56,
      message = "Socket is already connected",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.AlreadyConnected.class)
  void EISCONN();

  @Error(
      code = 57,
      message = "Socket is not connected",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.NotConnected.class)
  void ENOTCONN();

  @Error(
      code = 58,
      message = "Can't send after socket shutdown",
      kind = ErrorKind.FAILED_PRECONDITION)
  void ESHUTDOWN();

  @Error(
      code = 59,
      message = "Too many references: can't splice",
      kind = ErrorKind.RESOURCE_EXHAUSTED)
  void ETOOMANYREFS();

  @Error(
      code = 60,
      message = "Operation timed out",
      kind = ErrorKind.DEADLINE_EXCEEDED,
      conditions = PosixConditions.TimedOut.class)
  void ETIMEDOUT();

  @Error(
      code = 61,
      message = "Connection refused",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.ConnectionRefused.class)
  void ECONNREFUSED();

  @Error(
      code = 62,
      message = "Too many levels of symbolic links",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.TooManySymbolicLinkLevels.class)
  void ELOOP();

  @Error(
      code = 63,
      message = "File name too long",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.FilenameTooLong.class)
  void ENAMETOOLONG();

  @Error(code = 64, message = "Host is down", kind = ErrorKind.UNAVAILABLE)
  void EHOSTDOWN();

  @Error(
      code = 65,
      message = "No route to host",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.HostUnreachable.class)
  void EHOSTUNREACH();

  @Error(
      code = 66,
      message = "Directory not empty",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.DirectoryNotEmpty.class)
  void ENOTEMPTY();

  @Error(code = 67, message = "Too many processes", kind = ErrorKind.RESOURCE_EXHAUSTED)
  void EPROCLIM();

  @Error(code = 68, message = "Too many users", kind = ErrorKind.RESOURCE_EXHAUSTED)
  void EUSERS();

  @Error(code = 69, message = "Disc quota exceeded", kind = ErrorKind.RESOURCE_EXHAUSTED)
  void EDQUOT();

  @Error(code = 70, message = "Stale NFS file handle", kind = ErrorKind.ABORTED)
  void ESTALE();

  @Error(code = 71, message = "Too many levels of remote in path")
  void EREMOTE();

  @Error(code = 72, message = "RPC struct is bad", kind = ErrorKind.INVALID_ARGUMENT)
  void EBADRPC();

  @Error(code = 73, message = "RPC version wrong", kind = ErrorKind.UNIMPLEMENTED)
  void ERPCMISMATCH();

  @Error(code = 74, message = "RPC prog. not avail", kind = ErrorKind.UNAVAILABLE)
  void EPROGUNAVAIL();

  @Error(code = 75, message = "Program version wrong", kind = ErrorKind.UNIMPLEMENTED)
  void EPROGMISMATCH();

  @Error(code = 76, message = "Bad procedure for program", kind = ErrorKind.UNIMPLEMENTED)
  void EPROCUNAVAIL();

  @Error(
      code = 77,
      message = "No locks available",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.NoLockAvailable.class)
  void ENOLCK();

  @Error(
      code = 78,
      message = "Function not implemented",
      kind = ErrorKind.UNIMPLEMENTED,
      conditions = PosixConditions.FunctionNotSupported.class)
  void ENOSYS();

  @Error(
      code = 79,
      message = "Inappropriate file type or format",
      kind = ErrorKind.INVALID_ARGUMENT)
  void EFTYPE();

  @Error(code = 80, message = "Authentication error", kind = ErrorKind.UNAUTHENTICATED)
  void EAUTH();

  @Error(code = 81, message = "Need authenticator", kind = ErrorKind.UNAUTHENTICATED)
  void ENEEDAUTH();

  @Error(code = 82, message = "Device power is off", kind = ErrorKind.FAILED_PRECONDITION)
  void EPWROFF();

  @Error(code = 83, message = "Device error", kind = ErrorKind.INTERNAL)
  void EDEVERR();

  @Error(
      code = 84,
      message = "Value too large to be stored in data type",
      kind = ErrorKind.OUT_OF_RANGE,
      conditions = PosixConditions.ValueTooLarge.class)
  void EOVERFLOW();

  @Error(
      code = 85,
      message = "Bad executable (or shared library)",
      kind = ErrorKind.INVALID_ARGUMENT)
  void EBADEXEC();

  @Error(code = 86, message = "Bad CPU type in executable", kind = ErrorKind.INVALID_ARGUMENT)
  void EBADARCH();

  @Error(
      code = 87,
      message = "Shared library version mismatch",
      kind = ErrorKind.FAILED_PRECONDITION)
  void ESHLIBVERS();

  @Error(code = 88, message = "Malformed Mach-o file", kind = ErrorKind.INVALID_ARGUMENT)
  void EBADMACHO();

  @Error(
      code = 89,
      message = "Operation canceled",
      kind = ErrorKind.CANCELLED,
      conditions = PosixConditions.OperationCanceled.class)
  void ECANCELED();

  @Error(
      code = 90,
      message = "Identifier removed",
      kind = ErrorKind.NOT_FOUND,
      conditions = PosixConditions.IdentifierRemoved.class)
  void EIDRM();

  @Error(
      code = 91,
      message = "No message of desired type",
      kind = ErrorKind.NOT_FOUND,
      conditions = PosixConditions.NoMessage.class)
  void ENOMSG();

  @Error(
      code = 92,
      message = "Illegal byte sequence",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.IllegalByteSequence.class)
  void EILSEQ();

  @Error(code = 93, message = "Attribute not found", kind = ErrorKind.NOT_FOUND)
  void ENOATTR();

  @Error(
      code = 94,
      message = "Bad message",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.BadMessage.class)
  void EBADMSG();

  @Error(code = 95, message = "EMULTIHOP (Reserved)")
  void EMULTIHOP();

  @Error(
      code = 96,
      message = "No message available on STREAM",
      kind = ErrorKind.NOT_FOUND,
      conditions = PosixConditions.NoMessageAvailable.class)
  void ENODATA();

  @Error(
      code = 97,
      message = "ENOLINK (Reserved)",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.NoLink.class)
  void ENOLINK();

  @Error(
      code = 98,
      message = "No STREAM resources",
      kind = ErrorKind.RESOURCE_EXHAUSTED,
      conditions = PosixConditions.NoStreamResources.class)
  void ENOSR();

  @Error(
      code = 99,
      message = "Not a STREAM",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.NotAStream.class)
  void ENOSTR();

  @Error(
      code = 100,
      message = "Protocol error",
      kind = ErrorKind.INTERNAL,
      conditions = PosixConditions.ProtocolError.class)
  void EPROTO();

  @Error(
      code = 101,
      message = "STREAM ioctl timeout",
      kind = ErrorKind.DEADLINE_EXCEEDED,
      conditions = PosixConditions.StreamTimeout.class)
  void ETIME();

  @Error(
      code = 102,
      message = "Operation not supported on socket",
      kind = ErrorKind.UNIMPLEMENTED,
      conditions = PosixConditions.OperationNotSupported.class)
  void EOPNOTSUPP();

  @Error(code = 103, message = "Policy not found", kind = ErrorKind.NOT_FOUND)
  void ENOPOLICY();

  @Error(
      code = 104,
      message = "State not recoverable",
      kind = ErrorKind.INTERNAL,
      conditions = PosixConditions.StateNotRecoverable.class)
  void ENOTRECOVERABLE();

  @Error(
      code = 105,
      message = "Previous owner died",
      kind = ErrorKind.ABORTED,
      conditions = PosixConditions.OwnerDead.class)
  void EOWNERDEAD();

  @Error(
      code = 106,
      message = "Interface output queue is full",
      kind = ErrorKind.RESOURCE_EXHAUSTED)
  void EQFULL();
}
