import dev.errc.CodedError;
import dev.errc.CodedErrors;
import dev.errc.CodedException;
import dev.errc.ErrorCategory;
import dev.errc.Problem;
import dev.errc.Violation;
import dev.errc.system.SystemErrors;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import shop.DriverException;
import shop.OrderException;
import shop.StorageCategory;
import shop.StorageErrc;
import shop.StorageException;

/**
 * Writes exceptions that between them name every errc class that a stream can name, or reads and
 * prints them. It is valid Java 8, and uses the domains of a frozen release.
 *
 * <p>{@code frozen/freeze} keeps what each release wrote and printed in a folder beside this file.
 * Those folders are never edited, and their streams name this file's nested classes.
 */
public final class Streams {
  static class Printer implements ErrorCategory {
    @Override
    public String name() {
      return "printer";
    }

    @Override
    public String message(int value) {
      return "Out of paper";
    }
  }

  private static final class SerializablePrinter extends Printer implements Serializable {
    private static final long serialVersionUID = 1L;
  }

  private static List<Exception> exceptions() throws ReflectiveOperationException {
    System.setProperty("os.name", "Plan 9"); // errc-system has no table for it.
    return Arrays.asList(
        new StorageException.ObjectNotFound("photos", "cat.png", new IOException("empty")).addContext("loading"),
        new StorageException.Refused(Optional.of("admin"), "hunter2"),
        new StorageException.Refused(Arrays.asList("ann", Collections.singletonMap("id", 7), Collections.emptyMap(), new int[0]), "hunter2"),
        new OrderException.Undeliverable(
            new ArrayList<>(Arrays.asList("tea", "milk")),
            Collections.singletonMap(DayOfWeek.MONDAY, new int[] {9, 17}),
            Optional.empty()),
        DriverException.closed("db1", new int[] {80, 443}, new IOException("reset")),
        new StorageException.Refused(Violation.of("key", StorageErrc.OBJECT_NOT_FOUND.toException()), "hunter2"),
        StorageErrc.OBJECT_NOT_FOUND.toException(),
        new CodedException(StorageCategory.INSTANCE.code(99), "Moved to tape", null),
        new CodedException(new Printer().code(17)),
        new CodedException(new SerializablePrinter().code(18)),
        new CodedException(SystemErrors.category().code(5)),
        unconstructed());
  }

  /** As Mockito makes one. It has no code until something gives it a state. */
  private static Exception unconstructed() throws ReflectiveOperationException {
    Class<?> unsafe = Class.forName("sun.misc.Unsafe");
    Field instance = unsafe.getDeclaredField("theUnsafe");
    instance.setAccessible(true);
    Object made =
        unsafe.getMethod("allocateInstance", Class.class).invoke(instance.get(null), CodedException.class);
    return ((CodedException) made).addContext("mocking");
  }

  public static void main(String[] arguments) throws Exception {
    if (arguments[0].equals("write")) {
      try (ObjectOutputStream out = new ObjectOutputStream(new FileOutputStream(arguments[1]))) {
        out.writeObject(exceptions());
      }
      return;
    }
    try (ObjectInputStream in = new ObjectInputStream(new FileInputStream(arguments[1]))) {
      for (Object stored : (List<?>) in.readObject()) {
        System.out.println(stored.getClass().getName());
        System.out.println(CodedErrors.describe((Exception) stored));
        System.out.println(Problem.revealing((CodedError) stored, Locale.ROOT).toJson());
      }
    }
  }
}
