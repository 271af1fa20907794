package till;

import dev.errc.CodedErrors;
import dev.errc.ErrorRegistry;
import dev.errc.Problem;
import dev.errc.Violation;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A program for Java 8. It writes exceptions to a file, or prints new and stored ones. */
public final class Main {
  private static List<TillException> exceptions() {
    return Arrays.asList(
        new TillException.Declined("4111").addContext("paying"),
        new TillException.Busy(3),
        new TillException.Invalid(Arrays.asList(Violation.of("card", new TillException.Declined("4111")))));
  }

  public static void main(String[] arguments) throws Exception {
    if (arguments[0].equals("write")) {
      try (ObjectOutputStream out = new ObjectOutputStream(new FileOutputStream(arguments[1]))) {
        out.writeObject(exceptions());
      }
      return;
    }
    exceptions().forEach(Main::show);
    try (ObjectInputStream in = new ObjectInputStream(new FileInputStream(arguments[1]))) {
      ((List<?>) in.readObject()).forEach(stored -> show((TillException) stored));
    }
  }

  private static void show(TillException error) {
    Problem problem = Problem.of(error, Locale.ROOT).with("till", 7);
    System.out.println(CodedErrors.describe(error) + " | " + error.errorCode().getCode() + " | " + error.is(FaultCondition.TRANSIENT));
    System.out.println(problem.toJson());
    System.out.println(ErrorRegistry.of(TillCategory.INSTANCE).restore(problem.members()).get().getClass().getName());
  }
}
