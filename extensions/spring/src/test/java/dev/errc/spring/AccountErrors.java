package dev.errc.spring;

import dev.errc.ErrorKind;
import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;

/** A domain that names its language. */
@ErrorDomain(language = "en", locales = "fr")
interface AccountErrors {
  @Error(code = 1, message = "Please sign in", kind = ErrorKind.UNAUTHENTICATED)
  void signedOut();

  @Error(code = 2, message = "No <user> *{name}*", kind = ErrorKind.NOT_FOUND)
  void noUser(String name);

  @Error(code = 3, message = "Too many", kind = ErrorKind.RESOURCE_EXHAUSTED)
  void throttled();
}
