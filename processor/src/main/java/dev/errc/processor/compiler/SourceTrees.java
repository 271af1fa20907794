package dev.errc.processor.compiler;

import dev.errc.processor.model.Site;
import java.lang.reflect.Field;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * What only a program's syntax trees can tell. This class knows almost nothing, which is all that
 * the standard API allows. Under javac, {@link JavacTrees} takes its place.
 */
public class SourceTrees {
  private static final int MAX_WRAPPERS = 5;

  private final Elements elements;

  SourceTrees(Elements elements) {
    this.elements = elements;
  }

  static SourceTrees of(ProcessingEnvironment environment) {
    ProcessingEnvironment inner = environment;
    for (int depth = 0; inner != null && depth <= MAX_WRAPPERS; depth++, inner = unwrap(inner)) {
      // By name, because another compiler may run without javac's classes.
      if (inner.getClass().getName().startsWith("com.sun.tools.javac.")) {
        return JavacTrees.from(inner, depth > 0);
      }
    }
    return new SourceTrees(environment.getElementUtils());
  }

  /** Gradle and kapt keep javac's environment in a field of their own, and offer no getter. */
  private static @Nullable ProcessingEnvironment unwrap(ProcessingEnvironment wrapper) {
    for (Field field : wrapper.getClass().getDeclaredFields()) {
      if (ProcessingEnvironment.class.isAssignableFrom(field.getType())
          && field.trySetAccessible()) {
        try {
          return (ProcessingEnvironment) field.get(wrapper);
        } catch (IllegalAccessException refused) {
          return null;
        }
      }
    }
    return null;
  }

  /** Whether a build tool stands between javac and errc. Only such a one hands over classes. */
  public boolean isUnderABuildTool() {
    return false;
  }

  /** Whether the compiler is known to have only the type's class file. */
  boolean isFromClassFile(TypeElement type) {
    return false;
  }

  final @Nullable DocComment docComment(Element element) {
    String text = docText(element);
    return text == null ? null : new DocComment(text, isMarkdown(element));
  }

  @Nullable String docText(Element element) {
    return elements.getDocComment(element);
  }

  /** Java 23 added {@code ///} comments, and the method that tells them apart. */
  private boolean isMarkdown(Element element) {
    if (Runtime.version().feature() < 23) {
      return false;
    }
    try {
      Object kind =
          Elements.class.getMethod("getDocCommentKind", Element.class).invoke(elements, element);
      return "END_OF_LINE".equals(String.valueOf(kind));
    } catch (ReflectiveOperationException notSupportedByThisCompiler) {
      return false;
    }
  }

  /** A type's own methods, in the order that they are written. */
  public List<ExecutableElement> declaredMethods(TypeElement type) {
    return ElementFilter.methodsIn(type.getEnclosedElements());
  }

  /** The value at a site as it is written, or empty if that is not known. */
  public String textAt(Site site) {
    return "";
  }

  /** The packages that the file of a top-level type imports with an asterisk. */
  public List<String> wildcardImports(Element type) {
    return List.of();
  }

  /**
   * Whether a parameter is known to name a type only by a simple name that is not imported by name.
   * A new type of its package would then take over that name.
   */
  public boolean namesLoosely(Element parameter, String qualifiedName) {
    return false;
  }
}
