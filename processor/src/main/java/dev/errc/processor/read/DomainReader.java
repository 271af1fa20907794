package dev.errc.processor.read;

import static java.util.Objects.requireNonNull;
import static javax.lang.model.element.Modifier.ABSTRACT;

import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;
import dev.errc.processor.model.Attribute;
import dev.errc.processor.model.Base;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.EnumShape;
import dev.errc.processor.model.Findings;
import dev.errc.processor.model.GeneratedName;
import dev.errc.processor.model.Limits;
import dev.errc.processor.model.Mistake;
import dev.errc.processor.model.Names;
import dev.errc.processor.model.Site;
import dev.errc.processor.model.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Reads an {@code @ErrorDomain} interface, from source or from a class file. */
public final class DomainReader {
  private final Compilation compilation;
  private final TypeElement type;
  private final Limits limits;
  private final Findings findings;
  private final Set<String> lintToSuppress = new HashSet<>();

  private DomainReader(
      Compilation compilation, TypeElement type, Limits limits, Findings findings) {
    this.limits = limits;
    this.compilation = compilation;
    this.type = type;
    this.findings = findings;
  }

  /** The domain, less whatever the findings say could not be read. */
  public static Domain read(Compilation compilation, TypeElement type, Findings findings) {
    return new DomainReader(compilation, type, compilation.limits, findings).read();
  }

  /** The domain that a class literal names. Its own mistakes are reported where it is declared. */
  static Optional<Domain> referredTo(
      Compilation compilation, TypeMirror literal, Site user, Findings findings) {
    if (!(compilation.types.asElement(literal) instanceof TypeElement type)
        || !AnnotationValues.has(type, ErrorDomain.class)) {
      findings.add(Mistake.NOT_A_DOMAIN, user, literal);
      return Optional.empty();
    }
    Findings its = new Findings();
    // The domain may come from a jar that javac compiled, so the Eclipse compiler's limits do not
    // apply.
    Domain domain = new DomainReader(compilation, type, Limits.JAVAC, its).read();
    if (!domain.origin().isPublic()
        && !compilation.packageOf(type).equals(compilation.packageOf(user.element()))) {
      findings.add(
          Mistake.INACCESSIBLE, user, type.getQualifiedName(), "public, with the types around it");
      return Optional.empty();
    }
    if (its.awaitsLaterRound() && compilation.find(domain.category().qualified(), type) == null) {
      findings.add(Mistake.UNRESOLVED, user, type.getSimpleName());
    }
    return compilation.requireGenerated(type, domain.category(), user, findings)
        ? Optional.of(domain)
        : Optional.empty();
  }

  private Domain read() {
    AnnotationValues attributes = AnnotationValues.of(type, ErrorDomain.class, findings);
    String prefix = OriginReader.domainPrefix(type, findings);
    String name = attributes.string("name");
    name = name.isEmpty() ? Names.kebab(prefix) : name;
    String idFormat = attributes.string("idFormat");

    List<ExecutableElement> errorMethods = new ArrayList<>();
    Set<String> otherMethods = new HashSet<>();
    if (OriginReader.requireInterface(attributes.site(), ErrorDomain.class, findings)) {
      checkShape(attributes.site());
      sortMethods(errorMethods, otherMethods);
    }
    List<DeclaredError> errors = readErrors(errorMethods, attributes.site());
    GeneratedName enumName =
        new GeneratedName(
            compilation.packageOf(type), OriginReader.enumName(attributes, prefix, findings));
    EnumType errc =
        new EnumType(
            compilation,
            enumName,
            new InterfaceReader(compilation, enumName, findings).read(attributes, lintToSuppress));
    boolean exceptions = attributes.get("exceptions", Boolean.class, true);
    BaseReader bases = new BaseReader(compilation, errc, findings, lintToSuppress);
    Base base = exceptions ? bases.read(attributes, errors) : bases.none();
    List<Attribute> columns =
        new AttributeReader(compilation, type, findings, lintToSuppress).read(errors);
    EnumShape shape =
        InheritedMethods.shapeOf(
            errc, columns, base, attributes.site().at("implementing"), findings, lintToSuppress);
    compilation.noteUse(type, lintToSuppress);

    return new Domain(
        OriginReader.read(
            compilation, attributes.site(), prefix, javaLangNames(errors, base), lintToSuppress),
        name,
        attributes.get("min", Integer.class, Integer.MIN_VALUE),
        attributes.get("max", Integer.class, Integer.MAX_VALUE),
        Collections.unmodifiableSortedSet(new TreeSet<>(attributes.list("retired", Integer.class))),
        idFormat.isEmpty() ? name.replace("%", "%%") + ":%d" : idFormat,
        shape,
        exceptions,
        attributes
            .textAt(attributes.site().at("messageFormat"))
            .map(Text::value)
            .orElse(Domain.DEFAULT_FORMAT),
        base,
        exceptions && attributes.get("subtypes", Boolean.class, true),
        attributes.strings("locales"),
        language(attributes),
        attributes.string("docs"),
        errors,
        Set.copyOf(otherMethods));
  }

