package dev.errc;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.errc.spi.ErrorDetails;
import org.junit.jupiter.api.Test;

/** The rules of {@code docs/architecture.md} for the runtime's packages. */
class LayersTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(ErrorCode.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void theInnerPackagesKnowNothingOfTheApiAndFormNoCircle() {
    noClasses()
        .that()
        .resideInAPackage("dev.errc.internal.*..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.errc", "dev.errc.spi", "dev.errc.internal")
        .check(CLASSES);
    slices().matching("dev.errc.internal.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void nothingInsideKnowsTheSpi() {
    noClasses()
        .that()
        .resideInAPackage("dev.errc.internal..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.errc.spi")
        .check(CLASSES);
  }

  @Test
  void anErrorsStateIsPrivateAndNoStaticIsSetLater() {
    fields().that().areDeclaredIn(ErrorDetails.class).should().bePrivate().check(CLASSES);
    fields().that().areStatic().should().beFinal().check(CLASSES);
  }

  /** On Java 8, whatever names it may fail to load. */
  @Test
  void onlyTheTranslatorNamesResult() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(Result.class, ErrorTranslator.class)
        .should()
        .dependOnClassesThat(belongToAnyOf(Result.class))
        .check(CLASSES);
  }
}
