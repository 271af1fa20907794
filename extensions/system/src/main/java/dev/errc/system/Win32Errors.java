package dev.errc.system;

import dev.errc.ErrorKind;
import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;

/**
 * The common values of {@code GetLastError} and {@code WSAGetLastError}, with Microsoft's texts.
 */
@ErrorDomain(name = "win32", subtypes = false)
public interface Win32Errors {
  @Error(
      code = 1,
      message = "Incorrect function.",
      kind = ErrorKind.UNIMPLEMENTED,
      conditions = PosixConditions.FunctionNotSupported.class)
  void ERROR_INVALID_FUNCTION();

  @Error(
      code = 2,
      message = "The system cannot find the file specified.",
      kind = ErrorKind.NOT_FOUND,
      conditions = PosixConditions.NoSuchFileOrDirectory.class)
  void ERROR_FILE_NOT_FOUND();

  @Error(
      code = 3,
      message = "The system cannot find the path specified.",
      kind = ErrorKind.NOT_FOUND,
      conditions = PosixConditions.NoSuchFileOrDirectory.class)
  void ERROR_PATH_NOT_FOUND();

  @Error(
      code = 4,
      message = "The system cannot open the file.",
      kind = ErrorKind.RESOURCE_EXHAUSTED,
      conditions = PosixConditions.TooManyFilesOpen.class)
  void ERROR_TOO_MANY_OPEN_FILES();

  @Error(
      code = 5,
      message = "Access is denied.",
      kind = ErrorKind.PERMISSION_DENIED,
      conditions = PosixConditions.PermissionDenied.class)
  void ERROR_ACCESS_DENIED();

  @Error(
      code = 6,
      message = "The handle is invalid.",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.InvalidArgument.class)
  void ERROR_INVALID_HANDLE();

  @Error(
      code = 8,
      message = "Not enough storage is available to process this command.",
      kind = ErrorKind.RESOURCE_EXHAUSTED,
      conditions = PosixConditions.NotEnoughMemory.class)
  void ERROR_NOT_ENOUGH_MEMORY();

  @Error(
      code = 11,
      message = "An attempt was made to load a program with an incorrect format.",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.ExecutableFormatError.class)
  void ERROR_BAD_FORMAT();

  @Error(
      code = 12,
      message = "The access code is invalid.",
      kind = ErrorKind.PERMISSION_DENIED,
      conditions = PosixConditions.PermissionDenied.class)
  void ERROR_INVALID_ACCESS();

  @Error(
      code = 13,
      message = "The data is invalid.",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.InvalidArgument.class)
  void ERROR_INVALID_DATA();

  @Error(
      code = 14,
      message = "Not enough storage is available to complete this operation.",
      kind = ErrorKind.RESOURCE_EXHAUSTED,
      conditions = PosixConditions.NotEnoughMemory.class)
  void ERROR_OUTOFMEMORY();

  @Error(
      code = 15,
      message = "The system cannot find the drive specified.",
      kind = ErrorKind.NOT_FOUND,
      conditions = PosixConditions.NoSuchDevice.class)
  void ERROR_INVALID_DRIVE();

  @Error(
      code = 16,
      message = "The directory cannot be removed.",
      kind = ErrorKind.PERMISSION_DENIED,
      conditions = PosixConditions.PermissionDenied.class)
  void ERROR_CURRENT_DIRECTORY();

  @Error(
      code = 17,
      message = "The system cannot move the file to a different disk drive.",
      kind = ErrorKind.UNIMPLEMENTED,
      conditions = PosixConditions.CrossDeviceLink.class)
  void ERROR_NOT_SAME_DEVICE();

  @Error(code = 18, message = "There are no more files.", kind = ErrorKind.OUT_OF_RANGE)
  void ERROR_NO_MORE_FILES();

  @Error(
      code = 19,
      message = "The media is write protected.",
      kind = ErrorKind.PERMISSION_DENIED,
      conditions = PosixConditions.PermissionDenied.class)
  void ERROR_WRITE_PROTECT();

  @Error(
      code = 20,
      message = "The system cannot find the device specified.",
      kind = ErrorKind.NOT_FOUND,
      conditions = PosixConditions.NoSuchDevice.class)
  void ERROR_BAD_UNIT();

  @Error(
      code = 21,
      message = "The device is not ready.",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.ResourceUnavailableTryAgain.class)
  void ERROR_NOT_READY();

