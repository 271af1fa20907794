package shop;

import dev.errc.ErrorKind;
import dev.errc.Violation;
import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;
import java.util.List;

/** A domain with a companion, an exact name and violations. */
@ErrorDomain(enumName = "FormCode", companion = FormCompanion.class)
public interface FormErrors {
  @Error(code = 5001, message = "The form is invalid: {violations}", kind = ErrorKind.INVALID_ARGUMENT)
  void invalid(List<Violation> violations);

  @Error(code = 5002, message = "At most {max}", kind = ErrorKind.OUT_OF_RANGE, constant = "TooMany")
  void tooMany(int max);
}
