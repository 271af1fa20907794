package tour;

import dev.errc.annotation.ErrorCatalog;

@ErrorCatalog(domains = {StorageErrors.class, DriverErrors.class, OrderErrors.class})
public interface TourCatalog {}
