package pay;

import dev.errc.ErrorKind;
import dev.errc.annotation.Condition;
import dev.errc.annotation.ErrorConditions;

/** No error names these, so no generated class of the app refers to them. */
@ErrorConditions
public interface BankConditions {
  /** Call the bank. */
  @Condition(message = "The bank is down", kinds = ErrorKind.UNAVAILABLE)
  interface Down {}
}
