package dev.errc.processor.check.catalog;

import dev.errc.annotation.Export;
import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import dev.errc.processor.model.Catalog;
import dev.errc.processor.model.ConditionSet;
import dev.errc.processor.model.DeclaredCondition;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.GeneratedName;
import dev.errc.processor.model.Origin;
import dev.errc.processor.model.Text;
import dev.errc.processor.model.export.CppNames;
import dev.errc.processor.model.export.Exports;
import dev.errc.processor.model.export.TypeScriptNames;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Checks that each name of a catalog can be written in the languages that it exports. The findings
 * point at the catalog, since a declaration may be in a jar.
 */
public final class ExportCheck {
  private static final String CPP = "C++";
  private static final String TYPESCRIPT = "TypeScript";
  private static final String RENAME_TYPE = "Set prefix or enumName on the declaration.";
  private static final String RENAME_MEMBER =
      "Rename it. An error can keep its old name in aliases.";
  private static final String RENAME_PACKAGE = "Rename the package.";

  private final Exports exports;
  private final Findings findings;

  private ExportCheck(Exports exports, Findings findings) {
    this.exports = exports;
    this.findings = findings;
  }

  public static void check(Catalog catalog, Findings findings) {
    ExportCheck check = new ExportCheck(catalog.exports(), findings);
    if (catalog.exports().languages().contains(Export.CPP)) {
      check.checkCpp(catalog.origin().packageName());
    }
    if (catalog.exports().languages().contains(Export.TYPESCRIPT)) {
      check.checkTypeScript();
      check.checkParameterNames();
    }
  }

  private void checkCpp(String catalogPackage) {
    CppScopes scopes = new CppScopes(catalogPackage);
    for (Exports.ExportedSet exported : exports.sets()) {
      ConditionSet set = exported.declared();
      scopes.declare(set.origin(), set.type(), CppNames.categoryOf(set.type()));
      Map<String, String> enumerators = new HashMap<>();
      for (DeclaredCondition condition : set.conditionsByName()) {
        String label = set.origin().simpleName() + "." + condition.simpleName();
        claimCpp(
            enumerators,
            "",
            CppNames.enumerator(condition.name().constant()),
            label,
            RENAME_MEMBER);
      }
    }
    for (Exports.ExportedDomain exported : exports.domains()) {
      Domain domain = exported.declared();
      scopes.declare(domain.origin(), domain.errc(), domain.category());
      checkEnumerators(domain);
    }
  }

  private void checkEnumerators(Domain domain) {
    Map<String, String> enumerators = new HashMap<>();
    List<DeclaredError> errors = domain.errorsByCode();
    for (DeclaredError error : errors) {
      claimCpp(
          enumerators,
          "",
          CppNames.enumerator(error.constant()),
          label(domain, error),
          RENAME_MEMBER);
    }
    // An alias may be how a name that C++ refuses was mended, so it only warns.
    for (DeclaredError error : errors) {
      String label = label(domain, error);
      for (Text alias : error.aliases()) {
        String name = CppNames.enumerator(alias.value());
        String owner = enumerators.computeIfAbsent(name, free -> label);
        if (!CppNames.isIdentifier(name) || !owner.equals(label)) {
          String fault = owner.equals(label) ? "no legal name" : "the name of " + owner;
          findings.add(Mistake.EXPORT_ALIAS, exports.site(), alias.value(), label, name, fault);
        }
      }
    }
  }

  private void checkTypeScript() {
    Map<String, String> module = new HashMap<>();
    TypeScriptNames.TAKEN.forEach(name -> module.put(name, "a part of every module"));
    for (Exports.ExportedSet set : exports.sets()) {
      claimTypeScript(module, set.declared().origin(), List.of(set.declared().type()));
    }
    for (Exports.ExportedDomain exported : exports.domains()) {
      Domain domain = exported.declared();
      claimTypeScript(
          module,
          domain.origin(),
          List.of(domain.errc(), domain.category(), TypeScriptNames.problemOf(domain)));
    }
  }

  private void checkParameterNames() {
    for (Exports.ExportedDomain exported : exports.domains()) {
      if (!exported.errors().stream()
          .flatMap(error -> error.arguments().stream())
          .allMatch(Exports.ExportedArgument::isNamed)) {
        Domain domain = exported.declared();
        findings.add(
            Mistake.NO_PARAMETER_NAMES,
            exported.site(),
            domain.origin().qualifiedName(),
            domain.jsonPath());
      }
    }
  }

  /** It stops at the first finding, because one new prefix mends all of a declaration's names. */
  private void claimTypeScript(
      Map<String, String> module, Origin origin, List<GeneratedName> types) {
    for (GeneratedName type : types) {
      String name = type.simpleName();
      String label = "a type of " + origin.qualifiedName();
      String owner = module.putIfAbsent(name, label);
      if (!TypeScriptNames.isUsable(name)) {
        findings.add(
            Mistake.EXPORT_NAME,
            exports.site(),
            origin.qualifiedName(),
            TYPESCRIPT,
            name,
            "Set prefix or enumName to a name that starts with a capital, and has only letters and digits.");
        return;
      } else if (owner != null) {
        findings.add(
            Mistake.EXPORT_CLASH, exports.site(), TYPESCRIPT, owner, label, name, RENAME_TYPE);
        return;
      }
    }
  }

  /**
   * Gives a name in a scope to what the label describes, or else adds a finding and gives false.
   */
  private boolean claimCpp(
      Map<String, String> owners, String scope, String name, String label, String advice) {
    String owner = owners.putIfAbsent(scope + name, label);
    if (owner == null && !CppNames.isIdentifier(name)) {
      findings.add(Mistake.EXPORT_NAME, exports.site(), label, CPP, name, advice);
      return false;
    } else if (owner != null && !owner.equals(label)) {
      findings.add(Mistake.EXPORT_CLASH, exports.site(), CPP, owner, label, scope + name, advice);
      return false;
    }
    return true;
  }

  private static String label(Domain domain, DeclaredError error) {
    return domain.origin().simpleName() + "." + error.label();
  }

  /** The namespaces of one header, and what each of them declares. */
  private final class CppScopes {
    private final String catalogPackage;
    private final Map<String, String> owners = new HashMap<>();

    CppScopes(String catalogPackage) {
      this.catalogPackage = catalogPackage;
      for (String name : List.of("ErrorKind", "ErrorKindCategory", "error_kind_category")) {
        owners.put("dev::errc::" + name, "a part of every header");
      }
      open(catalogPackage);
    }

    /** A declaration's names are in its own namespace, and are repeated in the catalog's. */
    void declare(Origin origin, GeneratedName type, GeneratedName category) {
      List<String> names =
          List.of(CppNames.type(type), CppNames.type(category), CppNames.accessor(category));
      for (String packageName : List.of(origin.packageName(), catalogPackage)) {
        String scope = open(packageName);
        for (int i = 0; i < names.size(); i++) {
          String label = (i == 0 ? "the enum of " : "the category of ") + origin.qualifiedName();
          if (!claimCpp(owners, scope, names.get(i), label, RENAME_TYPE)) {
            return;
          }
        }
      }
    }

    /** Claims the namespaces of a package, and gives the start of the names in it. */
    private String open(String packageName) {
      String scope = "";
      for (String part : CppNames.namespaceParts(packageName)) {
        claimCpp(owners, scope, part, "a package", RENAME_PACKAGE);
        scope += part + "::";
      }
      for (String function : List.of("make_error_code", "make_error_condition")) {
        owners.putIfAbsent(scope + function, "a part of every header");
      }
      return scope;
    }
  }
}
