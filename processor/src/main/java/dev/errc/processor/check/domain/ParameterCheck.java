package dev.errc.processor.check.domain;

import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import dev.errc.processor.model.Parameter;
import dev.errc.processor.model.Site;
import dev.errc.spi.ErrorDetails;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.TypeElement;

/** Checks that generated code can name the types of one domain's parameters. */
final class ParameterCheck {
  private final Compilation compilation;
  private final String packageName;
  private final Findings findings;

  /** Most parameters share a few types. */
  private final Map<TypeElement, Boolean> isVisible = new HashMap<>();

  ParameterCheck(Compilation compilation, String packageName, Findings findings) {
    this.compilation = compilation;
    this.packageName = packageName;
    this.findings = findings;
  }

  /** Gives the parameters, with {@code Object} in place of each type that cannot be used. */
  List<Parameter> check(List<Parameter> parameters) {
    List<Parameter> usable = new ArrayList<>();
    for (Parameter parameter : parameters) {
      usable.add(
          isUsable(parameter)
              ? parameter
              : parameter.as(compilation.typeOf(Object.class).asType()));
    }
    return List.copyOf(usable);
  }

  private boolean isUsable(Parameter parameter) {
    Site site = parameter.site();
    int errorsBefore = findings.errorCount();
    for (String namesake : parameter.namesakes()) {
      if (compilation.trees().namesLoosely(site.element(), namesake)) {
        findings.add(Mistake.HIDDEN_PARAMETER, site, parameter.name(), namesake);
      }
    }
    for (TypeElement type : parameter.namedTypes()) {
      if (!isVisible.computeIfAbsent(type, first -> compilation.isVisible(type, packageName))) {
        findings.add(
            Mistake.INACCESSIBLE, site, type.getQualifiedName(), "package-private or public");
      }
    }
    if (parameter.typeName().equals(ErrorDetails.class.getName())) {
      findings.add(Mistake.DETAILS_PARAMETER, site, parameter.name());
    }
    return findings.errorCount() == errorsBefore;
  }
}
