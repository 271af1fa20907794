package dev.errc.processor.read;

import dev.errc.ErrorKind;
import dev.errc.annotation.Error;
import dev.errc.processor.model.ConditionName;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Findings;
import dev.errc.processor.model.Mistake;
import dev.errc.processor.model.Names;
import dev.errc.processor.model.Parameter;
import dev.errc.processor.model.Site;
import dev.errc.processor.model.Text;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/** Reads the {@code @Error} methods of one domain. */
final class ErrorReader {
  private final Compilation compilation;
  private final ParameterReader parameters;
  private final ConditionResolver conditions;
  private final Findings findings;
  private final Set<String> lintToSuppress;

  ErrorReader(
      Compilation compilation,
      ParameterReader parameters,
      Findings findings,
      Set<String> lintToSuppress) {
    this.compilation = compilation;
    this.parameters = parameters;
    this.conditions = new ConditionResolver(compilation, findings, lintToSuppress);
    this.findings = findings;
    this.lintToSuppress = lintToSuppress;
  }

  /** The error, or nothing if its code is not known. */
  Optional<DeclaredError> read(ExecutableElement method) {
    AnnotationValues attributes = AnnotationValues.of(method, Error.class, findings);
    Site site = attributes.site();
    String name = method.getSimpleName().toString();
    checkShape(method, name);
    compilation.noteUse(method, lintToSuppress);

    Optional<Integer> code = attributes.valueAt(site.at("code"), Integer.class);
    Optional<Text> message = attributes.textAt(site.at("message"));
    if (code.isEmpty() || message.isEmpty()) {
      return Optional.empty(); // Either a finding or the compiler says what is missing.
    }
    Set<ConditionName> equivalents = new LinkedHashSet<>();
    for (Site item : site.items("conditions")) {
      attributes
          .typeAt(item)
          .ifPresent(literal -> equivalents.addAll(conditions.withParents(literal, item)));
    }
    List<Text> aliases = new ArrayList<>();
    for (Text alias : attributes.strings("aliases")) {
      aliases.add(new Text(Names.constant(alias.value()), alias.site()));
    }
    // Loops and not streams, which cost a large compile more than the work that they would do.
    List<Parameter> declared = new ArrayList<>();
    for (VariableElement parameter : method.getParameters()) {
      declared.add(parameters.read(parameter));
    }
    return Optional.of(
        new DeclaredError(
            site,
            name,
            Names.constant(name),
            code.get(),
            message.get().value(),
            attributes.kindAt(site.at("kind")).orElse(ErrorKind.UNKNOWN),
            List.copyOf(equivalents),
            attributes.string("help"),
            attributes.string("id"),
            List.copyOf(aliases),
            attributes.get("stackTrace", Boolean.class, true),
            attributes.get("httpStatus", Integer.class, 0),
            List.copyOf(declared),
            method.isVarArgs(),
            DocReader.read(compilation, method)));
  }

  private void checkShape(ExecutableElement method, String name) {
    if (method.getReturnType().getKind() != TypeKind.VOID) {
      findings.add(Mistake.RETURN_TYPE, Site.of(method), name, method.getReturnType());
    }
    if (!method.getThrownTypes().isEmpty()) {
      findings.add(Mistake.METHOD_THROWS, Site.of(method), name);
    }
    if (!method.getTypeParameters().isEmpty()) {
      findings.add(Mistake.TYPE_PARAMETERS, Site.of(method), name + "()");
    }
  }
}