  @Error(
      code = 23,
      message = "Data error (cyclic redundancy check).",
      kind = ErrorKind.INTERNAL,
      conditions = PosixConditions.IoError.class)
  void ERROR_CRC();

  @Error(
      code = 25,
      message = "The drive cannot locate a specific area or track on the disk.",
      kind = ErrorKind.INTERNAL,
      conditions = PosixConditions.IoError.class)
  void ERROR_SEEK();

  @Error(
      code = 29,
      message = "The system cannot write to the specified device.",
      kind = ErrorKind.INTERNAL,
      conditions = PosixConditions.IoError.class)
  void ERROR_WRITE_FAULT();

  @Error(
      code = 30,
      message = "The system cannot read from the specified device.",
      kind = ErrorKind.INTERNAL,
      conditions = PosixConditions.IoError.class)
  void ERROR_READ_FAULT();

  @Error(
      code = 31,
      message = "A device attached to the system is not functioning.",
      kind = ErrorKind.INTERNAL,
      conditions = PosixConditions.IoError.class)
  void ERROR_GEN_FAILURE();

  @Error(
      code = 32,
      message = "The process cannot access the file because it is being used by another process.",
      kind = ErrorKind.PERMISSION_DENIED,
      conditions = PosixConditions.PermissionDenied.class)
  void ERROR_SHARING_VIOLATION();

  @Error(
      code = 33,
      message =
          "The process cannot access the file because another process has locked a portion of the file.",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.NoLockAvailable.class)
  void ERROR_LOCK_VIOLATION();

  @Error(code = 38, message = "Reached the end of the file.", kind = ErrorKind.OUT_OF_RANGE)
  void ERROR_HANDLE_EOF();

  @Error(
      code = 39,
      message = "The disk is full.",
      kind = ErrorKind.RESOURCE_EXHAUSTED,
      conditions = PosixConditions.NoSpaceOnDevice.class)
  void ERROR_HANDLE_DISK_FULL();

  @Error(
      code = 50,
      message = "The request is not supported.",
      kind = ErrorKind.UNIMPLEMENTED,
      conditions = PosixConditions.NotSupported.class)
  void ERROR_NOT_SUPPORTED();

  @Error(
      code = 53,
      message = "The network path was not found.",
      kind = ErrorKind.NOT_FOUND,
      conditions = PosixConditions.NoSuchFileOrDirectory.class)
  void ERROR_BAD_NETPATH();

  @Error(
      code = 55,
      message = "The specified network resource or device is no longer available.",
      kind = ErrorKind.NOT_FOUND,
      conditions = PosixConditions.NoSuchDevice.class)
  void ERROR_DEV_NOT_EXIST();

  @Error(
      code = 64,
      message = "The specified network name is no longer available.",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.ConnectionReset.class)
  void ERROR_NETNAME_DELETED();

  @Error(
      code = 65,
      message = "Network access is denied.",
      kind = ErrorKind.PERMISSION_DENIED,
      conditions = PosixConditions.PermissionDenied.class)
  void ERROR_NETWORK_ACCESS_DENIED();

  @Error(
      code = 67,
      message = "The network name cannot be found.",
      kind = ErrorKind.NOT_FOUND,
      conditions = PosixConditions.NoSuchFileOrDirectory.class)
  void ERROR_BAD_NET_NAME();

  @Error(
      code = 80,
      message = "The file exists.",
      kind = ErrorKind.ALREADY_EXISTS,
      conditions = PosixConditions.FileExists.class)
  void ERROR_FILE_EXISTS();

  @Error(
      code = 82,
      message = "The directory or file cannot be created.",
      kind = ErrorKind.PERMISSION_DENIED,
      conditions = PosixConditions.PermissionDenied.class)
  void ERROR_CANNOT_MAKE();

  @Error(
      code = 87,
      message = "The parameter is incorrect.",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.InvalidArgument.class)
  void ERROR_INVALID_PARAMETER();

  @Error(
      code = 109,
      message = "The pipe has been ended.",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.BrokenPipe.class)
  void ERROR_BROKEN_PIPE();

  @Error(
      code = 110,
      message = "The system cannot open the device or file specified.",
      kind = ErrorKind.INTERNAL,
      conditions = PosixConditions.IoError.class)
  void ERROR_OPEN_FAILED();

  @Error(
      code = 111,
      message = "The file name is too long.",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.FilenameTooLong.class)
  void ERROR_BUFFER_OVERFLOW();

