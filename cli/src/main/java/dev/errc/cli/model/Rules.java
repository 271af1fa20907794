package dev.errc.cli.model;

import dev.errc.internal.text.IdFormat;
import dev.errc.internal.text.NameKey;
import dev.errc.internal.text.Template;
import dev.errc.internal.translation.TranslationFile;
import dev.errc.processor.model.Limits;
import dev.errc.processor.model.Names;
import java.util.List;
import java.util.Locale;

/** errc's rules on names and texts, and its limits. No other class here sees errc's internals. */
public final class Rules {
  public static final int ERRORS = Limits.JAVAC.errors();
  public static final int ATTRIBUTES = Limits.ATTRIBUTES;
  public static final int PARAMETERS = Limits.PARAMETERS;

  private Rules() {}

  public static boolean isTooLong(String text) {
    return Limits.bytesOf(text) > Limits.TEXT_BYTES;
  }

  /** {@code notFound} gives {@code NOT_FOUND}. */
  public static String constant(String name) {
    return Names.constant(name);
  }

  /** {@code NOT_FOUND} gives {@code notFound}. */
  public static String method(String name) {
    return Names.method(name);
  }

  /** {@code notFound} gives {@code NotFound}. */
  public static String type(String name) {
    return Names.subtype(name);
  }

  /** {@code ObjectStore} gives {@code object-store}. */
  public static String domain(String prefix) {
    return Names.kebab(prefix);
  }

  /** What no two errors of a domain may share. */
  public static String key(String name) {
    return NameKey.of(name);
  }

  public static boolean isIdentifier(String name) {
    return Names.isIdentifier(name);
  }

  public static boolean isConstantName(String name) {
    return Names.isConstantName(name);
  }

  public static String id(String idFormat, int code) {
    return IdFormat.apply(idFormat, code);
  }

  /** What {@code message()} gives for a template. */
  public static String text(String template) {
    return Template.parse(template).text();
  }

  public static List<String> placeholders(String template) {
    return Template.parse(template).placeholders();
  }

  public static String translationFile(String declaration, String tag) {
    return TranslationFile.name(declaration, Locale.forLanguageTag(tag));
  }
}
