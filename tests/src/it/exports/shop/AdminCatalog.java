package admin;

import dev.errc.annotation.Codes;
import dev.errc.annotation.Condition;
import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorCatalog;
import dev.errc.annotation.ErrorConditions;
import dev.errc.annotation.ErrorDomain;
import dev.errc.annotation.Export;
import storage.FaultConditions;
import storage.StorageErrors;

/** It shares conditions with the shop, and takes in an error of a domain that it does not list. */
@ErrorCatalog(domains = AdminCatalog.SystemErrors.class, conditions = AdminCatalog.PagerConditions.class, exports = {Export.CPP, Export.TYPESCRIPT})
public interface AdminCatalog {
  /** Its name is that of std::system_category(). */
  @ErrorDomain
  interface SystemErrors {
    @Error(code = 1, message = "Restarting", conditions = FaultConditions.Transient.class)
    void restarting();
  }

  @ErrorConditions
  interface PagerConditions {
    @Condition(message = "Wake someone",
        includes = {@Codes(domain = StorageErrors.class, errors = "timedOut"), @Codes(domain = SystemErrors.class)})
    interface Urgent {}
  }
}
