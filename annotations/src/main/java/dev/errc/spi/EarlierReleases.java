package dev.errc.spi;

import dev.errc.CodedError;
import dev.errc.internal.argument.Argument;
import dev.errc.internal.argument.Visibility;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.OptionalDataException;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that is here only for the code that 0.1.0 and 0.2.0 generated, and for their streams. Two
 * members exist only to lead here: the longer constructor of {@link DeclaredCategory}, and {@link
 * ErrorDetails#arguments}.
 */
final class EarlierReleases {
  private EarlierReleases() {}

  /** A category from 0.1.0 gives its settings one by one. */
  static DomainRow domainRow(
      String name, String idFormat, String docs, @Nullable Translations translations) {
    DomainRow row = new DomainRow(name).idFormat(idFormat).docs(docs);
    return translations == null ? row : row.translations(translations);
  }

  /**
   * The details of an exception from 0.1.0 or 0.2.0 that has a base of the user's own, or null for
   * any other error. It is no {@link HasDetails}, and the only object from its details that it
   * hands out is the map of its arguments. So that map leads back to them.
   */
  static @Nullable ErrorDetails detailsOf(CodedError error) {
    Map<String, @Nullable Object> arguments = error.errorArguments();
    return arguments instanceof ArgumentMap ? ((ArgumentMap) arguments).details : null;
  }

  /** The map for {@link #detailsOf}. */
  static Map<String, @Nullable Object> argumentsLeadingTo(ErrorDetails details) {
    return new ArgumentMap(details);
  }

  /** A stream from 0.1.0 ends before the map of further facts. */
  static Map<?, ?> factsIfAny(ObjectInputStream in) throws IOException, ClassNotFoundException {
    try {
      return (Map<?, ?>) in.readObject();
    } catch (OptionalDataException notWritten) {
      return Collections.emptyMap();
    }
  }

  /** A stream from 0.1.0 has only an argument's value and text, so the value is captured again. */
  static Argument argumentFromStream(
      @Nullable Object value, @Nullable String text, Visibility declared) {
    Argument captured = Argument.of(value, declared);
    return text == null ? captured : captured.withText(text);
  }

  private static final class ArgumentMap extends AbstractMap<String, @Nullable Object>
      implements Serializable {
    private static final long serialVersionUID = 1L;

    private final ErrorDetails details;

    ArgumentMap(ErrorDetails details) {
      this.details = details;
    }

    @Override
    public Set<Map.Entry<String, @Nullable Object>> entrySet() {
      return details.argumentsByName().entrySet();
    }

    /** A stream gets the entries, and not the details behind them. */
    private Object writeReplace() {
      return details.argumentsByName();
    }
  }
}
