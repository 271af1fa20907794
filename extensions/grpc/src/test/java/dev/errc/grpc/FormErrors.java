package dev.errc.grpc;

import dev.errc.ErrorKind;
import dev.errc.Violation;
import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;
import dev.errc.annotation.Sensitive;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** It does not say in which language it is declared. */
@ErrorDomain(name = "form", locales = "de")
interface FormErrors {
  @Error(code = 1, message = "The form is invalid", kind = ErrorKind.INVALID_ARGUMENT)
  void invalid(List<Violation> violations);

  @Error(code = 2, message = "At most {max}", kind = ErrorKind.OUT_OF_RANGE)
  void tooMany(int max);

  @Error(code = 3, message = "{password} is weak: {rules}", kind = ErrorKind.INVALID_ARGUMENT)
  void weak(@Sensitive String password, List<String> rules);

  @Error(code = 4, message = "Several", kind = ErrorKind.INVALID_ARGUMENT)
  void several(Violation one, Optional<Violation> maybe, Violation... rest);

  @Error(code = 5, message = "The batch failed", kind = ErrorKind.INTERNAL)
  void batch(List<Violation> violations);

  @Error(code = 6, message = "{text}", kind = ErrorKind.INVALID_ARGUMENT)
  void said(String text);

  @Error(code = 7, message = "Odd", kind = ErrorKind.INVALID_ARGUMENT)
  void odd(
      Object any,
      Number number,
      Comparable<?> comparable,
      Serializable serializable,
      List<Object> list,
      Map<String, Object> map,
      Optional<Object> maybe,
      List<Double> reals,
      String text,
      long whole,
      float real);
}
