package pay;

import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;

/** What the bank can answer. */
@ErrorDomain
public interface PaymentErrors {
  /** The bank said no. */
  @Error(code = 201, message = "The card {card} was declined")
  void declined(String card);

  @Error(code = 202, message = "The card has expired", conditions = CardConditions.Unusable.class)
  void expired();
}
