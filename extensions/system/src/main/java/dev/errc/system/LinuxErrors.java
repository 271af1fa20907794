package dev.errc.system;

import dev.errc.ErrorKind;
import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;

/** The errno values of Linux's generic numbering, with the GNU C library's texts. */
@ErrorDomain(name = "linux", subtypes = false)
public interface LinuxErrors {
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
      message = "No such device or address",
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
      message = "Resource temporarily unavailable",
      kind = ErrorKind.UNAVAILABLE,
      conditions = {
        PosixConditions.ResourceUnavailableTryAgain.class,
        PosixConditions.OperationWouldBlock.class
      },
      aliases = "EWOULDBLOCK")
  void EAGAIN();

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
      message = "Device or resource busy",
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
      message = "Invalid cross-device link",
      kind = ErrorKind.UNIMPLEMENTED,
      conditions = PosixConditions.CrossDeviceLink.class)
  void EXDEV();

  @Error(
      code = 19,
      message = "No such device",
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
      message = "Numerical result out of range",
      kind = ErrorKind.OUT_OF_RANGE,
      conditions = PosixConditions.ResultOutOfRange.class)
  void ERANGE();

  @Error(
      code = 35,
      message = "Resource deadlock avoided",
      kind = ErrorKind.ABORTED,
      conditions = PosixConditions.ResourceDeadlockWouldOccur.class,
      aliases = "EDEADLOCK")
  void EDEADLK();

  @Error(
      code = 36,
      message = "File name too long",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.FilenameTooLong.class)
  void ENAMETOOLONG();

  @Error(
      code = 37,
      message = "No locks available",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.NoLockAvailable.class)
  void ENOLCK();

  @Error(
      code = 38,
      message = "Function not implemented",
      kind = ErrorKind.UNIMPLEMENTED,
      conditions = PosixConditions.FunctionNotSupported.class)
  void ENOSYS();

  @Error(
      code = 39,
      message = "Directory not empty",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.DirectoryNotEmpty.class)
  void ENOTEMPTY();

  @Error(
      code = 40,
      message = "Too many levels of symbolic links",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.TooManySymbolicLinkLevels.class)
  void ELOOP();

  @Error(
      code = 42,
      message = "No message of desired type",
      kind = ErrorKind.NOT_FOUND,
      conditions = PosixConditions.NoMessage.class)
  void ENOMSG();

  @Error(
      code = 43,
      message = "Identifier removed",
      kind = ErrorKind.NOT_FOUND,
      conditions = PosixConditions.IdentifierRemoved.class)
  void EIDRM();

  @Error(code = 44, message = "Channel number out of range", kind = ErrorKind.OUT_OF_RANGE)
  void ECHRNG();

  @Error(code = 45, message = "Level 2 not synchronized")
  void EL2NSYNC();

  @Error(code = 46, message = "Level 3 halted")
  void EL3HLT();

  @Error(code = 47, message = "Level 3 reset")
  void EL3RST();

  @Error(code = 48, message = "Link number out of range", kind = ErrorKind.OUT_OF_RANGE)
  void ELNRNG();

  @Error(code = 49, message = "Protocol driver not attached", kind = ErrorKind.FAILED_PRECONDITION)
  void EUNATCH();

  @Error(code = 50, message = "No CSI structure available")
  void ENOCSI();

  @Error(code = 51, message = "Level 2 halted")
  void EL2HLT();

  @Error(code = 52, message = "Invalid exchange")
  void EBADE();

  @Error(code = 53, message = "Invalid request descriptor", kind = ErrorKind.INVALID_ARGUMENT)
  void EBADR();

  @Error(code = 54, message = "Exchange full", kind = ErrorKind.RESOURCE_EXHAUSTED)
  void EXFULL();

  @Error(code = 55, message = "No anode")
  void ENOANO();

  @Error(code = 56, message = "Invalid request code", kind = ErrorKind.INVALID_ARGUMENT)
  void EBADRQC();

  @Error(code = 57, message = "Invalid slot", kind = ErrorKind.INVALID_ARGUMENT)
  void EBADSLT();

  @Error(code = 59, message = "Bad font file format", kind = ErrorKind.INVALID_ARGUMENT)
  void EBFONT();

  @Error(
      code = 60,
      message = "Device not a stream",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.NotAStream.class)
  void ENOSTR();

  @Error(
      code = 61,
      message = "No data available",
      kind = ErrorKind.NOT_FOUND,
      conditions = PosixConditions.NoMessageAvailable.class)
  void ENODATA();

  @Error(
      code = 62,
      message = "Timer expired",
      kind = ErrorKind.DEADLINE_EXCEEDED,
      conditions = PosixConditions.StreamTimeout.class)
  void ETIME();

  @Error(
      code = 63,
      message = "Out of streams resources",
      kind = ErrorKind.RESOURCE_EXHAUSTED,
      conditions = PosixConditions.NoStreamResources.class)
  void ENOSR();

  @Error(code = 64, message = "Machine is not on the network", kind = ErrorKind.UNAVAILABLE)
  void ENONET();

  @Error(code = 65, message = "Package not installed", kind = ErrorKind.UNIMPLEMENTED)
  void ENOPKG();

  @Error(code = 66, message = "Object is remote")
  void EREMOTE();

  @Error(
      code = 67,
      message = "Link has been severed",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.NoLink.class)
  void ENOLINK();

  @Error(code = 68, message = "Advertise error")
  void EADV();

  @Error(code = 69, message = "Srmount error")
  void ESRMNT();

  @Error(code = 70, message = "Communication error on send", kind = ErrorKind.UNAVAILABLE)
  void ECOMM();

  @Error(
      code = 71,
      message = "Protocol error",
      kind = ErrorKind.INTERNAL,
      conditions = PosixConditions.ProtocolError.class)
  void EPROTO();

  @Error(code = 72, message = "Multihop attempted")
  void EMULTIHOP();

  @Error(code = 73, message = "RFS specific error")
  void EDOTDOT();

  @Error(
      code = 74,
      message = "Bad message",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.BadMessage.class)
  void EBADMSG();

  @Error(
      code = 75,
      message = "Value too large for defined data type",
      kind = ErrorKind.OUT_OF_RANGE,
      conditions = PosixConditions.ValueTooLarge.class)
  void EOVERFLOW();

  @Error(code = 76, message = "Name not unique on network", kind = ErrorKind.ALREADY_EXISTS)
  void ENOTUNIQ();

  @Error(code = 77, message = "File descriptor in bad state", kind = ErrorKind.FAILED_PRECONDITION)
  void EBADFD();

  @Error(code = 78, message = "Remote address changed")
  void EREMCHG();

  @Error(
      code = 79,
      message = "Can not access a needed shared library",
      kind = ErrorKind.FAILED_PRECONDITION)
  void ELIBACC();

  @Error(code = 80, message = "Accessing a corrupted shared library", kind = ErrorKind.DATA_LOSS)
  void ELIBBAD();

  @Error(code = 81, message = ".lib section in a.out corrupted", kind = ErrorKind.DATA_LOSS)
  void ELIBSCN();

  @Error(
      code = 82,
      message = "Attempting to link in too many shared libraries",
      kind = ErrorKind.RESOURCE_EXHAUSTED)
  void ELIBMAX();

  @Error(code = 83, message = "Cannot exec a shared library directly")
  void ELIBEXEC();

  @Error(
      code = 84,
      message = "Invalid or incomplete multibyte or wide character",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.IllegalByteSequence.class)
  void EILSEQ();

  @Error(code = 85, message = "Interrupted system call should be restarted")
  void ERESTART();

  @Error(code = 86, message = "Streams pipe error")
  void ESTRPIPE();

  @Error(code = 87, message = "Too many users", kind = ErrorKind.RESOURCE_EXHAUSTED)
  void EUSERS();

  @Error(
      code = 88,
      message = "Socket operation on non-socket",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.NotASocket.class)
  void ENOTSOCK();

  @Error(
      code = 89,
      message = "Destination address required",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.DestinationAddressRequired.class)
  void EDESTADDRREQ();

  @Error(
      code = 90,
      message = "Message too long",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.MessageSize.class)
  void EMSGSIZE();

  @Error(
      code = 91,
      message = "Protocol wrong type for socket",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.WrongProtocolType.class)
  void EPROTOTYPE();

  @Error(
      code = 92,
      message = "Protocol not available",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.NoProtocolOption.class)
  void ENOPROTOOPT();

  @Error(
      code = 93,
      message = "Protocol not supported",
      kind = ErrorKind.UNIMPLEMENTED,
      conditions = PosixConditions.ProtocolNotSupported.class)
  void EPROTONOSUPPORT();

  @Error(code = 94, message = "Socket type not supported", kind = ErrorKind.UNIMPLEMENTED)
  void ESOCKTNOSUPPORT();

  @Error(
      code = 95,
      message = "Operation not supported",
      kind = ErrorKind.UNIMPLEMENTED,
      conditions = {
        PosixConditions.OperationNotSupported.class,
        PosixConditions.NotSupported.class
      },
      aliases = "ENOTSUP")
  void EOPNOTSUPP();

  @Error(code = 96, message = "Protocol family not supported", kind = ErrorKind.UNIMPLEMENTED)
  void EPFNOSUPPORT();

  @Error(
      code = 97,
      message = "Address family not supported by protocol",
      kind = ErrorKind.UNIMPLEMENTED,
      conditions = PosixConditions.AddressFamilyNotSupported.class)
  void EAFNOSUPPORT();

  @Error(
      code = 98,
      message = "Address already in use",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.AddressInUse.class)
  void EADDRINUSE();

  @Error(
      code = 99,
      message = "Cannot assign requested address",
      kind = ErrorKind.ALREADY_EXISTS,
      conditions = PosixConditions.AddressNotAvailable.class)
  void EADDRNOTAVAIL();

  @Error(
      code = 100,
      message = "Network is down",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.NetworkDown.class)
  void ENETDOWN();

  @Error(
      code = 101,
      message = "Network is unreachable",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.NetworkUnreachable.class)
  void ENETUNREACH();

  @Error(
      code = 102,
      message = "Network dropped connection on reset",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.NetworkReset.class)
  void ENETRESET();

  @Error(
      code = 103,
      message = "Software caused connection abort",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.ConnectionAborted.class)
  void ECONNABORTED();

  @Error(
      code = 104,
      message = "Connection reset by peer",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.ConnectionReset.class)
  void ECONNRESET();

  @Error(
      code = 105,
      message = "No buffer space available",
      kind = ErrorKind.RESOURCE_EXHAUSTED,
      conditions = PosixConditions.NoBufferSpace.class)
  void ENOBUFS();

  @Error(
      code = 106,
      message = "Transport endpoint is already connected",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.AlreadyConnected.class)
  void EISCONN();

  @Error(
      code = 107,
      message = "Transport endpoint is not connected",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.NotConnected.class)
  void ENOTCONN();

  @Error(
      code = 108,
      message = "Cannot send after transport endpoint shutdown",
      kind = ErrorKind.FAILED_PRECONDITION)
  void ESHUTDOWN();

  @Error(
      code = 109,
      message = "Too many references: cannot splice",
      kind = ErrorKind.RESOURCE_EXHAUSTED)
  void ETOOMANYREFS();

  @Error(
      code = 110,
      message = "Connection timed out",
      kind = ErrorKind.DEADLINE_EXCEEDED,
      conditions = PosixConditions.TimedOut.class)
  void ETIMEDOUT();

  @Error(
      code = 111,
      message = "Connection refused",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.ConnectionRefused.class)
  void ECONNREFUSED();

  @Error(code = 112, message = "Host is down", kind = ErrorKind.UNAVAILABLE)
  void EHOSTDOWN();

  @Error(
      code = 113,
      message = "No route to host",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.HostUnreachable.class)
  void EHOSTUNREACH();

  @Error(
      code = 114,
      message = "Operation already in progress",
      kind = ErrorKind.ALREADY_EXISTS,
      conditions = PosixConditions.ConnectionAlreadyInProgress.class)
  void EALREADY();

  @Error(
      code = 115,
      message = "Operation now in progress",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.OperationInProgress.class)
  void EINPROGRESS();

  @Error(code = 116, message = "Stale file handle", kind = ErrorKind.ABORTED)
  void ESTALE();

  @Error(code = 117, message = "Structure needs cleaning", kind = ErrorKind.DATA_LOSS)
  void EUCLEAN();

  @Error(code = 118, message = "Not a XENIX named type file", kind = ErrorKind.FAILED_PRECONDITION)
  void ENOTNAM();

  @Error(code = 119, message = "No XENIX semaphores available")
  void ENAVAIL();

  @Error(code = 120, message = "Is a named type file", kind = ErrorKind.FAILED_PRECONDITION)
  void EISNAM();

  @Error(code = 121, message = "Remote I/O error", kind = ErrorKind.INTERNAL)
  void EREMOTEIO();

  @Error(code = 122, message = "Disk quota exceeded", kind = ErrorKind.RESOURCE_EXHAUSTED)
  void EDQUOT();

  @Error(code = 123, message = "No medium found", kind = ErrorKind.NOT_FOUND)
  void ENOMEDIUM();

  @Error(code = 124, message = "Wrong medium type", kind = ErrorKind.INVALID_ARGUMENT)
  void EMEDIUMTYPE();

  @Error(
      code = 125,
      message = "Operation canceled",
      kind = ErrorKind.CANCELLED,
      conditions = PosixConditions.OperationCanceled.class)
  void ECANCELED();

  @Error(code = 126, message = "Required key not available", kind = ErrorKind.PERMISSION_DENIED)
  void ENOKEY();

  @Error(code = 127, message = "Key has expired", kind = ErrorKind.UNAUTHENTICATED)
  void EKEYEXPIRED();

  @Error(code = 128, message = "Key has been revoked", kind = ErrorKind.UNAUTHENTICATED)
  void EKEYREVOKED();

  @Error(code = 129, message = "Key was rejected by service", kind = ErrorKind.PERMISSION_DENIED)
  void EKEYREJECTED();

  @Error(
      code = 130,
      message = "Owner died",
      kind = ErrorKind.ABORTED,
      conditions = PosixConditions.OwnerDead.class)
  void EOWNERDEAD();

  @Error(
      code = 131,
      message = "State not recoverable",
      kind = ErrorKind.INTERNAL,
      conditions = PosixConditions.StateNotRecoverable.class)
  void ENOTRECOVERABLE();

  @Error(
      code = 132,
      message = "Operation not possible due to RF-kill",
      kind = ErrorKind.FAILED_PRECONDITION)
  void ERFKILL();

  @Error(code = 133, message = "Memory page has hardware error", kind = ErrorKind.DATA_LOSS)
  void EHWPOISON();
}
