package dev.errc.grpc;

import dev.errc.ErrorKind;
import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;
import dev.errc.annotation.Sensitive;
import java.util.List;
import java.util.Map;
import java.util.Optional;

@ErrorDomain(name = "storage", language = "en", locales = "de", docs = "https://example.com/{code}")
interface StorageErrors {
  @Error(code = 1, message = "No object {key} in {bucket}", kind = ErrorKind.NOT_FOUND)
  void objectNotFound(String bucket, String key);

  @Error(code = 2, message = "Lost {host}", kind = ErrorKind.UNAVAILABLE)
  void lost(String host);

  @Error(
      code = 3,
      message = "Bad {code} {id} {ratio} {sure} {rows} {note} {none} {token} {cause}",
      kind = ErrorKind.INVALID_ARGUMENT)
  void mixed(
      String code,
      long id,
      double ratio,
      boolean sure,
      Map<String, List<Long>> rows,
      Optional<String> note,
      String none,
      @Sensitive String token,
      Exception cause);
}
