package dev.errc.processor.check;

import dev.errc.processor.diagnostic.Advice;
import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import dev.errc.processor.model.OptionNames;
import dev.errc.processor.model.Options;
import dev.errc.processor.model.Site;
import java.io.File;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks the {@code -Aerrc} options. A mistyped one is an error, because it turns a check off. */
final class OptionsCheck {
  private OptionsCheck() {}

  static void check(Options options, Findings findings) {
    options
        .given()
        .forEach(
            (name, value) ->
                faultOf(name, value, options)
                    .ifPresent(fault -> findings.add(Mistake.OPTION, Site.NOWHERE, name, fault)));
  }

  private static Optional<String> faultOf(String name, String value, Options options) {
    return switch (name) {
      case OptionNames.LOCK_DIR, OptionNames.EXPORT_DIR -> folderFault(value);
      case OptionNames.RESOURCES ->
          Stream.of(value.split(File.pathSeparator))
              .flatMap(folder -> folderFault(folder).stream())
              .findFirst();
      case OptionNames.UPDATE_LOCK -> updateFault(value, options);
      default ->
          Optional.of(
              "does not exist. "
                  + Advice.nearest(
                      name, OptionNames.ALL, "%s", "Use one of " + OptionNames.ALL + "."));
    };
  }

  private static Optional<String> folderFault(String value) {
    return Options.folder(value).isPresent()
        ? Optional.empty()
        : Optional.of("is \"" + value + "\". Use the path of a folder.");
  }

  private static Optional<String> updateFault(String value, Options options) {
    if (!options.updateLock() && !value.equalsIgnoreCase("false")) {
      return Optional.of("is \"" + value + "\". Use true or false.");
    }
    return options.updateLock() && !options.given().containsKey(OptionNames.LOCK_DIR)
        ? Optional.of("has nowhere to write. Add -Aerrc.lockDir=DIR.")
        : Optional.empty();
  }
}
