package dev.errc.internal;

import static java.util.Objects.requireNonNull;

import dev.errc.ErrorCode;
import dev.errc.spi.DeclaredCategory;
import dev.errc.spi.DeclaredCode;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What the exceptions of one generated error need to know of its declaration. The SPI implements
 * it, and so need not make those facts public.
 */
public abstract class ErrorShape {
  /** Reaches what the SPI keeps to itself. */
  public interface Finder {
    ErrorShape shapeOf(DeclaredCode code);

    MessageLayout layoutOf(DeclaredCategory<?> category);
  }

  private static @Nullable Finder finder;

  /** In the order of declaration. */
  public final DeclaredParameter[] parameters;

  public final List<String> parameterNames;

  protected ErrorShape(List<DeclaredParameter> parameters) {
    this.parameters = parameters.toArray(new DeclaredParameter[0]);
    String[] names = new String[this.parameters.length];
    for (int i = 0; i < names.length; i++) {
      names[i] = this.parameters[i].name;
    }
    this.parameterNames = List.of(names);
  }

  /** Called once, before the first generated category is made. */
  public static void findWith(Finder only) {
    finder = only;
  }

  /** The shape of a generated constant, or null for any other code. */
  public static @Nullable ErrorShape of(ErrorCode code) {
    // Asking for the category makes sure that one was made, and so that there is a finder.
    return code instanceof DeclaredCode declared && declared.category() != null
        ? requireNonNull(finder).shapeOf(declared)
        : null;
  }

  /**
   * The {@code getMessage()} of any code after any context, for a message that is filled already.
   */
  static String laidOut(ErrorCode code, String message) {
    return code.category() instanceof DeclaredCategory<?> category
        ? requireNonNull(finder)
            .layoutOf(category)
            .apply(message, code.id(), code.value(), code.name())
        : message + " [" + code.id() + "]";
  }

  /** The message in the closest translation. */
  public abstract Template template(Locale locale);

  /** The exception's {@code getMessage()} after any context, with these texts as arguments. */
  public abstract String fullMessage(@Nullable String[] texts);

  /** The language of the declared texts, if the domain says. */
  public abstract @Nullable Locale declaredLanguage();

  /** The locale of the translation that {@link #template} gives, or null for the declared text. */
  public abstract @Nullable Locale translatedInto(Locale asked);

  /** Creates the error's own type of exception. */
  public abstract Exception newException(ErrorState state);
}
