package dev.errc.processor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** The rules of {@code docs/architecture.md} for what belongs in which package. */
class StagesTest {
  private static final String ROOT = "dev.errc.processor";
  private static final JavaClasses CLASSES =
      new ClassFileImporter().importPath(Project.locationOf(ErrcProcessor.class));

  @Test
  void theStagesDoNotKnowEachOtherAndOnlyCheckingKnowsMistakes() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("entry")
        .definedBy(ROOT)
        .layer("read")
        .definedBy(ROOT + ".read..")
        .layer("check")
        .definedBy(ROOT + ".check..")
        .layer("write")
        .definedBy(ROOT + ".write..")
        .layer("diagnostic")
        .definedBy(ROOT + ".diagnostic..")
        .layer("compiler")
        .definedBy(ROOT + ".compiler..")
        .layer("model")
        .definedBy(ROOT + ".model..")
        .whereLayer("read")
        .mayOnlyAccessLayers("model", "compiler")
        .whereLayer("check")
        .mayOnlyAccessLayers("model", "compiler", "diagnostic")
        .whereLayer("write")
        .mayOnlyAccessLayers("model", "compiler")
        .whereLayer("diagnostic")
        .mayOnlyAccessLayers("model")
        .whereLayer("compiler")
        .mayOnlyAccessLayers("model")
        .whereLayer("model")
        .mayNotAccessAnyLayer()
        .ensureAllClassesAreContainedInArchitecture()
        .check(CLASSES);
  }

  @Test
  void noStaticFieldIsAssignedTwice() {
    fields().that().areStatic().should().beFinal().check(CLASSES);
  }
}
