package storage;

import dev.errc.ErrorKind;
import dev.errc.annotation.Condition;
import dev.errc.annotation.ErrorConditions;

@ErrorConditions
public interface FaultConditions {
  @Condition(message = "Please try again")
  interface Transient {}

  @Condition(message = "The service is busy", kinds = ErrorKind.RESOURCE_EXHAUSTED)
  interface Overloaded extends Transient {}
}
