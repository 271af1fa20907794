package dev.errc.processor.write.java;

import static javax.lang.model.SourceVersion.RELEASE_17;
import static javax.lang.model.SourceVersion.RELEASE_8;

import dev.errc.processor.compiler.Annotations;
import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.model.Origin;
import dev.errc.spi.Generated;
import java.util.List;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** What the version of Java that a declaration is compiled for allows in its generated code. */
record Target(Compilation compilation, Origin origin) {
  /** Whether there are switch expressions, arrows in switches, and patterns in instanceof. */
  boolean hasJava17Syntax() {
    return compilation.sourceVersion().compareTo(RELEASE_17) >= 0;
  }

  /** {@code sealed}, if it exists. Without it, a private constructor still keeps others out. */
  Modifier[] sealed() {
    return hasJava17Syntax() ? new Modifier[] {Modifier.SEALED} : new Modifier[0];
  }

  /**
   * The types among these that must not be imported. Java 8 warns of importing a deprecated type,
   * and nothing suppresses that.
   */
  List<String> unimportable(List<String> qualifiedNames) {
    return compilation.sourceVersion().compareTo(RELEASE_8) > 0
        ? List.of()
        : qualifiedNames.stream().filter(this::mayBeDeprecated).toList();
  }

  /** A generated type may not exist yet, and the output must be the same once it does. */
  private boolean mayBeDeprecated(String qualifiedName) {
    TypeElement type = compilation.find(qualifiedName, origin.element());
    return type == null
        || Annotations.has(type, Generated.class)
        || compilation.elements().isDeprecated(type);
  }
}
