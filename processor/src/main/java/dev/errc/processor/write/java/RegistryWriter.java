package dev.errc.processor.write.java;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.errc.ErrorRegistry;
import dev.errc.processor.model.Catalog;
import dev.errc.processor.model.ConditionSet;
import dev.errc.processor.model.export.Exports.ExportedSet;
import dev.errc.processor.write.SourceFile;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import org.jspecify.annotations.Nullable;

/** Writes the class that holds a catalog's registry. */
final class RegistryWriter {
  private RegistryWriter() {}

  static SourceFile write(Catalog catalog, Target target) {
    CodeBlock categories =
        catalog.members().stream()
            .map(
                member ->
                    CodeBlock.of("\n$T.INSTANCE", Specs.className(member.domain().category())))
            .collect(CodeBlock.joining(","));
    TypeSpec type =
        Specs.topLevel(
                TypeSpec.classBuilder(catalog.registry().simpleName()),
                catalog.origin(),
                "Domains that ship together.")
            .addModifiers(FINAL)
            .addField(
                FieldSpec.builder(ErrorRegistry.class, "INSTANCE", PUBLIC, STATIC, FINAL)
                    .addJavadoc("The categories of the listed domains.")
                    .initializer("$T.of($>$>$L$<$<)", ErrorRegistry.class, categories)
                    .build())
            .addMethod(Specs.UNUSED_CONSTRUCTOR)
            .addMethods(exportedConditions(catalog))
            .build();
    return SourceText.of(type, target);
  }

  /**
   * Gradle skips a compile if no class refers to what has changed in another subproject. The
   * exports show the comments of conditions, so the registry refers to their enums.
   */
  private static List<MethodSpec> exportedConditions(Catalog catalog) {
    List<ConditionSet> sets =
        catalog.exports().sets().stream()
            .map(ExportedSet::declared)
            .filter(set -> set.origin().isPublic())
            // Another module need not let the catalog's see the enum.
            .filter(
                set ->
                    moduleOf(set.origin().element()).equals(moduleOf(catalog.origin().element())))
            .toList();
    if (sets.isEmpty()) {
      return List.of();
    }
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("exportedConditions")
            .addJavadoc("Never called. It tells a build tool what the exports depend on.\n\n")
            .addJavadoc("@return the enums of the exported conditions\n")
            .addModifiers(STATIC)
            .returns(Object[].class)
            .addStatement(
                "return new $T[] {$L}",
                Object.class,
                sets.stream()
                    .map(set -> CodeBlock.of("$T.class", Specs.className(set.type())))
                    .collect(CodeBlock.joining(",$W")));
    if (sets.stream().anyMatch(set -> !Specs.deprecation(set.origin().doc()).isEmpty())) {
      method.addAnnotation(Specs.suppress(List.of("deprecation", "removal")));
    }
    return List.of(method.build());
  }

  /** Empty outside a named module. */
  private static String moduleOf(@Nullable Element element) {
    if (element instanceof ModuleElement module) {
      return module.getQualifiedName().toString();
    }
    return element == null ? "" : moduleOf(element.getEnclosingElement());
  }
}
