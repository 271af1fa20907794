package dev.errc.processor.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.errc.processor.compiler.Annotations;
import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.model.Doc;
import dev.errc.processor.model.Names;
import dev.errc.processor.model.Origin;
import dev.errc.processor.model.Site;
import dev.errc.processor.model.Unresolved;
import dev.errc.spi.Generated;
import java.lang.annotation.Annotation;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;

/**
 * The reading of one declaration. It gathers what its readers come across, for the {@link Origin}.
 */
final class Reading {
  /** The types of {@code java.lang} that generated code names on its own account. */
  private static final List<String> JAVA_LANG =
      List.of(
          "AssertionError",
          "Class",
          "Double",
          "Exception",
          "Float",
          "Deprecated",
          "Object",
          "Override",
          "SafeVarargs",
          "StackTraceElement",
          "String",
          "SuppressWarnings",
          "Throwable");

  final Compilation compilation;
  final TypeElement type;
  final String packageName;
  private final Set<Unresolved> unresolved = new LinkedHashSet<>();
  private final SortedSet<String> lintToSuppress = new TreeSet<>();
  private final Set<String> javaLang = new HashSet<>(JAVA_LANG);

  private final SortedSet<String> dependencies = new TreeSet<>();
  private final CRC32 checksum = new CRC32();
  private boolean namesHiddenType;

  Reading(Compilation compilation, TypeElement type) {
    this.compilation = compilation;
    this.type = type;
    this.packageName = compilation.packageOf(type);
  }

  /** With no such annotation on the element, every attribute has its default. */
  AnnotationValues annotation(Element element, Class<? extends Annotation> annotation) {
    return new AnnotationValues(Annotations.siteOf(element, annotation), this);
  }

  /** Notes that something names a type or constant that the compiler does not know. */
  void unresolved(Site site, CharSequence user) {
    unresolved.add(new Unresolved(site, user.toString()));
  }

  /** Notes that the generated code names or overrides an element, which may be deprecated. */
  void uses(Element element) {
    for (Element level = element;
        !(level instanceof PackageElement);
        level = requireNonNull(level.getEnclosingElement())) {
      if (compilation.elements().isDeprecated(level)) {
        usesDeprecated(level);
      }
      if (level.getEnclosingElement() instanceof PackageElement owner) {
        dependsOn((TypeElement) level);
        usesTopLevel(owner.getQualifiedName().toString(), level.getSimpleName().toString());
      }
    }
  }

  private void usesDeprecated(Element element) {
    if (compilation.sourceVersion().compareTo(SourceVersion.RELEASE_8) <= 0) {
      // Java 8's annotation has no forRemoval to ask, yet compilers heed it in a library's class.
      tripsLint("deprecation");
      tripsLint("removal");
    } else {
      Deprecated deprecated = element.getAnnotation(Deprecated.class);
      tripsLint(deprecated != null && deprecated.forRemoval() ? "removal" : "deprecation");
    }
  }

  /** Notes a type that was read. A generated one is left out, since a clean build has none yet. */
  void dependsOn(TypeElement other) {
    TypeElement topLevel = Compilation.topLevel(other);
    if (!Annotations.has(topLevel, Generated.class)) {
      dependencies.add(topLevel.getQualifiedName().toString());
    }
  }

  private void usesTopLevel(String itsPackage, String name) {

    if (itsPackage.equals("java.lang")) {
      javaLang.add(name);
    }
    namesHiddenType |=
        !itsPackage.equals(packageName) && compilation.future().has(packageName, name);
  }

  /** Notes a warning that the generated code would get only because of what the user declared. */
  void tripsLint(String category) {
    lintToSuppress.add(category);
  }

  /** Notes a text that only the source has, and that exports show. */
  void addToChecksum(String text) {
    checksum.update(text.getBytes(UTF_8));
    checksum.update(0);
  }

  /** Ends the reading. */
  Origin origin(Site site, String prefix) {
    Set<String> hidden =
        javaLang.stream()
            .filter(
                name ->
                    compilation.future().has(packageName, name)
                        || compilation.find(Names.qualified(packageName, name), type) != null)
            .collect(Collectors.toUnmodifiableSet());
    javaLang.forEach(name -> dependencies.add(Names.qualified(packageName, name)));
    Doc doc = DocReader.read(this, type);
    return new Origin(
        type,
        site,
        packageName,
        prefix,
        Compilation.isPublic(type),
        doc,
        hidden,
        Collections.unmodifiableSortedSet(lintToSuppress),
        Collections.unmodifiableSortedSet(dependencies),
        Long.toHexString(checksum.getValue()),
        namesHiddenType,
        List.copyOf(unresolved));
  }
}