  @Error(
      code = 112,
      message = "There is not enough space on the disk.",
      kind = ErrorKind.RESOURCE_EXHAUSTED,
      conditions = PosixConditions.NoSpaceOnDevice.class)
  void ERROR_DISK_FULL();

  @Error(
      code = 120,
      message = "This function is not supported on this system.",
      kind = ErrorKind.UNIMPLEMENTED,
      conditions = PosixConditions.FunctionNotSupported.class)
  void ERROR_CALL_NOT_IMPLEMENTED();

  @Error(
      code = 121,
      message = "The semaphore timeout period has expired.",
      kind = ErrorKind.DEADLINE_EXCEEDED,
      conditions = PosixConditions.TimedOut.class)
  void ERROR_SEM_TIMEOUT();

  @Error(
      code = 122,
      message = "The data area passed to a system call is too small.",
      kind = ErrorKind.OUT_OF_RANGE)
  void ERROR_INSUFFICIENT_BUFFER();

  @Error(
      code = 123,
      message = "The filename, directory name, or volume label syntax is incorrect.",
      kind = ErrorKind.NOT_FOUND,
      conditions = PosixConditions.NoSuchFileOrDirectory.class)
  void ERROR_INVALID_NAME();

  @Error(
      code = 126,
      message = "The specified module could not be found.",
      kind = ErrorKind.NOT_FOUND)
  void ERROR_MOD_NOT_FOUND();

  @Error(
      code = 127,
      message = "The specified procedure could not be found.",
      kind = ErrorKind.NOT_FOUND)
  void ERROR_PROC_NOT_FOUND();

  @Error(
      code = 128,
      message = "There are no child processes to wait for.",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.NoChildProcess.class)
  void ERROR_WAIT_NO_CHILDREN();

  @Error(
      code = 131,
      message = "An attempt was made to move the file pointer before the beginning of the file.",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.InvalidArgument.class)
  void ERROR_NEGATIVE_SEEK();

  @Error(
      code = 132,
      message = "The file pointer cannot be set on the specified device or file.",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.InvalidSeek.class)
  void ERROR_SEEK_ON_DEVICE();

  @Error(
      code = 142,
      message = "The system cannot perform a JOIN or SUBST at this time.",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.DeviceOrResourceBusy.class)
  void ERROR_BUSY_DRIVE();

  @Error(
      code = 145,
      message = "The directory is not empty.",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.DirectoryNotEmpty.class)
  void ERROR_DIR_NOT_EMPTY();

  @Error(
      code = 160,
      message = "One or more arguments are not correct.",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.InvalidArgument.class)
  void ERROR_BAD_ARGUMENTS();

  @Error(
      code = 161,
      message = "The specified path is invalid.",
      kind = ErrorKind.NOT_FOUND,
      conditions = PosixConditions.NoSuchFileOrDirectory.class)
  void ERROR_BAD_PATHNAME();

  @Error(
      code = 167,
      message = "Unable to lock a region of a file.",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.NoLockAvailable.class)
  void ERROR_LOCK_FAILED();

  @Error(
      code = 170,
      message = "The requested resource is in use.",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.DeviceOrResourceBusy.class)
  void ERROR_BUSY();

  @Error(
      code = 183,
      message = "Cannot create a file when that file already exists.",
      kind = ErrorKind.ALREADY_EXISTS,
      conditions = PosixConditions.FileExists.class)
  void ERROR_ALREADY_EXISTS();

  @Error(
      code = 193,
      message = "%1 is not a valid Win32 application.",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.ExecutableFormatError.class)
  void ERROR_BAD_EXE_FORMAT();

  @Error(
      code = 203,
      message = "The system could not find the environment option that was entered.",
      kind = ErrorKind.NOT_FOUND)
  void ERROR_ENVVAR_NOT_FOUND();

  @Error(
      code = 206,
      message = "The filename or extension is too long.",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.FilenameTooLong.class)
  void ERROR_FILENAME_EXCED_RANGE();

  @Error(
      code = 212,
      message = "The segment is locked and cannot be reallocated.",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.NoLockAvailable.class)
  void ERROR_LOCKED();

  @Error(
      code = 223,
      message = "The file size exceeds the limit allowed and cannot be saved.",
      kind = ErrorKind.OUT_OF_RANGE,
      conditions = PosixConditions.FileTooLarge.class)
  void ERROR_FILE_TOO_LARGE();

