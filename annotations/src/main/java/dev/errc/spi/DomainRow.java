package dev.errc.spi;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Collects what a generated category says about its whole domain. Each method returns this row. */
public final class DomainRow {
  final String name;
  String idFormat;
  String messageFormat = "{message} [{id}]";
  String docs = "";
  @Nullable Translations translations;
  @Nullable Locale language;

  /** Takes the category's name. */
  public DomainRow(String name) {
    this.name = name;
    this.idFormat = name + ":%d";
  }

  /** Sets how an id spells a number. */
  public DomainRow idFormat(String idFormat) {
    this.idFormat = idFormat;
    return this;
  }

  /** Sets the template of an exception's {@code getMessage()}. */
  public DomainRow messageFormat(String messageFormat) {
    this.messageFormat = messageFormat;
    return this;
  }

  /** Sets the template of an error's URL. */
  public DomainRow docs(String docs) {
    this.docs = docs;
    return this;
  }

  /** Sets the language of the declared texts. */
  public DomainRow language(String tag) {
    this.language = Locale.forLanguageTag(tag);
    return this;
  }

  /** Sets the translations. */
  public DomainRow translations(Translations translations) {
    this.translations = translations;
    return this;
  }
}
