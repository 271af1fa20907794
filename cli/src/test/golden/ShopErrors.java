package p;

import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorAttribute;
import dev.errc.annotation.ErrorDomain;

/** The shop's errors. */
@ErrorDomain(
    enumName = "ShopCode",
    implementing = Coded.class,
    companion = ShopCodeCompanion.class,
    exceptions = false)
@ShopErrors.OldText("")
@ShopErrors.LevelValue(Level.WARN)
@ShopErrors.Retries(false)
public interface ShopErrors {
  // Orders
  /** Nobody placed it. */
  @Error(code = Base.ORDERS + 1, message = "No order {order} for user {user}", httpStatus = 404)
  @OldText("No order %d for user %s")
  @LevelValue(Level.INFO)
  void orderNotFound(long order, Object user);

  @Deprecated(since = "2")
  @Error(code = 0x7D2, message = "The card was declined", httpStatus = 402)
  void cardDeclined();

  @Error(code = -3, message = "Slow", httpStatus = 503)
  @Retries(true)
  void slow();

  @ErrorAttribute
  @interface OldText {
    String value();
  }

  @ErrorAttribute
  @interface LevelValue {
    Level value();
  }

  @ErrorAttribute
  @interface Retries {
    boolean value();
  }
}
