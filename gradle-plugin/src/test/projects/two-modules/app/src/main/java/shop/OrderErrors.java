package shop;

import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;

@ErrorDomain(name = "order", base = ApiException.class, companion = OrderCompanion.class)
public interface OrderErrors {
  @Error(code = 101, message = Constants.NO_ORDER, conditions = FaultConditions.Transient.class)
  void noOrder(long id, java.util.List<String> notes);

  @SuppressWarnings("errc:zero")
  @Error(code = 0, message = "Done")
  void done();
}
