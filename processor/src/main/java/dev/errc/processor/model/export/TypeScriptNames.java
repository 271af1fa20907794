package dev.errc.processor.model.export;

import dev.errc.processor.model.Domain;
import dev.errc.processor.model.GeneratedName;
import java.util.Set;

/** The names that declarations have in TypeScript, where they all share one module. */
public final class TypeScriptNames {
  /** What every module declares for itself, or takes from the language. */
  public static final Set<String> TAKEN =
      Set.of(
          "Array",
          "Category",
          "Condition",
          "ConditionRow",
          "Decoded",
          "DecodedViolation",
          "DomainRow",
          "ErrorKind",
          "ErrorRow",
          "Json",
          "KnownProblem",
          "Math",
          "NewerProblem",
          "Number",
          "Object",
          "String");

  private TypeScriptNames() {}

  /** The union of a domain's decoded problems, such as {@code StorageProblem}. */
  public static GeneratedName problemOf(Domain domain) {
    return domain.origin().generated("Problem");
  }

  /**
   * Whether the module can declare the name. Names that start in lower case are left to the
   * keywords, and to the module's own functions and tables.
   */
  public static boolean isUsable(String name) {
    String letters = name.replace('$', '_');
    return CppNames.isIdentifier(letters) && !name.matches("[a-z].*");
  }
}
