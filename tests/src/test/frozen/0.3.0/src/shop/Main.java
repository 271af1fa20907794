package shop;

import dev.errc.CodedError;
import dev.errc.CodedErrors;
import dev.errc.CodedException;
import dev.errc.ErrorCategory;
import dev.errc.ErrorCode;
import dev.errc.Problem;
import dev.errc.Result;
import dev.errc.Violation;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Writes exceptions to a file, or prints all that can be asked of new and of stored ones. */
@SuppressWarnings("deprecation")
public final class Main {
  private record Device(String name) implements ErrorCategory {
    @Override
    public String message(int value) {
      return "Out of paper";
    }
  }

  private static final class Unserializable extends Exception {
    private final Object lock = new Object();
  }

  private static List<Exception> exceptions() {
    return List.of(
        new StorageException.ObjectNotFound("photos", "cat.png", new IllegalStateException("empty")).addContext("loading"),
        new StorageException.TimedOut(50),
        new StorageException.Refused(Optional.of("admin"), "hunter2"),
        StorageErrc.NO_SUCH_KEY.toException(),
        new CodedException(StorageCategory.INSTANCE.code(99), "Moved to tape", null),
        new CodedException(new Device("printer").code(17)),
        DriverException.closed("db1", new int[] {80, 443}, new Unserializable()).addContext("connecting"),
        DriverException.busy(),
        new OrderException.OrderNotFound(Long.MAX_VALUE).addContext("paying"),
        new OrderException.Undeliverable(List.of("tea", "milk"), Map.of(DayOfWeek.MONDAY, new int[] {9, 17}), Optional.of("closed")),
        ResultCode.ORDER_NOT_FOUND.toException("Order {42} was archived", new IllegalStateException("gone")),
        TableException.duplicateKey("id"),
        PlainErrc.DELETE.toException(),
        new FormException.Invalid(List.of(
            Violation.of("count", new FormException.TooMany(9)),
            Violation.of("photo", new StorageException.ObjectNotFound("photos", "cat.png")),
            Violation.of("line", new FormException.Invalid(List.of(Violation.of("wait", new StorageException.TimedOut(5))))))));
  }

  public static void main(String[] arguments) throws Exception {
    if (arguments[0].equals("write")) {
      try (ObjectOutputStream out = new ObjectOutputStream(new FileOutputStream(arguments[1]))) {
        out.writeObject(exceptions());
      }
      return;
    }
    for (ErrorCategory category : ShopRegistry.INSTANCE.categories()) {
      for (ErrorCode code : category.codes()) {
        print(code.name(), code.value(), code.id(), code.kind(), code.httpStatus(), code.message(), code.message(Locale.GERMANY));
        print("", code.help(Locale.GERMAN), code.docs(), FaultCondition.of(code).map(FaultCondition::message), Result.failure(code));
      }
    }
    print(StorageErrc.find(2), StorageErrc.find(7), StorageCategory.INSTANCE.message(7), ShopRegistry.INSTANCE.find("28P01"));
    print(ResultCode.ORDER_NOT_FOUND.format(42), ResultCode.ORDER_NOT_FOUND.severity(), ResultCode.UNDELIVERABLE.severity(), PlainErrc.DELETE.format());
    Locale best = Problem.bestLocale(StorageErrc.OBJECT_NOT_FOUND, "fr, de;q=0.8, en;q=0.5");
    print(best, Problem.of(new StorageException.ObjectNotFound("photos", "cat.png"), best).language());
    print(FormCode.fromCode(5002), FormCode.TooMany.code, FormCode.FIRST, FormCode.ALL, FormCode.class.getAnnotation(FormCompanion.Wire.class).value(),
        FormCode.class.getField("TooMany").getAnnotation(FormCompanion.Wire.class).value());
    Problem own = Problem.of(new FormException.TooMany(9), null).with("instance", "urn:a").with("tries", List.of(1, 2));
    print(own.toJson(), own.error().errorMessage());
    System.out.println("\nNew:");
    exceptions().forEach(Main::show);
    System.out.println("\nStored:");
    try (ObjectInputStream in = new ObjectInputStream(new FileInputStream(arguments[1]))) {
      ((List<?>) in.readObject()).forEach(stored -> show((Exception) stored));
    }
  }

  private static void show(Exception exception) {
    CodedError error = (CodedError) exception;
    Problem problem = Problem.revealing(error, Locale.GERMAN);
    System.out.println(CodedErrors.describe(exception));
    print("", exception.getClass().getName(), exception.getStackTrace().length == 0 ? "no trace" : exception.getStackTrace()[0].getMethodName(), error.errorArguments().keySet());
    print("", problem.toJson(), ShopRegistry.INSTANCE.restore(problem.members()).map(Exception::getMessage));
    try {
      if (exception instanceof StorageException.ObjectNotFound notFound) {
        print("", notFound.bucket(), notFound.key());
      } else if (exception instanceof StorageException.Refused refused) {
        print("", refused.token());
      } else if (exception instanceof OrderException.OrderNotFound notFound) {
        print("", notFound.getNumber(), notFound.id());
      } else if (exception instanceof OrderException.Undeliverable) {
        var restored = (OrderException.Undeliverable) ShopRegistry.INSTANCE.restore(problem.members()).orElseThrow();
        print("", restored.items(), restored.days().get(DayOfWeek.MONDAY)[1], restored.note());
      } else if (exception instanceof FormException.Invalid invalid) {
        var restored = (FormException.Invalid) ShopRegistry.INSTANCE.restore(problem.members()).orElseThrow();
        print("", invalid.violations().get(0).field(), ((FormException.TooMany) restored.violations().get(0).error()).max());
      } else if (exception instanceof TableException table) {
        print("", table.getErrorCode(), table.getSQLState());
      } else if (exception instanceof DriverException driver) {
        driver.dispatch(
            new DriverErrors() {
              @Override
              public void closed(String host, int[] ports, Throwable cause) {
                print("", host, ports[1]);
              }

              @Override
              public void busy() {
                print("", "busy");
              }
            });
      }
    } catch (IllegalStateException noValue) {
      print("", "no value");
    }
  }

  private static void print(Object... facts) {
    System.out.println(String.join(" | ", List.of(facts).stream().map(Object::toString).toList()));
  }
}