  private String language(AnnotationValues attributes) {
    String tag = attributes.string("language");
    if (!tag.isEmpty() && TranslationReader.localeOf(tag) == null) {
      findings.add(Mistake.BAD_LOCALE, attributes.site().at("language"), tag);
    }
    return tag;
  }

  private void checkShape(Site site) {
    if (!type.getTypeParameters().isEmpty()) {
      findings.add(Mistake.TYPE_PARAMETERS, Site.of(type), type.getSimpleName());
      lintToSuppress.add("rawtypes");
    }
    if (!compilation.isVisible(type, compilation.packageOf(type))) {
      findings.add(Mistake.INACCESSIBLE, site, type.getSimpleName(), "package-private or public");
    }
    if (type.getInterfaces().stream().anyMatch(parent -> parent.getKind() == TypeKind.ERROR)) {
      findings.add(Mistake.UNRESOLVED, Site.of(type), type.getSimpleName());
    }
  }

  private void sortMethods(List<ExecutableElement> errorMethods, Set<String> otherMethods) {
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      boolean isError = AnnotationValues.has(method, Error.class);
      boolean isAbstract = method.getModifiers().contains(ABSTRACT);
      if (isError && isAbstract) {
        errorMethods.add(method);
      } else if (isError || (isAbstract && !isObjectMethod(method))) {
        findings.add(
            isError ? Mistake.METHOD_BODY : Mistake.MISSING_ERROR,
            Site.of(method),
            method.getSimpleName());
      } else {
        otherMethods.add(method.getSimpleName().toString());
      }
    }
    if (!type.getInterfaces().isEmpty()) {
      List<ExecutableElement> members =
          ElementFilter.methodsIn(compilation.elements.getAllMembers(type));
      for (ExecutableElement method : members) {
        Element owner = requireNonNull(method.getEnclosingElement());
        if (!owner.equals(type)
            && method.getModifiers().contains(ABSTRACT)
            && !isObjectMethod(method)
            && members.stream()
                .noneMatch(other -> compilation.elements.overrides(other, method, type))) {
          findings.add(
              Mistake.INHERITED_METHOD,
              Site.of(type),
              type.getSimpleName(),
              method.getSimpleName(),
              owner.getSimpleName());
        }
      }
    }
  }

  private boolean isObjectMethod(ExecutableElement method) {
    return Set.of("equals(java.lang.Object)", "hashCode()", "toString()")
        .contains(compilation.signature(method, method.asType()));
  }

  /** Counts first, so that a domain far past the limit is refused quickly. */
  private List<DeclaredError> readErrors(List<ExecutableElement> methods, Site site) {
    if (methods.size() > limits.errors()) {
      findings.add(
          Mistake.TOO_MANY_ERRORS,
          site,
          type.getSimpleName(),
          methods.size(),
          limits.errors(),
          limits.note());
      return List.of();
    }
    ParameterReader parameters =
        new ParameterReader(compilation, compilation.packageOf(type), findings, lintToSuppress);
    ErrorReader reader = new ErrorReader(compilation, parameters, findings, lintToSuppress);
    List<DeclaredError> errors = new ArrayList<>();
    for (ExecutableElement method : methods) {
      reader.read(method).ifPresent(errors::add);
    }
    return List.copyOf(errors);
  }

  private static Set<String> javaLangNames(List<DeclaredError> errors, Base base) {
    Set<String> types = new HashSet<>(Set.of(base.type().getQualifiedName().toString()));
    errors.forEach(
        error -> error.parameters().forEach(parameter -> types.addAll(parameter.topLevelTypes())));
    String prefix = "java.lang.";
    return types.stream()
        .filter(name -> name.startsWith(prefix))
        .map(name -> name.substring(prefix.length()))
        .collect(Collectors.toSet());
  }
}
