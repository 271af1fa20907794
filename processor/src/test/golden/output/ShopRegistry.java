package shop;

import dev.errc.ErrorRegistry;
import dev.errc.spi.Generated;

/**
 * Every error of the shop.
 *
 * <p>Domains that ship together. Generated from {@code ShopCatalog}.
 */
@Generated(
    value = "errc",
    from = "shop.ShopCatalog",
    checksum = "6f94df6c"
)
public final class ShopRegistry {
  /**
   * The categories of the listed domains.
   */
  public static final ErrorRegistry INSTANCE = ErrorRegistry.of(
      StorageCategory.INSTANCE,
      DriverCategory.INSTANCE);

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
    return new Object[] {FaultCondition.class};
  }
}
