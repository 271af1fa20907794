package dev.errc.processor.diagnostic;

import java.util.Locale;

/** Every diagnostic's tag and text. Tags are stable, and {@code docs/diagnostics.md} lists them. */
public enum Mistake {
  NOT_AN_INTERFACE("not-an-interface", "@%s belongs on an interface. Declare %s as one."),
  STRAY_ERROR(
      "stray-annotation", "%s() has @Error, but %s is not a domain. Add @ErrorDomain to it."),
  STRAY_CONDITION(
      "stray-annotation",
      "%s has @Condition, but is not nested in an @ErrorConditions interface. Move it into one."),
  STRAY_SENSITIVE(
      "stray-annotation",
      "@Sensitive hides nothing here. Put it on a parameter of an @Error method."),
  MISSING_ERROR(
      "missing-error",
      "%s() has no @Error. Add @Error(code = ..., message = ...), or give the method a body."),
  RETURN_TYPE(
      "return-type", "%s() returns %s. Make it void: the generated exception is what you throw."),
  METHOD_BODY("unsupported-declaration", "%s() has @Error and a body. Remove one of them."),
  METHOD_THROWS(
      "unsupported-declaration",
      "%s() has a throws clause. Remove it; for checked exceptions, set base on the domain."),
  TYPE_PARAMETERS(
      "unsupported-declaration",
      "%s has type parameters, which an exception cannot have. Use wildcards, as in List<?>."),
  INHERITED_METHOD(
      "unsupported-declaration",
      "%s inherits the abstract method %s() from %s. Declare every error in the domain itself."),
  DETAILS_PARAMETER(
      "unsupported-declaration",
      "The parameter %s has errc's own type ErrorDetails. Give it another type."),
  INACCESSIBLE(
      "inaccessible", "%s is not visible to the generated code that needs it. Make it %s."),
  UNRESOLVED(
      "unresolved",
      "%s refers to a type or constant that does not exist, and no processor generated it. Check its name and import."),
  NOT_GENERATED(
      "not-generated",
      "%s was compiled without the errc processor, so %s does not exist. Add the processor to that build, or pass its source to this one."),

  DUPLICATE_CODE("duplicate-code", "%s() has code %s, which %s() already uses. %s"),
  ZERO(
      "zero",
      "%s() has code 0, which C callers and shells read as success. Use another code, or add @SuppressWarnings(\"errc:zero\")."),
  OUT_OF_RANGE("out-of-range", "%s() has code %s, outside the domain's range of %s to %s. %s"),
  EMPTY_RANGE("out-of-range", "min (%s) is above max (%s). Swap them."),
  RETIRED_CODE("retired-code", "%s() has code %s, which is retired. %s"),
  RETIRED_ID(
      "retired-code", "%s() has the id %s, which belongs to the retired code %d. Use another id."),
  ID_FORMAT(
      "id-format",
      "The idFormat \"%s\" must be one line of text around one %%d, %%x or %%X, such as \"STO-%%04d\". Write %%%% for a percent sign."),
  BAD_ID("bad-id", "The id of %s() has a control character, or a space at one end. Remove it."),
  DUPLICATE_ID("duplicate-id", "%s has the id %s, which %s already has. Change one of them."),
  HTTP_STATUS("http-status", "%s() has HTTP status %d, which is no error. Use 400 to 599."),
  DOCS_URL("docs-url", "The docs URL %s."),

  BLANK_MESSAGE("blank-message", "%s has a blank message. Say what went wrong."),
  MALFORMED_PLACEHOLDER("malformed-placeholder", "The message of %s %s."),
  UNKNOWN_PLACEHOLDER(
      "unknown-placeholder", "The message of %s has {%s}, which is not a parameter. %s"),
  SENSITIVE_CAUSE(
      "sensitive-cause",
      "%s is the cause, which every stack trace prints, so it cannot be @Sensitive. Remove the annotation, or move the parameter from last place."),
  SENSITIVE_GETTER(
      "sensitive-getter",
      "%s is @Sensitive, but its accessor %s() looks like a getter, which bean mappers such as Jackson write out. Rename the parameter so that it does not start with \"%s\"."),
  UNUSABLE_BASE("unusable-base", "%s cannot be the base: %s."),

