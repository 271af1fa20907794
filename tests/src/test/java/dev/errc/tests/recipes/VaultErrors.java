package dev.errc.tests.recipes;

import dev.errc.ErrorKind;
import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;
import dev.errc.annotation.Sensitive;

/** The errors that the tests send through the recipes. The first two are as in the README. */
@ErrorDomain(name = "vault")
interface VaultErrors {
  @Error(code = 1, message = "No object {key} in bucket {bucket}", kind = ErrorKind.NOT_FOUND)
  void objectNotFound(String bucket, String key);

  @Error(code = 2, message = "No answer in {millis} ms")
  void timedOut(long millis);

  @Error(code = 3, message = "The token {token} was refused", kind = ErrorKind.UNAUTHENTICATED)
  void refused(@Sensitive String token, int attempts);
}
