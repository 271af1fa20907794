package shop;

import dev.errc.annotation.ErrorCatalog;
import dev.errc.annotation.Export;

@ErrorCatalog(
    domains = {
      LegacyErrors.class,
      AuditErrors.class,
      StorageErrors.class,
      OrderErrors.class,
      pay.PaymentErrors.class
    },
    conditions = pay.BankConditions.class,
    uniqueCodes = true,
    exports = {Export.CPP, Export.TYPESCRIPT})
public interface ShopCatalog {}