  @Error(
      code = 231,
      message = "All pipe instances are busy.",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.DeviceOrResourceBusy.class)
  void ERROR_PIPE_BUSY();

  @Error(
      code = 232,
      message = "The pipe is being closed.",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.BrokenPipe.class)
  void ERROR_NO_DATA();

  @Error(
      code = 233,
      message = "No process is on the other end of the pipe.",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.BrokenPipe.class)
  void ERROR_PIPE_NOT_CONNECTED();

  @Error(code = 234, message = "More data is available.", kind = ErrorKind.OUT_OF_RANGE)
  void ERROR_MORE_DATA();

  @Error(
      code = 258,
      message = "The wait operation timed out.",
      kind = ErrorKind.DEADLINE_EXCEEDED,
      conditions = PosixConditions.TimedOut.class)
  void WAIT_TIMEOUT();

  @Error(code = 259, message = "No more data is available.", kind = ErrorKind.OUT_OF_RANGE)
  void ERROR_NO_MORE_ITEMS();

  @Error(
      code = 267,
      message = "The directory name is invalid.",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.InvalidArgument.class)
  void ERROR_DIRECTORY();

  @Error(
      code = 995,
      message = "Overlapped operation aborted.",
      kind = ErrorKind.CANCELLED,
      conditions = PosixConditions.OperationCanceled.class)
  void ERROR_OPERATION_ABORTED();

  @Error(
      code = 997,
      message = "Overlapped operations will complete later.",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.OperationInProgress.class)
  void ERROR_IO_PENDING();

  @Error(
      code = 998,
      message = "Invalid access to memory location.",
      kind = ErrorKind.PERMISSION_DENIED,
      conditions = PosixConditions.PermissionDenied.class)
  void ERROR_NOACCESS();

  @Error(
      code = 1011,
      message = "The configuration registry key could not be opened.",
      kind = ErrorKind.INTERNAL,
      conditions = PosixConditions.IoError.class)
  void ERROR_CANTOPEN();

  @Error(
      code = 1012,
      message = "The configuration registry key could not be read.",
      kind = ErrorKind.INTERNAL,
      conditions = PosixConditions.IoError.class)
  void ERROR_CANTREAD();

  @Error(
      code = 1013,
      message = "The configuration registry key could not be written.",
      kind = ErrorKind.INTERNAL,
      conditions = PosixConditions.IoError.class)
  void ERROR_CANTWRITE();

  @Error(
      code = 1237,
      message = "The operation could not be completed. A retry should be performed.",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.ResourceUnavailableTryAgain.class)
  void ERROR_RETRY();

  @Error(
      code = 1460,
      message = "This operation returned because the timeout period expired.",
      kind = ErrorKind.DEADLINE_EXCEEDED,
      conditions = PosixConditions.TimedOut.class)
  void ERROR_TIMEOUT();

  @Error(
      code = 2401,
      message = "This network connection has files open or requests pending.",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.DeviceOrResourceBusy.class)
  void ERROR_OPEN_FILES();

  @Error(
      code = 2404,
      message = "The device is in use by an active process and cannot be disconnected.",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.DeviceOrResourceBusy.class)
  void ERROR_DEVICE_IN_USE();

  @Error(
      code = 4393,
      message = "The tag present in the reparse point buffer is invalid.",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.InvalidArgument.class)
  void ERROR_REPARSE_TAG_INVALID();

  @Error(
      code = 10004,
      message = "Interrupted function call.",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.Interrupted.class)
  void WSAEINTR();

  @Error(
      code = 10009,
      message = "File handle is not valid.",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.BadFileDescriptor.class)
  void WSAEBADF();

  @Error(
      code = 10013,
      message = "Permission denied.",
      kind = ErrorKind.PERMISSION_DENIED,
      conditions = PosixConditions.PermissionDenied.class)
  void WSAEACCES();

  @Error(
      code = 10014,
      message = "Bad address.",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.BadAddress.class)
  void WSAEFAULT();

  @Error(
      code = 10022,
      message = "Invalid argument.",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.InvalidArgument.class)
  void WSAEINVAL();

  @Error(
      code = 10024,
      message = "Too many open files.",
      kind = ErrorKind.RESOURCE_EXHAUSTED,
      conditions = PosixConditions.TooManyFilesOpen.class)
  void WSAEMFILE();

  @Error(
      code = 10035,
      message = "Resource temporarily unavailable.",
      kind = ErrorKind.UNAVAILABLE,
      conditions = {
        PosixConditions.OperationWouldBlock.class,
        PosixConditions.ResourceUnavailableTryAgain.class
      })
  void WSAEWOULDBLOCK();

