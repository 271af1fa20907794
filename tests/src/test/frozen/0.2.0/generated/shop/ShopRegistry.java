package shop;

import dev.errc.ErrorRegistry;
import dev.errc.spi.Generated;

/** Domains that ship together. Generated from {@code ShopCatalog}. */
@Generated(value = "errc", from = "shop.ShopCatalog")
public final class ShopRegistry {
  /** The categories of the listed domains. */
  public static final ErrorRegistry INSTANCE = ErrorRegistry.of(
      StorageCategory.INSTANCE,
      DriverCategory.INSTANCE,
      OrderCategory.INSTANCE,
      TableCategory.INSTANCE,
      PlainCategory.INSTANCE);

  /** Never called. */
  private ShopRegistry() {}
}