  BASE_WITHOUT_CODE(
      "base-without-code",
      "%s has %s, but the constructor that errc calls takes no code. Give it one that takes the enum or an interface in implementing, with the message, the cause or both."),
  BASE_MESSAGE(
      "base-message",
      "%s has its own getMessage(), which the generated exception replaces. Set messageFormat to the same text, or give the base a constructor that takes the code."),
  BASE_WITHOUT_MESSAGE(
      "base-message",
      "%s is given only the code, so its getMessage() never shows the arguments of %s, or a text from the throw site. Add the constructor %1$s(%3$s)."),
  MESSAGE_FORMAT("message-format", "The messageFormat %s."),
  FORMAT_WITHOUT_MESSAGE(
      "no-message",
      "The messageFormat has no {message}, so getMessage() shows no error's text or arguments. Add it."),

  BAD_ENUM_NAME(
      "bad-name",
      "The enum cannot be named \"%s\". Set enumName to another simple name of a class."),
  UNUSABLE_INTERFACE("unusable-interface", "The enum cannot implement %s: %s."),
  UNIMPLEMENTED_METHOD(
      "unimplemented-method",
      "The enum has no %s, which %s declares. Give it a default body in an interface that extends both ErrorCode and %2$s, and list that one%s."),
  METHOD_CLASH("method-clash", "The enum would inherit %s from both %s and %s%s."),
  UNUSABLE_COMPANION("companion", "%s cannot be the companion: %s."),
  COMPANION_MEMBER("companion", "The enum cannot take over %s: %s."),
  COMPANION_IGNORED("companion-ignored", "The enum does not get %s. %s."),
  STRAY_SELF(
      "stray-self",
      "%s has @Self, but is no domain's companion. Add companion = %<s.class to @ErrorDomain."),
  BAD_CONSTANT(
      "bad-name",
      "A constant cannot be named \"%s\". Set constant to another Java name, with a letter or digit in it."),
  BAD_ATTRIBUTE("bad-attribute", "@%s cannot be an attribute: %s."),
  MISSING_ATTRIBUTE(
      "missing-attribute",
      "%s() has no @%s, which this domain uses. Add it here, put one on the interface, or give its value a default."),

  NOT_A_CONDITION(
      "not-a-condition",
      "%s is not a condition. Use an interface that has @Condition and is nested in an @ErrorConditions interface."),
  MISSING_CONDITION(
      "not-a-condition",
      "%s has no @Condition. Add @Condition(message = ...), or move it out of %s."),
  NOT_A_CONDITION_SET(
      "not-a-condition",
      "%s is not a set of conditions. Use an interface that has @ErrorConditions."),
  NOT_A_DOMAIN("not-a-domain", "%s is not a domain. Use an interface that has @ErrorDomain."),
  UNKNOWN_ERROR("unknown-error", "%s has no error %s. %s"),
  FOREIGN_PARENT(
      "foreign-parent",
      "The codes that %s takes in do not match %s, which is generated without knowing of them. Declare both in one interface, or name the condition on the errors."),

  BAD_DOMAIN_NAME(
      "bad-name",
      "\"%s\" is not a domain name. Set name to lower-case ASCII letters, digits, dots and hyphens, with a letter first."),
  BAD_NAME(
      "bad-name", "\"%s\" gives no Java name. Use an identifier with a letter or digit in it."),
  UNWRITABLE_NAME(
      "bad-name",
      "The file name %s cannot be written in this JVM's locale. Build under a UTF-8 locale, or use an ASCII name."),
  OVERLOAD(
      "overload",
      "%s() is overloaded, but an error is known by its name alone. Rename one of the methods."),
  NAME_CLASH(
      "name-clash",
      "%s and %s differ at most in case and underscores, so their generated names clash. Rename one of them."),
  SUBTYPE_CLASH(
      "name-clash", "The subtype of %s() would be named %s, as is %s. Rename the method."),
  NAME_TAKEN("name-taken", "%s would generate %s, a name that %s has taken. %s"),
  DUPLICATE_DOMAIN(
      "duplicate-domain", "%s and %s are both named \"%s\". Set another name on one of them."),

