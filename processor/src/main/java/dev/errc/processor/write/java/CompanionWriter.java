package dev.errc.processor.write.java;

import static java.util.Objects.requireNonNull;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.errc.processor.compiler.Annotations;
import dev.errc.processor.model.Attribute;
import dev.errc.processor.model.Companion;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Literal;
import dev.errc.processor.model.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Gives an enum the members of its companion.
 *
 * <p>A companion usually builds tables of the constants when it is initialized. So the enum's own
 * initialization must never touch the companion, or one would see the other half made, and two
 * threads could wait for each other. Methods call the companion only when they are called. A
 * {@code @Self} field comes from a switch. A static field that is no constant sits in an interface,
 * which Java initializes only when the field is read, and the enum inherits it from there.
 */
final class CompanionWriter {
  /**
   * That interface. It is nested in the category, since an enum cannot implement its own member.
   */
  private static final String FIELDS = "CompanionFields";

  private final Domain domain;
  private final Companion companion;
  private final ClassName owner;
  private final ParameterTypes types = new ParameterTypes();

  CompanionWriter(Domain domain, Companion companion) {
    this.domain = domain;
    this.companion = companion;
    this.owner = ClassName.get(companion.type());
  }

  void addToEnum(TypeSpec.Builder type, Target target) {
    // The enum is deprecated with its domain, and not with its companion.
    type.addAnnotations(specs(companion.annotations(), true));
    if (companion.fields().stream().anyMatch(Companion.Field::isComputed)) {
      type.addSuperinterface(Specs.className(domain.category()).nestedClass(FIELDS));
    }
    Set<String> taken =
        companion.methods().stream()
            .map(Companion.Method::name)
            .collect(Collectors.toCollection(HashSet::new));
    for (Companion.Field field : companion.fields()) {
      if (field.source() != null) {
        String lookup = Names.claim(field.name() + "At", taken);
        type.addField(
            field(field)
                .addModifiers(visibility(field.element()))
                .initializer("$L(ordinal())", lookup)
                .build());
        type.addMethods(lookup(lookup, field, target));
      } else if (!field.isComputed()) {
        type.addField(staticField(field).addModifiers(visibility(field.element())).build());
      }
    }
    companion.methods().forEach(method -> type.addMethod(method(method)));
  }

  /** The interface for the category to hold, if any field needs it. */
  List<TypeSpec> fieldsInterface() {
    List<FieldSpec> fields =
        companion.fields().stream()
            .filter(Companion.Field::isComputed)
            .map(field -> staticField(field).addModifiers(PUBLIC).build())
            .toList();
    return fields.isEmpty()
        ? List.of()
        : List.of(
            TypeSpec.interfaceBuilder(FIELDS)
                .addJavadoc("Static fields that the enum inherits. Read them through the enum.")
                .addModifiers(PUBLIC)
                .addFields(fields)
                .build());
  }

  /** A constant with the annotations of the field that has its name. */
  TypeSpec annotate(DeclaredError error, TypeSpec constant) {
    List<Companion.Copied> annotations =
        companion.constantAnnotations().getOrDefault(error.constant(), List.of());
    return annotations.isEmpty()
        ? constant
        : constant.toBuilder()
            .addAnnotations(specs(annotations, error.doc().deprecation() != null))
            .build();
  }

  private FieldSpec.Builder field(Companion.Field field) {
    return FieldSpec.builder(types.annotated(field.typed().parameter()), field.name(), FINAL)
        .addJavadoc(comment(field.comment()))
        .addAnnotations(specs(field.typed().annotations(), false));
  }

  private FieldSpec.Builder staticField(Companion.Field field) {
    return field(field).addModifiers(STATIC).initializer("$T.$L", owner, field.name());
  }

