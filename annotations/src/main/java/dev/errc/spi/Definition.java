package dev.errc.spi;

import dev.errc.ErrorCode;
import dev.errc.ErrorCondition;
import dev.errc.ErrorKind;
import dev.errc.internal.ErrorShape;
import dev.errc.internal.ErrorState;
import dev.errc.internal.Template;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Everything declared about one error. Its fields are final, so threads share it without locks. */
final class Definition extends ErrorShape {
  final String id;
  final Template template;
  final ErrorKind kind;
  final int httpStatus;
  final List<String> aliases;

  private final DeclaredCategory<?> category;
  private final String constant;
  private final @Nullable Translations translations;
  private final ErrorCondition[] conditions;
  private final @Nullable String help;

  /**
   * The template inside the domain's message format, so that {@code getMessage()} is built in one
   * go.
   */
  private final Template fullTemplate;

  Definition(
      DeclaredCategory<?> category,
      ErrorCode code,
      String formattedId,
      Template template,
      ErrorRow row,
      @Nullable Translations translations) {
    super(row.parameters);
    this.category = category;
    this.constant = code.name();
    this.translations = translations;
    this.template = template;
    this.id = row.id == null ? formattedId : row.id;
    this.kind = row.kind;
    this.httpStatus = row.httpStatus == 0 ? row.kind.httpStatus() : row.httpStatus;
    this.conditions = row.conditions.toArray(new ErrorCondition[0]);
    this.aliases = List.copyOf(row.aliases);
    this.help = row.help;
    this.fullTemplate = category.layout.around(template, id, code.value(), constant);
  }

  boolean isEquivalentTo(ErrorCondition condition) {
    for (ErrorCondition declared : conditions) {
      if (declared == condition) {
        return true;
      }
    }
    return kind == condition;
  }

  @Override
  public Template template(Locale locale) {
    return translations == null || locale.equals(Locale.ROOT)
        ? template
        : translations.message(constant, locale, parameterNames, template);
  }

  @Override
  public @Nullable Locale declaredLanguage() {
    return category.language;
  }

  @Override
  public @Nullable Locale translatedInto(Locale asked) {
    return translations == null ? null : translations.localeOf(constant, asked, parameterNames);
  }

  @Override
  public String fullMessage(@Nullable String[] texts) {
    return fullTemplate.fill(parameterNames, texts);
  }

  @Override
  public Exception newException(ErrorState state) {
    return (Exception) category.newException(new ErrorDetails(state));
  }

  Optional<String> help(Locale locale) {
    return Optional.ofNullable(
        translations == null || help == null ? help : translations.help(constant, locale, help));
  }
}
