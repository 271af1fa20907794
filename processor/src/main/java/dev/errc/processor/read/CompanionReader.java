package dev.errc.processor.read;

import static java.util.stream.Collectors.joining;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import dev.errc.annotation.Self;
import dev.errc.processor.compiler.Annotations;
import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.compiler.EnumType;
import dev.errc.processor.model.Companion;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Parameter;
import dev.errc.processor.model.Site;
import dev.errc.processor.model.TypeAnnotation;
import dev.errc.spi.TypedCode;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads a domain's {@code companion}. */
final class CompanionReader {
  private final Reading reading;
  private final Compilation compilation;
  private final ParameterReader types;

  /** The methods that the enum inherits, by signature. */
  private final Map<String, ExecutableElement> inherited = new HashMap<>();

  private CompanionReader(Reading reading) {
    this.reading = reading;
    this.compilation = reading.compilation;
    this.types = new ParameterReader(reading);
  }

  /** Null if the domain names no class, or if this compile does not generate its enum. */
  static @Nullable Companion read(
      Reading reading, AnnotationValues domain, EnumType errc, List<DeclaredError> errors) {
    Compilation compilation = reading.compilation;
    if (!compilation.isDeclaredHere(reading.type.getQualifiedName().toString())
        || !(domain
                .typeAt(domain.site().at("companion"))
                .map(compilation.types()::asElement)
                .orElse(null)
            instanceof TypeElement type)) {
      return null;
    }
    compilation.sources().recall(type);
    reading.uses(type);
    CompanionReader reader = new CompanionReader(reading);
    Stream.of(Enum.class, TypedCode.class)
        .forEach(parent -> reader.noteInherited(compilation.typeOf(parent).asType()));
    errc.interfaces()
        .forEach(parent -> reader.noteInherited(compilation.types().erasure(parent.asType())));
    return reader.read(
        type, errors.stream().map(DeclaredError::constant).collect(Collectors.toSet()));
  }

  private void noteInherited(TypeMirror type) {
    for (ExecutableElement method :
        Compilation.instanceMethods((TypeElement) ((DeclaredType) type).asElement())) {
      inherited.putIfAbsent(
          compilation.signature(
              method, compilation.types().asMemberOf((DeclaredType) type, method)),
          method);
    }
    compilation.types().directSupertypes(type).forEach(this::noteInherited);
  }

  private Companion read(TypeElement type, Set<String> constants) {
    List<Companion.Field> fields = new ArrayList<>();
    Map<String, List<Companion.Copied>> constantAnnotations = new HashMap<>();
    for (VariableElement field : ElementFilter.fieldsIn(type.getEnclosedElements())) {
      String name = field.getSimpleName().toString();
      if (Annotations.has(field, Self.class)) {
        String written = reading.annotation(field, Self.class).string("value");
        fields.add(field(field, written.isEmpty() ? name : written));
      } else if (constants.contains(name)) {
        constantAnnotations.put(name, annotations(field));
      } else if (field.getModifiers().contains(STATIC) && !field.getModifiers().contains(PRIVATE)) {
        fields.add(field(field, null));
      }
    }
    List<Companion.Method> methods =
        compilation.trees().declaredMethods(type).stream()
            .filter(
                method ->
                    method.getModifiers().contains(STATIC)
                        && !method.getModifiers().contains(PRIVATE))
            .map(this::method)
            .toList();
    return new Companion(
        type, annotations(type), methods, List.copyOf(fields), Map.copyOf(constantAnnotations));
  }

  private Companion.Field field(VariableElement field, @Nullable String source) {
    reading.uses(field);
    return new Companion.Field(
        field, typed(field, field.asType()), DocReader.whole(reading, field, null), source);
  }

  private Companion.Method method(ExecutableElement method) {
    List<? extends VariableElement> all = method.getParameters();
    boolean isInstance = !all.isEmpty() && Annotations.has(all.get(0), Self.class);
    List<? extends VariableElement> parameters = all.subList(isInstance ? 1 : 0, all.size());
    String signature =
        parameters.stream()
            .map(parameter -> compilation.erasedName(parameter.asType()))
            .collect(joining(",", method.getSimpleName() + "(", ")"));
    ExecutableElement overridden = inherited.get(signature);
    reading.uses(method);
    if (overridden != null) {
      reading.uses(overridden);
    }
    return new Companion.Method(
        method,
        isInstance,
        signature,
        method.getTypeParameters().stream()
            .map(
                variable ->
                    new Companion.Variable(
                        variable.getSimpleName().toString(), bare(method, variable.getBounds())))
            .toList(),
        typed(method, method.getReturnType()),
        parameters.stream().map(parameter -> typed(parameter, parameter.asType())).toList(),
        bare(method, method.getThrownTypes()),
        DocReader.whole(
            reading, method, isInstance ? compilation.sources().nameOf(all.get(0)) : null),
        overridden);
  }

  private List<Parameter> bare(Element user, List<? extends TypeMirror> all) {
    return all.stream().map(type -> types.read(user, type, List.of())).toList();
  }

  private Companion.Typed typed(Element element, TypeMirror type) {
    List<Companion.Copied> annotations = annotations(element);
    // An annotation for both declarations and types shows on both, and is written only once.
    List<TypeAnnotation> onType =
        compilation.sources().typeAnnotations(element).stream()
            .filter(
                each ->
                    !each.path().matches("\\[*")
                        || annotations.stream()
                            .noneMatch(
                                own -> own.type().getQualifiedName().contentEquals(each.type())))
            .toList();
    return new Companion.Typed(types.read(element, type, onType), annotations);
  }

  /** Those that reach the class file. The others are meant for tools that read this source. */
  private List<Companion.Copied> annotations(Element element) {
    List<Companion.Copied> copied = new ArrayList<>();
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      TypeElement type = (TypeElement) mirror.getAnnotationType().asElement();
      Retention retention = type.getAnnotation(Retention.class);
      String name = type.getQualifiedName().toString();
      if ((retention != null && retention.value() == RetentionPolicy.SOURCE)
          || name.startsWith("dev.errc.annotation.Self")
          || name.equals("kotlin.Metadata")) {
        continue;
      }
      Map<String, String> members = compilation.sources().membersOf(mirror);
      if (mirror.getAnnotationType().getKind() == TypeKind.ERROR
          || members.values().stream().anyMatch(value -> value.contains("\"<error>\""))) {
        reading.unresolved(
            Site.of(element, mirror), "The annotation on " + element.getSimpleName());
      } else {
        reading.uses(type);
        copied.add(new Companion.Copied(type, members));
      }
    }
    return List.copyOf(copied);
  }
}
