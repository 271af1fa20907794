package shop;

import dev.errc.annotation.ErrorCatalog;
import dev.errc.annotation.Export;

@ErrorCatalog(
    domains = StorageErrors.class,
    exports = {Export.CPP, Export.TYPESCRIPT})
public interface ShopCatalog {}
