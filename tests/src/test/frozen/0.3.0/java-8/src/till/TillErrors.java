package till;

import dev.errc.ErrorKind;
import dev.errc.Violation;
import dev.errc.annotation.Condition;
import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorConditions;
import dev.errc.annotation.ErrorDomain;
import dev.errc.annotation.Self;
import dev.errc.annotation.Sensitive;
import java.util.List;

@ErrorDomain(companion = TillErrors.Members.class)
public interface TillErrors {
  @Error(code = 1, message = "The card {number} was declined", kind = ErrorKind.FAILED_PRECONDITION)
  void declined(@Sensitive String number);

  @Error(code = 2, message = "Busy for {seconds} s", conditions = FaultConditions.Transient.class, httpStatus = 429)
  void busy(long seconds);

  @Error(code = 3, message = "The basket is invalid", kind = ErrorKind.INVALID_ARGUMENT)
  void invalid(List<Violation> violations);

  @ErrorConditions
  interface FaultConditions {
    @Condition(message = "Please try again")
    interface Transient {}
  }

  final class Members {
    public static int getCode(@Self TillErrc self) {
      return self.value();
    }
  }
}
