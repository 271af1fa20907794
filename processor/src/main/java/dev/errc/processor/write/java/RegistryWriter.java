package dev.errc.processor.write.java;

import static java.util.stream.Collectors.joining;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import dev.errc.ErrorRegistry;
import dev.errc.processor.model.Catalog;
import dev.errc.processor.write.SourceFile;
import java.util.Set;

/** Writes the class that holds a catalog's registry. */
final class RegistryWriter {
  private RegistryWriter() {}

  static SourceFile write(Catalog catalog) {
    TypeNames names = new TypeNames(catalog, Set.of());
    String categories =
        catalog.members().stream()
            .map(member -> "\n" + names.of(member.domain().category()) + ".INSTANCE")
            .collect(joining(","));
    TypeSpec type =
        Specs.topLevel(
                TypeSpec.classBuilder(catalog.registry().simpleName()),
                catalog.origin(),
                "Domains that ship together.")
            .addModifiers(FINAL)
            .addField(
                FieldSpec.builder(ErrorRegistry.class, "INSTANCE", PUBLIC, STATIC, FINAL)
                    .addJavadoc("The categories of the listed domains.")
                    .initializer("$L.of($>$>$L$<$<)", names.of(ErrorRegistry.class), categories)
                    .build())
            .addMethod(Specs.UNUSED_CONSTRUCTOR)
            .build();
    return JavaPrinter.print(type, names);
  }
}
