package dev.errc.processor.check.companion;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import dev.errc.ErrorCode;
import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import dev.errc.processor.model.Companion;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Site;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;

/** Checks the fields of a companion. */
final class CompanionFieldCheck {
  private final Compilation compilation;
  private final Domain domain;
  private final IgnoredMemberCheck ignored;
  private final Findings findings;

  /** The type of each thing that a {@code @Self} field can hold, by its name. */
  private final Map<String, TypeMirror> sources = new LinkedHashMap<>();

  private final Set<String> constants = new HashSet<>();

  CompanionFieldCheck(
      Compilation compilation, Domain domain, IgnoredMemberCheck ignored, Findings findings) {
    this.ignored = ignored;
    this.compilation = compilation;
    this.domain = domain;
    this.findings = findings;
    List<ExecutableElement> getters =
        Compilation.instanceMethods(compilation.typeOf(ErrorCode.class));
    for (String source : Companion.Field.SOURCES) {
      getters.stream()
          .filter(getter -> getter.getSimpleName().contentEquals(source))
          .forEach(getter -> sources.put(source, getter.getReturnType()));
    }
    domain
        .enumShape()
        .attributes()
        .forEach(attribute -> sources.put(attribute.name(), attribute.type()));
    for (DeclaredError error : domain.errors()) {
      constants.add(error.constant());
      error.aliases().forEach(alias -> constants.add(alias.value()));
    }
  }

  /** Gives those that the enum can have. */
  List<Companion.Field> check(Companion companion) {
    List<Companion.Field> usable = new ArrayList<>();
    for (Companion.Field field : companion.fields()) {
      objectionTo(field)
          .or(
              () ->
                  CompanionCheck.hiddenTypeIn(
                      compilation, domain, Stream.of(field.typed().parameter())))
          .ifPresentOrElse(
              reason ->
                  findings.add(
                      Mistake.COMPANION_MEMBER, Site.of(field.element()), field.name(), reason),
              () -> usable.add(field));
    }
    return List.copyOf(usable);
  }

  private Optional<String> objectionTo(Companion.Field field) {
    Set<Modifier> modifiers = field.element().getModifiers();
    String source = field.source();
    if (constants.contains(field.name())) {
      return Optional.of("a constant or an alias has that name. Rename the field");
    } else if (source == null) {
      return modifiers.contains(FINAL)
          ? Optional.empty()
          : Optional.of(
              ignored
                  .misspelledConstant(field.element())
                  .map(fix -> "no constant has that name. " + fix)
                  .orElse(
                      "two classes cannot share a field that changes. Make it final, or make it private and add methods for it"));
    } else if (modifiers.contains(STATIC) || modifiers.contains(PRIVATE)) {
      return Optional.of(
          "a @Self field is for callers to read on each constant. Remove "
              + (modifiers.contains(STATIC) ? "static" : "private"));
    }
    TypeMirror held = sources.get(source);
    if (held == null) {
      return Optional.of(
          "errc does not know what it should hold. Name one of "
              + String.join(", ", sources.keySet())
              + ", as in @Self(\"value\")");
    }
    return compilation.types().isAssignable(held, field.element().asType())
        ? Optional.empty()
        : Optional.of(
            "it cannot hold "
                + source
                + ", which is of type "
                + compilation.erasedName(held)
                + ". Give it that type");
  }
}
