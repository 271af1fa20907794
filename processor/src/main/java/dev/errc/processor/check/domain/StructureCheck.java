package dev.errc.processor.check.domain;

import dev.errc.processor.check.common.OriginCheck;
import dev.errc.processor.check.common.ReferenceCheck;
import dev.errc.processor.check.companion.CompanionCheck;
import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import dev.errc.processor.model.Attribute;
import dev.errc.processor.model.Base;
import dev.errc.processor.model.Companion;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.EnumShape;
import dev.errc.processor.model.Limits;
import dev.errc.processor.model.Names;
import dev.errc.processor.model.Origin;
import java.util.ArrayList;
import java.util.List;

/** Checks what a domain is built from: its methods, and the types that it names. */
public final class StructureCheck {
  private StructureCheck() {}

  /** Adds every mistake, and gives the domain without what generated code cannot use. */
  public static Domain check(Compilation compilation, Domain domain, Findings findings) {
    Origin origin = domain.origin();
    String enumName = origin.site().text("enumName");
    if (!enumName.isEmpty() && !Names.isEnumName(enumName) && !origin.isIncomplete()) {
      findings.add(Mistake.BAD_ENUM_NAME, origin.site().at("enumName"), enumName);
    }
    MethodCheck.check(compilation, origin, findings);
    List<DeclaredError> errors = checkErrors(compilation, domain, findings);

    EnumShape shape = InterfaceCheck.check(compilation, domain, findings);
    Base base = BaseCheck.check(compilation, domain, findings);
    List<Attribute> attributes =
        AttributeCheck.check(compilation, domain.withErrors(errors), findings);
    int errorsBefore = findings.errorCount();
    Companion companion = CompanionCheck.check(compilation, domain, findings);
    boolean companionIsWhole = findings.errorCount() == errorsBefore;
    // The enum must still compile, so it implements nothing if it would lack a method.
    if (!InheritedMethodCheck.check(compilation, domain, shape, findings)
        || !companionIsWhole
        || !shape.withAttributes(attributes).implemented().equals(shape.implemented())) {
      shape = shape.withInterfaces(List.of());
    }
    return domain.with(shape.withAttributes(attributes).withCompanion(companion), base, errors);
  }

  private static List<DeclaredError> checkErrors(
      Compilation compilation, Domain domain, Findings findings) {
    Limits limits = compilation.limits();
    Origin origin = domain.origin();
    if (domain.errors().size() > limits.errors()) {
      findings.add(
          Mistake.TOO_MANY_ERRORS,
          origin.site(),
          origin.simpleName(),
          domain.errors().size(),
          limits.errors(),
          limits.note());
      return List.of();
    }
    ParameterCheck parameters = new ParameterCheck(compilation, origin.packageName(), findings);
    List<DeclaredError> errors = new ArrayList<>();
    for (DeclaredError error : domain.errors()) {
      OriginCheck.checkTexts(error.site(), findings);
      String constant = error.site().text("constant");
      if (!constant.isEmpty() && !Names.isConstantName(constant) && !origin.isIncomplete()) {
        findings.add(Mistake.BAD_CONSTANT, error.site().at("constant"), constant);
      }
      errors.add(
          error.with(
              ReferenceCheck.usable(compilation, error.named(), findings),
              error.aliases(),
              parameters.check(error.parameters())));
    }
    return List.copyOf(errors);
  }
}
