package mall;

import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;

@ErrorDomain(enumName = "ResultCode", implementing = MallCode.class, exceptions = false)
public interface MallErrors {
  @Error(code = 1001, message = "No order {id}")
  void orderNotFound(long id);

  @Error(code = 1002, message = "The card was declined")
  void cardDeclined();
}