  /** It goes by position, because a constant cannot ask the category while it is being made. */
  private List<MethodSpec> lookup(String name, Companion.Field field, Target target) {
    String source = requireNonNull(field.source());
    Attribute attribute =
        domain.enumShape().attributes().stream()
            .filter(each -> each.name().equals(source))
            .findFirst()
            .orElse(null);
    Switch values = Switch.exhaustive(target);
    for (int position = 0; position < domain.errors().size(); position++) {
      DeclaredError error = domain.errors().get(position);
      Optional<CodeBlock> value =
          attribute == null
              ? Optional.of(fact(source, error))
              : attribute.valueOf(error).map(own -> AttributeWriter.literal(own, attribute));
      if (value.isPresent()) {
        values.addAt(position, error, value.get());
      }
    }
    TypeName held =
        attribute != null
            ? TypeName.get(attribute.type())
            : Set.of("value", "httpStatus").contains(source)
                ? TypeName.INT
                : ClassName.get(String.class);
    return values.methods(
        MethodSpec.methodBuilder(name)
            .addJavadoc(
                "Gives {@code $L}.\n@param value a constant's position\n@return what the field holds",
                field.name())
            .addModifiers(PRIVATE, STATIC)
            .returns(held)
            .addParameter(int.class, "value")
            .build());
  }

  private CodeBlock fact(String source, DeclaredError error) {
    return switch (source) {
      case "value" -> CodeBlock.of("$L", error.code());
      case "httpStatus" -> CodeBlock.of("$L", error.effectiveHttpStatus());
      case "id" -> Literal.of(domain.hasValidIdFormat() ? domain.idOf(error) : "");
      default -> Literal.of(messageText(error));
    };
  }

  private static String messageText(DeclaredError error) {
    try {
      return error.messageText();
    } catch (IllegalArgumentException alreadyAFinding) {
      return "";
    }
  }

  private MethodSpec method(Companion.Method method) {
    ExecutableElement element = method.element();
    MethodSpec.Builder spec =
        MethodSpec.methodBuilder(method.name())
            .addJavadoc(comment(method.comment()))
            .addAnnotations(specs(method.result().annotations(), false))
            .addModifiers(visibility(element))
            .returns(types.annotated(method.result().parameter()))
            .varargs(element.isVarArgs() && !method.parameters().isEmpty());
    if (method.overridden() != null) {
      spec.addAnnotation(Override.class);
    }
    if (Annotations.has(element, SafeVarargs.class)) {
      spec.addAnnotation(Specs.suppress(List.of("varargs")))
          .addModifiers(method.isInstance() ? FINAL : STATIC);
    }
    if (!method.isInstance()) {
      spec.addModifiers(STATIC);
    }
    for (Companion.Variable variable : method.variables()) {
      spec.addTypeVariable(
          TypeVariableName.get(
              variable.name(),
              variable.bounds().stream().map(types::plain).toArray(TypeName[]::new)));
    }
    method.thrown().forEach(thrown -> spec.addException(types.plain(thrown)));
    List<CodeBlock> arguments = new ArrayList<>();
    if (method.isInstance()) {
      arguments.add(self(element));
    }
    for (Companion.Typed typed : method.parameters()) {
      String name = typed.parameter().name();
      spec.addParameter(
          ParameterSpec.builder(types.annotated(typed.parameter()), name)
              .addAnnotations(specs(typed.annotations(), false))
              .build());
      arguments.add(CodeBlock.of("$L", name));
    }
    String start = element.getReturnType().getKind() == TypeKind.VOID ? "" : "return ";
    return spec.addStatement(
            "$L$T.$L($L)", start, owner, method.name(), CodeBlock.join(arguments, ", "))
        .build();
  }

  /** Without the cast, a method for an interface would lose to an overload for the enum. */
  private CodeBlock self(ExecutableElement method) {
    TypeMirror type = method.getParameters().get(0).asType();
    return (type instanceof DeclaredType declared
            && declared.asElement().getKind() == ElementKind.INTERFACE)
        ? CodeBlock.of("($T) this", type)
        : CodeBlock.of("this");
  }

  private static CodeBlock comment(String text) {
    return text.isEmpty() ? CodeBlock.of("") : CodeBlock.of("$L", text);
  }

  private static Modifier[] visibility(Element member) {
    return member.getModifiers().stream()
        .filter(modifier -> modifier == PUBLIC || modifier == PROTECTED)
        .toArray(Modifier[]::new);
  }

  private static List<AnnotationSpec> specs(
      List<Companion.Copied> annotations, boolean withoutDeprecated) {
    return annotations.stream()
        .filter(
            each ->
                !(withoutDeprecated
                    && each.type().getQualifiedName().contentEquals(Deprecated.class.getName())))
        .map(each -> Specs.annotation(each.type(), each.members()))
        .toList();
  }
}
