package tour;

import dev.errc.system.SystemErrors;
import java.util.Locale;
import java.util.concurrent.TimeoutException;

public final class Main {
  public static void main(String[] arguments) {
    System.out.println(SystemErrors.class.getModule());
    System.out.println(SystemErrors.conditionOf(new TimeoutException()));
    System.out.println(new StorageException.ObjectNotFound("cat.png").errorMessage(Locale.GERMAN));
  }
}
