package shop;

import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;
import java.sql.SQLException;

@ErrorDomain(base = SQLException.class, subtypes = false)
public interface TableErrors {
  @Error(code = 1062, message = "{key} is there already", id = "23505")
  void duplicateKey(String key);
}
