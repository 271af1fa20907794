package shop;

import dev.errc.ErrorKind;
import dev.errc.annotation.Codes;
import dev.errc.annotation.Condition;
import dev.errc.annotation.ErrorConditions;

@ErrorConditions
public interface FaultConditions {
  @Condition(message = "Please try again", includes = @Codes(domain = DriverErrors.class))
  interface Transient {}

  @Condition(message = "The service is busy", kinds = ErrorKind.RESOURCE_EXHAUSTED, includes = @Codes(domain = DriverErrors.class, errors = "busy"))
  interface Overloaded extends Transient {}
}
