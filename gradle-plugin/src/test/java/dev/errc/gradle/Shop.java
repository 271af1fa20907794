package dev.errc.gradle;

/** The files of the example {@code src/test/projects/shop}. */
final class Shop {
  static final String DOMAIN = "src/main/java/shop/StorageErrors.java";
  static final String CATALOG = "src/main/java/shop/ShopCatalog.java";
  static final String GERMAN = "src/main/resources/shop/StorageErrors_de.properties";
  static final String LOCK = "errc-locks/storage.lock";

  private Shop() {}
}
