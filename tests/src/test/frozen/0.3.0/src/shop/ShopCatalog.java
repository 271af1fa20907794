package shop;

import dev.errc.annotation.ErrorCatalog;
import dev.errc.annotation.Export;

@ErrorCatalog(domains = {StorageErrors.class, DriverErrors.class, OrderErrors.class, TableErrors.class, PlainErrors.class, FormErrors.class},
    uniqueCodes = true, conditions = PagerConditions.class, exports = {Export.CPP, Export.TYPESCRIPT})
public interface ShopCatalog {}