  @Error(
      code = 10036,
      message = "Operation now in progress.",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.OperationInProgress.class)
  void WSAEINPROGRESS();

  @Error(
      code = 10037,
      message = "Operation already in progress.",
      kind = ErrorKind.ALREADY_EXISTS,
      conditions = PosixConditions.ConnectionAlreadyInProgress.class)
  void WSAEALREADY();

  @Error(
      code = 10038,
      message = "Socket operation on nonsocket.",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.NotASocket.class)
  void WSAENOTSOCK();

  @Error(
      code = 10039,
      message = "Destination address required.",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.DestinationAddressRequired.class)
  void WSAEDESTADDRREQ();

  @Error(
      code = 10040,
      message = "Message too long.",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.MessageSize.class)
  void WSAEMSGSIZE();

  @Error(
      code = 10041,
      message = "Protocol wrong type for socket.",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.WrongProtocolType.class)
  void WSAEPROTOTYPE();

  @Error(
      code = 10042,
      message = "Bad protocol option.",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.NoProtocolOption.class)
  void WSAENOPROTOOPT();

  @Error(
      code = 10043,
      message = "Protocol not supported.",
      kind = ErrorKind.UNIMPLEMENTED,
      conditions = PosixConditions.ProtocolNotSupported.class)
  void WSAEPROTONOSUPPORT();

  @Error(
      code = 10045,
      message = "Operation not supported.",
      kind = ErrorKind.UNIMPLEMENTED,
      conditions = PosixConditions.OperationNotSupported.class)
  void WSAEOPNOTSUPP();

  @Error(
      code = 10047,
      message = "Address family not supported by protocol family.",
      kind = ErrorKind.UNIMPLEMENTED,
      conditions = PosixConditions.AddressFamilyNotSupported.class)
  void WSAEAFNOSUPPORT();

  @Error(
      code = 10048,
      message = "Address already in use.",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.AddressInUse.class)
  void WSAEADDRINUSE();

  @Error(
      code = 10049,
      message = "Cannot assign requested address.",
      kind = ErrorKind.ALREADY_EXISTS,
      conditions = PosixConditions.AddressNotAvailable.class)
  void WSAEADDRNOTAVAIL();

  @Error(
      code = 10050,
      message = "Network is down.",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.NetworkDown.class)
  void WSAENETDOWN();

  @Error(
      code = 10051,
      message = "Network is unreachable.",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.NetworkUnreachable.class)
  void WSAENETUNREACH();

  @Error(
      code = 10052,
      message = "Network dropped connection on reset.",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.NetworkReset.class)
  void WSAENETRESET();

  @Error(
      code = 10053,
      message = "Software caused connection abort.",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.ConnectionAborted.class)
  void WSAECONNABORTED();

  @Error(
      code = 10054,
      message = "Connection reset by peer.",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.ConnectionReset.class)
  void WSAECONNRESET();

  @Error(
      code = 10055,
      message = "No buffer space available.",
      kind = ErrorKind.RESOURCE_EXHAUSTED,
      conditions = PosixConditions.NoBufferSpace.class)
  void WSAENOBUFS();

  @Error(
      code = 10056,
      message = "Socket is already connected.",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.AlreadyConnected.class)
  void WSAEISCONN();

  @Error(
      code = 10057,
      message = "Socket is not connected.",
      kind = ErrorKind.FAILED_PRECONDITION,
      conditions = PosixConditions.NotConnected.class)
  void WSAENOTCONN();

  @Error(
      code = 10060,
      message = "Connection timed out.",
      kind = ErrorKind.DEADLINE_EXCEEDED,
      conditions = PosixConditions.TimedOut.class)
  void WSAETIMEDOUT();

  @Error(
      code = 10061,
      message = "Connection refused.",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.ConnectionRefused.class)
  void WSAECONNREFUSED();

  @Error(
      code = 10063,
      message = "Name too long.",
      kind = ErrorKind.INVALID_ARGUMENT,
      conditions = PosixConditions.FilenameTooLong.class)
  void WSAENAMETOOLONG();

  @Error(
      code = 10065,
      message = "No route to host.",
      kind = ErrorKind.UNAVAILABLE,
      conditions = PosixConditions.HostUnreachable.class)
  void WSAEHOSTUNREACH();
}