  COMPILED_NAMESAKE(
      "duplicate-domain",
      "%s and %s are both named \"%s\". Set another name on one of them. If the second was moved or deleted, run a clean build."),
  HIDDEN_PARAMETER(
      "hidden-type",
      "errc reads the type of %s as %s, but Java will read its name as the generated type that hides it. Write the qualified name of the one you mean."),
  HIDDEN_TYPE(
      "hidden-type",
      "%s generates %s, which hides %s in this package: a catch or a variable of that name now means the generated type. Set another %s."),

  LISTED_TWICE("duplicate-domain", "%s is listed twice. Remove one."),
  CATALOG_ID("duplicate-id", "The id %s belongs to both %s and %s. Change one of them.%s"),
  CATALOG_CODE(
      "catalog-code",
      "Code %s is taken by both %s and %s. Change one of them, or drop uniqueCodes.%s"),
  CATALOG_RANGE(
      "catalog-range", "In this catalog, %s overlaps %s. Change one of them, or drop uniqueCodes."),

  UNLOCKED(
      "unlocked",
      "%s is not in %s yet. Compile with -Aerrc.updateLock=true (in Gradle, run updateErrcLocks), and commit the file."),
  CONDITION_OFF_THE_PATH(
      "class-path",
      "%s names a condition that is not on the class path, or that extends one which is not. The catalog's page and exports leave that condition out. Add its library to this compile, and list its @ErrorConditions interface in the catalog's conditions."),
  ORPHANED_LOCK(
      "unlocked",
      "%s gets the new lock %s, while the interface of %s is gone. If it is that domain renamed, its ids have changed: set name to the old one, and delete any new lock. If not, delete the old lock, or move it to the module that has its domain now. Then compile with -Aerrc.updateLock=true (in Gradle, run updateErrcLocks), and commit the files."),
  LOCK_ANSWER(
      "unlocked",
      "%s now has the kind and HTTP status %s, but %s says %s, and clients may retry by those. If you mean it, compile with -Aerrc.updateLock=true (in Gradle, run updateErrcLocks), and commit the file."),
  LOCK_RENUMBERED(
      "lock-renumbered",
      "%s has code %d, but %s gives %s code %d. Restore that code, or for a deliberate break edit the lock."),
  LOCK_ALIAS_TAKEN(
      "lock-renumbered",
      "%s has the alias %s, which %s gives to code %d. Remove the alias, or for a deliberate break edit the lock."),
  LOCK_REASSIGNED(
      "lock-reassigned",
      "%s has code %d, which %s gives to %s. If this is a rename, add aliases = \"%s\". If not, give it a new code."),
  LOCK_REMOVED("lock-removed", "%s, code %d in %s, is gone. Restore it, or add %d to retired."),
  LOCK_ALIAS_REMOVED(
      "lock-removed",
      "%s no longer has the name %s, which %s lists. Add it to aliases, or for a deliberate break edit the lock."),
  LOCK_REVIVED(
      "lock-retired", "Code %d is retired in %s. Keep %d in retired, and give no error that code."),
  LOCK_RETIRED_KEY("lock-retired", "%s has the %s, which %s gives to the retired %s. Use another."),
  LOCK_KEY_TAKEN(
      "lock-reassigned",
      "%s has the %s, which %s gives to %s. A name and an id are looked up alike, so use another."),
  LOCK_UNMARKED(
      "lock-changed",
      "The parameter %s is @Sensitive in %s. Restore the annotation, or for a deliberate break edit the lock."),
  LOCK_CHANGED(
      "lock-changed",
      "%s has %s, but %s says %s. Restore that, or for a deliberate break edit the lock."),
  LOCK_DOMAIN_RENAMED(
      "lock-changed",
      "%s is now named \"%s\", but its lock is %s. Restore the name, or for a deliberate break rename the lock."),
  LOCK_CONFLICT(
      "lock-damaged",
      "%s:%d has a merge conflict. Keep the lines of both sides, and delete the markers."),
  LOCK_DAMAGED(
      "lock-damaged",
      "%s:%d is damaged: %s. Mend the line, or restore the file from version control."),
  LOCK_FORMAT(
      "lock-format", "%s:%d has format %d, and this errc reads up to format %d. Upgrade errc."),

