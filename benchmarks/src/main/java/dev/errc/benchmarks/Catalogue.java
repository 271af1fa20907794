package dev.errc.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * A made-up set of errors, declared alike for each tool. Each has up to three parameters, of random
 * types and names.
 */
record Catalogue(int size, Spacing spacing) {
  /** How the codes lie. */
  public enum Spacing {
    /** 1, 2, 3 and so on. */
    DENSE,
    /** Random numbers below a million. */
    SPARSE,
    /** Multiples of 997, which Fibonacci hashing crowds together. */
    STRIDED
  }

  Catalogue(int size) {
    this(size, Spacing.DENSE);
  }

  private static final List<String> TYPES =
      List.of(
          "String",
          "String",
          "String",
          "int",
          "long",
          "boolean",
          "java.nio.file.Path",
          "java.util.UUID",
          "java.util.List<String>");
  private static final List<String> NAMES =
      List.of(
          "key", "user", "table", "column", "host", "file", "count", "limit", "state", "owner",
          "group", "reason");

  /** The error that a new JVM throws, whose parameters are therefore fixed. */
  private static final int FIRST_THROWN = 2;

  /** The start of its types' names. */
  String prefix() {
    return spacing.name().charAt(0) + spacing.name().substring(1).toLowerCase(Locale.ROOT) + size;
  }

  int[] codes() {
    return switch (spacing) {
      case DENSE -> IntStream.rangeClosed(1, size).toArray();
      case SPARSE -> new Random(size).ints(1, 1_000_000).distinct().limit(size).toArray();
      case STRIDED -> IntStream.rangeClosed(1, size).map(i -> i * 997).toArray();
    };
  }

  /** The source of an {@code @ErrorDomain}, with these attributes. */
  String forErrc(String attributes) {
    return """
        package made;
        import dev.errc.annotation.Error;
        import dev.errc.annotation.ErrorDomain;
        @ErrorDomain(%s)
        public interface %sErrors {
        %s}
        """
        .formatted(
            attributes,
            prefix(),
            methods("@Error(code = %s, message = \"%s\") void %s(%s);", false));
  }

  /** The source of a {@code @MessageBundle} whose methods give exceptions. */
  String forJboss() {
    return """
        package made;
        import org.jboss.logging.annotations.Message;
        import org.jboss.logging.annotations.MessageBundle;
        @MessageBundle(projectCode = "STO")
        public interface %sErrors {
        %s}
        """
        .formatted(
            prefix(),
            methods("@Message(id = %s, value = \"%s\") IllegalStateException %s(%s);", true));
  }

  /** The source of the usual enum and exception, with a message from {@code String.format}. */
  String byHand() {
    return """
        package made;
        public enum %1$sErrors {
        %2$s;
          private final int code;
          private final String template;
          %1$sErrors(int code, String template) { this.code = code; this.template = template; }
          public static final class Failure extends RuntimeException {
            public final int code;
            public Failure(%1$sErrors error, Object... arguments) {
              super(String.format(error.template, arguments));
              this.code = error.code;
            }
          }
        }
        """
        .formatted(prefix(), methods("%3$s(%1$s, \"%2$s\"),", true));
  }

  /** Each line is made of the code, the message, the name and the parameters, in that order. */
  private String methods(String line, boolean printf) {
    StringBuilder methods = new StringBuilder();
    Random random = new Random(size);
    int[] codes = codes();
    for (int i = 0; i < size; i++) {
      StringBuilder message = new StringBuilder("Step " + i + " of the request failed");
      StringJoiner parameters = new StringJoiner(", ");
      int count = i == FIRST_THROWN ? 2 : random.nextInt(4);
      for (int name : random.ints(0, NAMES.size()).distinct().limit(count).toArray()) {
        String type = i == FIRST_THROWN ? "String" : TYPES.get(random.nextInt(TYPES.size()));
        parameters.add(type + " " + NAMES.get(name));
        message.append(printf ? " for %s" : " for {" + NAMES.get(name) + "}");
      }
      methods
          .append("  ")
          .append(line.formatted(codes[i], message, "stepFailed" + i, parameters))
          .append('\n');
    }
    return methods.toString();
  }
}
