package dev.errc.grpc;

import java.lang.reflect.Method;
import java.util.function.BiConsumer;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Logs to the {@code System.Logger}, where applications expect these errors. Java 8 has none, so it
 * is called by reflection, and on Java 8 {@code java.util.logging} takes its place.
 */
final class ErrorLog {
  private static final String NAME = GrpcErrors.class.getName();
  private static final BiConsumer<String, Throwable> LOGGER = logger();

  private ErrorLog() {}

  static void log(String message, Throwable thrown) {
    LOGGER.accept(message, thrown);
  }

  private static BiConsumer<String, Throwable> logger() {
    try {
      Object logger = System.class.getMethod("getLogger", String.class).invoke(null, NAME);
      Class<?> levels = Class.forName("java.lang.System$Logger$Level");
      Object error = levels.getField("ERROR").get(null);
      Method log =
          Class.forName("java.lang.System$Logger")
              .getMethod("log", levels, String.class, Throwable.class);
      return (message, thrown) -> {
        try {
          log.invoke(logger, error, message, thrown);
        } catch (ReflectiveOperationException failure) {
          throw new IllegalStateException("The logger " + NAME + " failed", failure);
        }
      };
    } catch (ReflectiveOperationException onJava8) {
      Logger logger = Logger.getLogger(NAME);
      return (message, thrown) -> logger.log(Level.SEVERE, message, thrown);
    }
  }
}
