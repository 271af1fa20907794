package shop;

import dev.errc.ErrorKind;
import dev.errc.annotation.Condition;
import dev.errc.annotation.ErrorConditions;

/** No error names these. */
@ErrorConditions
public interface PagerConditions {
  /** Someone must look at it now. */
  @Condition(message = "Wake someone", kinds = ErrorKind.UNAVAILABLE)
  interface Urgent {}
}
