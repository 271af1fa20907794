package form;

import dev.errc.CodedException;
import dev.errc.ErrorCategory;
import dev.errc.ErrorKind;
import dev.errc.Violation;
import java.util.List;
import java.util.function.Supplier;

/** An error with violations that the module knows, and two that it does not. */
public class Failure implements Supplier<Exception> {
  private record OtherCategory(String name) implements ErrorCategory {
    @Override
    public String message(int value) {
      return "Unknown " + name + " error " + value;
    }

    @Override
    public ErrorKind kind(int value) {
      return ErrorKind.NOT_FOUND;
    }
  }

  @Override
  public Exception get() {
    Violation count = Violation.of("count", new FormException.TooMany(9));
    return new FormException.Invalid(
        List.of(
            count,
            Violation.of("line", new FormException.Invalid(List.of(count))),
            Violation.of("tax", new CodedException(new OtherCategory("tax").code(1))),
            Violation.of("new", new CodedException(new OtherCategory("form").code(99)))));
  }
}
