package shop;

import dev.errc.annotation.Codes;
import dev.errc.annotation.Condition;
import dev.errc.annotation.ErrorConditions;

@ErrorConditions
public interface FaultConditions {
  /** A second try may work. */
  @Condition(message = "Please try again")
  interface Transient {}

  @Condition(message = "The service is busy")
  interface Overloaded {}

  @Condition(message = "Wake someone", includes = @Codes(domain = StorageErrors.class))
  interface Urgent {}
}
