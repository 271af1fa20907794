package shop;

import dev.errc.annotation.ErrorCatalog;
import dev.errc.annotation.Export;

/** Every error of the shop. */
@ErrorCatalog(domains = {StorageErrors.class, DriverErrors.class}, exports = {Export.CPP, Export.TYPESCRIPT})
public interface ShopCatalog {}
