package dev.errc.spi;

import dev.errc.ErrorCode;
import dev.errc.ErrorCondition;
import dev.errc.ErrorKind;
import dev.errc.internal.argument.DeclaredParameter;
import dev.errc.internal.text.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Everything declared about one error. Its fields are final, so threads share it without locks. */
final class Definition {
  final String id;
  final Template template;
  final ErrorKind kind;
  final int httpStatus;
  final List<String> aliases;

  /** In the order of declaration. */
  final DeclaredParameter[] parameters;

  final List<String> parameterNames = new ArrayList<>();

  private final DeclaredCategory<?> category;
  private final String constant;
  private final ErrorCondition[] conditions;
  private final @Nullable String help;

  /** The template inside the domain's message format, so that a message is built in one go. */
  private final Template formatted;

  private final int[] formattedPositions;

  Definition(
      DeclaredCategory<?> category,
      ErrorCode code,
      String formattedId,
      Template template,
      ErrorRow row) {
    this.category = category;
    this.constant = code.name();
    this.template = template;
    this.id = row.id == null ? formattedId : row.id;
    this.kind = row.kind;
    this.httpStatus = row.httpStatus == 0 ? row.kind.httpStatus() : row.httpStatus;
    this.conditions = row.conditions.toArray(new ErrorCondition[0]);
    this.aliases = row.aliases;
    this.help = row.help;
    this.parameters = row.parameters.toArray(new DeclaredParameter[0]);
    for (DeclaredParameter parameter : parameters) {
      parameterNames.add(parameter.name);
    }
    this.formatted = category.layout.around(template, id, code.value(), constant);
    this.formattedPositions = formatted.positionsIn(parameterNames);
  }

  static Definition of(DeclaredCode code) {
    return code.category().definitionAt(code.ordinal());
  }

  /** Null for a code that was not generated. */
  static @Nullable Definition find(ErrorCode code) {
    return code instanceof DeclaredCode ? of((DeclaredCode) code) : null;
  }

  boolean isEquivalentTo(ErrorCondition condition) {
    for (ErrorCondition declared : conditions) {
      if (declared == condition) {
        return true;
      }
    }
    return kind == condition;
  }

  /** The message's template in the closest translation. */
  Template template(Locale locale) {
    Translations translations = category.translations;
    return translations == null || locale.equals(Locale.ROOT)
        ? template
        : translations.message(constant, locale, parameterNames, template);
  }

  String message(Locale locale, Arguments arguments) {
    return template(locale).fill(parameterNames, arguments.texts(parameters.length));
  }

  /** The exception's {@code getMessage()}, without any context. */
  String formattedMessage(Arguments arguments) {
    return formatted.fill(formattedPositions, arguments.texts(parameters.length));
  }

  /** The language of the declared texts, if the domain says. */
  @Nullable Locale declaredLanguage() {
    return category.language;
  }

  /** The locale of the translation that {@link #template} gives, or null for the declared text. */
  @Nullable Locale translatedInto(Locale asked) {
    Translations translations = category.translations;
    return translations == null ? null : translations.localeOf(constant, asked, parameterNames);
  }

  Optional<String> help(Locale locale) {
    Translations translations = category.translations;
    return Optional.ofNullable(
        translations == null || help == null ? help : translations.help(constant, locale, help));
  }

  /** Creates the error's own type of exception. */
  Exception newException(ErrorDetails details) {
    return (Exception) category.newException(details);
  }
}
