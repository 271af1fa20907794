package dev.errc.processor.check.translation;

import dev.errc.internal.text.Template;
import dev.errc.internal.translation.LocaleFallbacks;
import dev.errc.internal.translation.TranslationFile;
import dev.errc.processor.check.common.MessageCheck;
import dev.errc.processor.diagnostic.Advice;
import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import dev.errc.processor.diagnostic.Suggestions;
import dev.errc.processor.model.ConditionSet;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Names;
import dev.errc.processor.model.Site;
import dev.errc.processor.model.Translation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Checks translations against what they translate. */
public final class TranslationCheck {
  /** An error or a condition. */
  private record Subject(
      Site site,
      String name,
      String constant,
      String label,
      String message,
      List<String> parameters,
      boolean hasHelp) {}

  private static final int NAMED_IN_A_WARNING = 10;

  private final List<Subject> subjects;
  private final Map<String, Subject> byKey = new LinkedHashMap<>();
  private final Suggestions suggestions = new Suggestions();
  private final Findings findings;

  private TranslationCheck(List<Subject> subjects, Findings findings) {
    this.subjects = subjects;
    this.findings = findings;
    for (Subject subject : subjects) {
      byKey.putIfAbsent(subject.name, subject);
      byKey.putIfAbsent(subject.constant, subject);
    }
  }

  public static void checkErrors(Domain domain, List<Translation> translations, Findings findings) {
    List<Subject> subjects =
        domain.errors().stream()
            .map(
                error ->
                    new Subject(
                        error.site(),
                        // At run time, only the constant is there to find a key by.
                        error.isNamedAfterItsMethod() ? error.method() : error.constant(),
                        error.constant(),
                        error.label(),
                        error.message(),
                        error.parameterNames(),
                        !error.help().isBlank()))
            .toList();
    new TranslationCheck(subjects, findings).check(translations);
  }

  public static void checkConditions(
      ConditionSet set, List<Translation> translations, Findings findings) {
    List<Subject> subjects =
        set.conditions().stream()
            .map(
                condition ->
                    new Subject(
                        condition.site(),
                        condition.simpleName(),
                        condition.name().constant(),
                        condition.simpleName(),
                        condition.message(),
                        List.of(),
                        false))
            .toList();
    new TranslationCheck(subjects, findings).check(translations);
  }

  private void check(List<Translation> listed) {
    Set<Locale> seen = new HashSet<>();
    Map<Locale, Translation> files = new LinkedHashMap<>();
    Map<Locale, Set<Subject>> translated = new HashMap<>();
    for (Translation translation : listed) {
      Locale locale = translation.locale();
      Site site = translation.site();
      if (locale == null || !seen.add(locale)) {
        findings.add(
            locale == null ? Mistake.BAD_LOCALE : Mistake.REPEATED_LOCALE,
            site,
            translation.tag().value());
      } else if (translation.content() instanceof Translation.Missing missing) {
        findings.add(
            Mistake.MISSING_TRANSLATION,
            site,
            translation.file(),
            missing.searched().isEmpty() ? "among the resources" : "in " + missing.searched());
      } else if (translation.content() instanceof Translation.Unreadable unreadable) {
        findings.add(Mistake.IO_FAILURE, site, "read " + translation.file(), unreadable.failure());
      } else if (translation.content() instanceof Translation.Found found) {
        EncodingCheck.check(translation, found.bytes(), findings);
        files.put(locale, translation);
        translated.put(locale, checkEntries(translation, found.entries()));
      }
    }
    files.forEach((locale, file) -> checkComplete(file, locale, translated));
  }

  private void checkComplete(
      Translation translation, Locale own, Map<Locale, Set<Subject>> translated) {
    // A regional file needs only what differs from the files that it falls back to.
    Set<Subject> missing = new LinkedHashSet<>(subjects);
    LocaleFallbacks.of(own, translated.keySet())
        .forEach(locale -> missing.removeAll(translated.getOrDefault(locale, Set.of())));
    missing.removeIf(subject -> findings.isSuppressed(Mistake.UNTRANSLATED, subject.site));
    warn(Mistake.UNTRANSLATED, translation, missing.stream().map(Subject::label).toList());
  }

  /** Gives the subjects whose message the file has. */
  private Set<Subject> checkEntries(Translation translation, List<TranslationFile.Entry> entries) {
    Set<Subject> translated = new HashSet<>();
    Map<String, Integer> firstLines = new HashMap<>();
    List<String> dropped = new ArrayList<>();
    for (TranslationFile.Entry entry : entries) {
      Site site = translation.site();
      String place = translation.file() + ":" + entry.line();
      boolean isHelp = entry.key().endsWith(TranslationFile.HELP);
      String name = Names.without(entry.key(), TranslationFile.HELP);
      Subject subject = byKey.get(name);
      if (subject == null || (isHelp && !subject.hasHelp)) {
        String advice =
            subject == null
                ? suggestions.forName(
                    name,
                    byKey.keySet(),
                    "Use a declared name or its constant, or delete the line.")
                : subject.label + " declares no help. Declare one, or delete the line.";
        findings.add(Mistake.UNKNOWN_KEY, site, place, entry.key(), advice);
        continue;
      }
      String what = (isHelp ? "the help of " : "") + subject.label;
      Integer firstLine = firstLines.putIfAbsent(what, entry.line());
      String text = entry.text();
      if (firstLine != null) {
        findings.add(Mistake.DUPLICATE_KEY, site, place, what, firstLine);
      } else if (text == null) {
        findings.add(Mistake.BAD_ESCAPE, site, place, what);
      } else if (!isHelp && !text.isBlank()) {
        MessageCheck.check(
            text, subject.parameters, subject.label + " in " + place, site, findings);
        for (String lost : droppedFrom(subject.message, text)) {
          if (!findings.isSuppressed(Mistake.DROPPED_PLACEHOLDER, subject.site)) {
            dropped.add("{" + lost + "} from " + subject.label + " on line " + entry.line());
          }
        }
      }
      if (!isHelp && (text == null || !text.isBlank())) {
        translated.add(subject);
      }
    }
    warn(Mistake.DROPPED_PLACEHOLDER, translation, dropped);
    return translated;
  }

  private static Set<String> droppedFrom(String declared, String translated) {
    try {
      Set<String> dropped = new LinkedHashSet<>(Template.parse(declared).placeholders());
      Template.parse(translated).placeholders().forEach(dropped::remove);
      return dropped;
    } catch (IllegalArgumentException alreadyAFinding) {
      return Set.of();
    }
  }

  private void warn(Mistake mistake, Translation translation, List<String> items) {
    if (!items.isEmpty()) {
      findings.add(
          mistake,
          translation.site(),
          translation.file(),
          Advice.firstOf(items, NAMED_IN_A_WARNING));
    }
  }
}
