package shop;

import dev.errc.ErrorKind;
import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;
import java.io.IOException;

@ErrorDomain(base = IOException.class, subtypes = false)
public interface DriverErrors {
  @Error(code = 101, message = "{host} closed the ports {ports}", kind = ErrorKind.UNAVAILABLE)
  void closed(String host, int[] ports, Throwable cause);

  @Error(code = 102, message = "Too busy", stackTrace = false)
  void busy();
}
