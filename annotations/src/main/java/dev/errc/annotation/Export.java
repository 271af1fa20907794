package dev.errc.annotation;

/**
 * A language that an {@link ErrorCatalog} can be written in.
 *
 * <pre>
 * &#64;ErrorCatalog(domains = StorageErrors.class, exports = {Export.CPP, Export.TYPESCRIPT})
 * public interface ShopCatalog {}
 * </pre>
 */
public enum Export {
  /** {@code ShopCatalog.hpp}: a C++17 header for {@code <system_error>}. */
  CPP,
  /** {@code ShopCatalog.ts}: a TypeScript module that decodes problems. */
  TYPESCRIPT
}
