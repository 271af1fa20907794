package pay;

import dev.errc.annotation.Condition;
import dev.errc.annotation.ErrorConditions;

/** The app reaches these only through an error of this subproject. */
@ErrorConditions
public interface CardConditions {
  /** Ask for another card. */
  @Condition(message = "The card cannot be used")
  interface Unusable {}
}
