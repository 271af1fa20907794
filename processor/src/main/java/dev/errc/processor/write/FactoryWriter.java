package dev.errc.processor.write;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.SEALED;

import com.palantir.javapoet.TypeSpec;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Names;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Writes a static factory for each error of a domain without subtypes. */
record FactoryWriter(Domain domain, Scope scope, ErrorMembers members, MemberText text) {
  /**
   * The private subclass of errors without a stack trace, which is captured before fields are set.
   */
  static final String UNTRACED = "Untraced";

  private static final Pattern SWITCH_PART = Pattern.compile("dispatch\\d+");

  /**
   * Writes the factories of the exception class, and gives the switch that creates it by number.
   */
  Switch addTo(TypeSpec.Builder type) {
    String self = scope.of(domain.exception()).canonicalName();
    Switch creation = new Switch("new " + self + "(details)");
    Set<String> inherited = new HashSet<>(domain.base().methods());
    inherited.addAll(ErrorMembers.SERIALIZATION_HOOKS);
    inherited.addAll(List.of("dispatch", "errorArgument"));
    for (DeclaredError error : domain.errors()) {
      // Names of errors never differ in underscores alone, and only parts of switches end in a
      // number.
      boolean clashes =
          inherited.contains(error.method()) || SWITCH_PART.matcher(error.method()).matches();
      String name = clashes ? Names.claim(error.method() + "_", inherited) : error.method();
      ErrorMembers.Maker maker = members.maker(error, false);
      text.doc(
              Javadoc.summary(error)
                  + "\n\n"
                  + maker.tags()
                  + "@return the exception"
                  + Javadoc.deprecation(error.doc()))
          .annotations(scope.deprecation(error.doc()))
          .annotations(maker.annotations())
          .method(
              "public static " + self + " " + name + "(" + maker.parameters() + ")",
              "return "
                  + "new "
                  + (error.stackTrace() ? self : UNTRACED)
                  + "("
                  + maker.details()
                  + ")");
      if (!error.stackTrace()) {
        creation.add(error.code(), "new " + UNTRACED + "(details)", 0);
      }
    }
    type.addModifiers(creation.isEmpty() ? FINAL : SEALED);
    if (!creation.isEmpty()) {
      members.openSubclass(text.doc("An error that captures no stack trace."), "private", UNTRACED);
      members.addDetailsConstructor(text, UNTRACED);
      members.addNoStackTrace(text);
      text.close();
    }
    return creation;
  }
}
