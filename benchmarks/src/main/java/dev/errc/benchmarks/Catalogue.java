package dev.errc.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A made-up set of errors, declared alike for each tool. They have 0, 1 and 2 parameters in turn.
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

  private static final List<String> PARAMETERS =
      List.of("", "String key", "String key, long millis");
  private static final List<String> NAMED =
      List.of("", " for {key}", " for {key} after {millis} ms");
  private static final List<String> PRINTF = List.of("", " for %s", " for %s after %d ms");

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
            attributes, prefix(), methods("@Error(code = %s, message = \"%s\") void", NAMED));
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
            prefix(), methods("@Message(id = %s, value = \"%s\") IllegalStateException", PRINTF));
  }

  private String methods(String head, List<String> placeholders) {
    StringBuilder methods = new StringBuilder();
    int[] codes = codes();
    for (int i = 0; i < size; i++) {
      String message = "Step " + i + " of the request failed" + placeholders.get(i % 3);
      methods.append(
          "  %s stepFailed%s(%s);\n"
              .formatted(head.formatted(codes[i], message), i, PARAMETERS.get(i % 3)));
    }
    return methods.toString();
  }
}
