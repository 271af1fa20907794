package dev.errc.processor.compiler;

import dev.errc.processor.model.GeneratedName;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * A domain's enum as a type. The compiler does not know it yet, or knows only an outdated class of
 * an earlier build, so questions about it are answered from the declaration.
 *
 * @param interfaces those of {@code implementing}
 */
public record EnumType(Compilation compilation, GeneratedName name, List<TypeElement> interfaces) {
  /** Whether a type that is written in this element's package is the enum. */
  public boolean is(TypeMirror type, Element writtenIn) {
    if (type.getKind() != TypeKind.ERROR && type.getKind() != TypeKind.DECLARED) {
      return false;
    }
    String written =
        ((TypeElement) ((DeclaredType) type).asElement()).getQualifiedName().toString();
    GeneratedName future =
        type.getKind() == TypeKind.ERROR
            ? compilation.future().resolve(written, compilation.packageOf(writtenIn))
            : null;
    // A type of the package wins over one that an asterisk imports, once it has been generated.
    boolean willBeHidden =
        written.endsWith("." + name.simpleName())
            && compilation.packageOf(writtenIn).equals(name.packageName())
            && compilation.trees().namesLoosely(writtenIn, written);
    return willBeHidden || name.qualified().equals(future == null ? written : future.qualified());
  }

  /** Whether a type is one of the listed interfaces, or a supertype of one. */
  public boolean hasInterface(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        && interfaces.stream()
            .anyMatch(
                listed ->
                    compilation
                        .types()
                        .isAssignable(compilation.types().erasure(listed.asType()), type));
  }
}
