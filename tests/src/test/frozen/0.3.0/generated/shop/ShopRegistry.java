package shop;

import dev.errc.ErrorRegistry;
import dev.errc.spi.Generated;

/**
 * Domains that ship together. Generated from {@code ShopCatalog}.
 */
@Generated(
    value = "errc",
    from = "shop.ShopCatalog",
    checksum = "41d912ff"
)
public final class ShopRegistry {
  /**
   * The categories of the listed domains.
   */
  public static final ErrorRegistry INSTANCE = ErrorRegistry.of(
      StorageCategory.INSTANCE,
      DriverCategory.INSTANCE,
      OrderCategory.INSTANCE,
      TableCategory.INSTANCE,
      PlainCategory.INSTANCE,
      FormCategory.INSTANCE);

  /**
   * Never called.
   */
  private ShopRegistry() {
  }

  /**
   * Never called. It tells a build tool what the exports depend on.
   *
   * @return the enums of the exported conditions
   */
  static Object[] exportedConditions() {
    return new Object[] {FaultCondition.class, PagerCondition.class};
  }
}