  BAD_LOCALE("bad-locale", "\"%s\" is not a language tag. Use one such as \"de\" or \"pt-BR\"."),
  REPEATED_LOCALE("bad-locale", "The locale %s is listed twice. Remove one."),
  MISSING_TRANSLATION(
      "missing-translation",
      "%s is not %s. Create it, or say where the resources are with -Aerrc.resources=DIR."),
  LEGACY_CODE_PAGE(
      "encoding",
      "%s:%d is not UTF-8. It was probably saved in a legacy code page, and its text would be garbled. Save the file as UTF-8."),
  STRAY_BYTE(
      "encoding",
      "%s:%d has a byte that is not UTF-8, though the rest of the file is. Type the damaged letter again, and save the file as UTF-8."),
  UNKNOWN_KEY("unknown-key", "%s has the unknown key %s. %s"),
  DUPLICATE_KEY("duplicate-key", "%s translates %s, as line %d does. Delete one of them."),
  BAD_ESCAPE(
      "bad-escape",
      "%s, the translation of %s, has a \\u without four hex digits. Complete it, or write \\\\ for a backslash."),
  UNTRANSLATED(
      "untranslated",
      "%s has no text for %s. Add the missing keys; until then, the declared text shows."),
  DROPPED_PLACEHOLDER(
      "dropped-placeholder",
      "%s drops %s. Put each back, unless the language reads better without it."),

  EXPORT_NAME(
      "export-name", "The export cannot name %s, because %s does not allow the name %s. %s"),
  EXPORT_CLASH("export-name", "In %s, both %s and %s would be named %s. %s"),
  EXPORT_ALIAS(
      "export-alias",
      "The header leaves out the alias %s of %s, because %s is %s in C++. Use the error's own name there."),
  EXPORT_FILE("export-name", "%s and %s would both be copied to %s. Set prefix on one of them."),
  NO_PARAMETER_NAMES(
      "export-parameters",
      "TypeScript needs the names of the parameters of %s, but %s is not beside its classes, or is damaged or outdated. Keep that file in the jar, or compile the domain with -parameters."),

  OPTION("option", "The option -A%s %s"),
  TOO_MANY_ERRORS(
      "limit",
      "%s has %,d errors, and a domain holds at most %,d%s. Split it into several under one @ErrorCatalog."),
  TOO_MANY("limit", "%s has %,d %s, and the limit is %,d. %s"),
  TEXT_TOO_LONG(
      "limit", "This text takes %,d bytes, and a class file holds at most 65,535. Shorten it."),
  FILE_NAME_TOO_LONG(
      "limit", "The file name %s takes %d bytes, and file systems allow 255. Shorten the name."),

  OLD_TARGET(
      "old-target",
      "errc generates code for Java 8 or later, and this compile is for Java %s. Compile with --release 8 or later."),
  NO_SOURCE(
      "no-source",
      "%s was given to the compiler as a class, which lacks its parameters' names and comments. Compile its source, or run a clean build."),
  STALE_OUTPUT(
      "stale-output",
      "An outdated %s from an earlier build is among the compiler's inputs. Delete it, or run a clean build."),
  IO_FAILURE("io", "Cannot %s: %s. Check the path and its permissions."),
  INTERNAL("internal", "errc failed on %s. Please report this, with the declaration: %s");

  private final String tag;
  private final String format;

  Mistake(String tag, String format) {
    this.tag = tag;
    this.format = format;
  }

  public String tag() {
    return "errc:" + tag;
  }

  public boolean isWarning() {
    return switch (this) {
      case ZERO,
          BASE_WITHOUT_CODE,
          BASE_MESSAGE,
          BASE_WITHOUT_MESSAGE,
          FORMAT_WITHOUT_MESSAGE,
          HIDDEN_TYPE,
          HIDDEN_PARAMETER,
          CONDITION_OFF_THE_PATH,
          ORPHANED_LOCK,
          LEGACY_CODE_PAGE,
          STRAY_BYTE,
          SENSITIVE_GETTER,
          FOREIGN_PARENT,
          EXPORT_ALIAS,
          UNLOCKED,
          STRAY_SELF,
          COMPANION_IGNORED,
          LOCK_ANSWER,
          UNTRANSLATED,
          DROPPED_PLACEHOLDER ->
          true;
      default -> false;
    };
  }

  String text(Object... arguments) {
    return "[" + tag() + "] " + String.format(Locale.ROOT, format, arguments);
  }
}
