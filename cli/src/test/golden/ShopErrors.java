package p;

import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorAttribute;
import dev.errc.annotation.ErrorDomain;

/** The shop's errors. */
@ErrorDomain(enumName = "ShopCode", implementing = ShopCodeBridge.class, exceptions = false)
@ShopErrors.OldText("")
@ShopErrors.Level(ShopCodeBridge.Level.WARN)
@ShopErrors.Retries(false)
public interface ShopErrors {
  // Orders
  /** Nobody placed it. */
  @Error(code = 2001, message = "No order {order} for user {user}", httpStatus = 404)
  @OldText("No order %d for user %s")
  @Level(ShopCodeBridge.Level.INFO)
  void orderNotFound(long order, Object user);

  @Deprecated(since = "2")
  @Error(code = 2002, message = "The card was declined", httpStatus = 402)
  void cardDeclined();

  @Error(code = -3, message = "Slow", httpStatus = 503)
  @Retries(true)
  void slow();

  @ErrorAttribute
  @interface OldText {
    String value();
  }

  @ErrorAttribute
  @interface Level {
    ShopCodeBridge.Level value();
  }

  @ErrorAttribute
  @interface Retries {
    boolean value();
  }
}
