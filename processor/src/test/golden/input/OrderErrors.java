package shop;

import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorAttribute;
import dev.errc.annotation.ErrorDomain;

/** What can go wrong with an order. */
@ErrorDomain(enumName = "ResultCode", exceptions = false, messageFormat = "{message}")
public interface OrderErrors {
  /** The customer may try another card. */
  @Error(code = 1001, message = "The card was declined")
  @Team("payments")
  void declined();

  /** Nothing is left in stock. */
  @Error(code = 1002, message = "Sold out")
  void soldOut();

  /** Who is told of an error. */
  @ErrorAttribute
  @interface Team {
    /** {@return the team's name} */
    String value() default "orders";
  }
}
