package form;

import dev.errc.ErrorKind;
import dev.errc.Violation;
import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorCatalog;
import dev.errc.annotation.ErrorDomain;
import dev.errc.annotation.Export;
import java.util.List;

@ErrorDomain
interface FormErrors {
  @Error(code = 1, message = "The form is invalid", kind = ErrorKind.INVALID_ARGUMENT)
  void invalid(List<Violation> violations);

  @Error(code = 2, message = "At most {max}", kind = ErrorKind.OUT_OF_RANGE)
  void tooMany(int max);
}

@ErrorCatalog(domains = FormErrors.class, exports = Export.TYPESCRIPT)
interface FormCatalog {}
