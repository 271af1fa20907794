package shop;

import dev.errc.annotation.Self;

final class OrderCompanion {
  public static final OrderErrc USUAL = OrderErrc.NO_ORDER;

  @Self("value")
  public int code;

  /** The number as a caller knows it. */
  public static long getCode(@Self OrderErrc self, int offset) {
    return self.value() + offset;
  }
}
