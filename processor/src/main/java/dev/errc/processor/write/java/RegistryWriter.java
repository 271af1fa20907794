package dev.errc.processor.write.java;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import dev.errc.ErrorRegistry;
import dev.errc.processor.model.Catalog;
import dev.errc.processor.write.SourceFile;

/** Writes the class that holds a catalog's registry. */
final class RegistryWriter {
  private RegistryWriter() {}

  static SourceFile write(Catalog catalog) {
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
            .build();
    return SourceText.of(type, catalog.origin());
  }
}
