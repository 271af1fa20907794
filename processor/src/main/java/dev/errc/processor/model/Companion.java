package dev.errc.processor.model;

import java.util.List;
import java.util.Map;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * The class whose members a domain's enum takes over.
 *
 * @param annotations those of the class, which go onto the enum
 * @param methods those that are not private
 * @param fields those that the enum gets
 * @param constantAnnotations by constant, the annotations of the field that has its name
 */
public record Companion(
    TypeElement type,
    List<Copied> annotations,
    List<Method> methods,
    List<Field> fields,
    Map<String, List<Copied>> constantAnnotations) {
  /**
   * An annotation that the enum repeats.
   *
   * @param members each member's value, as Java source that needs no imports
   */
  public record Copied(TypeElement type, Map<String, String> members) {}

  /** A parameter, a field or a method's result: a type, and the annotations of what has it. */
  public record Typed(Parameter parameter, List<Copied> annotations) {}

  /** A type parameter of a method. */
  public record Variable(String name, List<Parameter> bounds) {}

  /**
   * A method.
   *
   * @param isInstance whether its first parameter is {@code @Self}
   * @param signature its name and erased parameter types as the enum has it, without that parameter
   * @param parameters without that parameter too
   * @param overridden the enum's inherited method of that signature, if there is one
   */
  public record Method(
      ExecutableElement element,
      boolean isInstance,
      String signature,
      List<Variable> variables,
      Typed result,
      List<Typed> parameters,
      List<Parameter> thrown,
      String comment,
      @Nullable ExecutableElement overridden) {
    public String name() {
      return element.getSimpleName().toString();
    }
  }

  /**
   * A field.
   *
   * @param source what a {@code @Self} field holds, and null for a static one
   */
  public record Field(
      VariableElement element, Typed typed, String comment, @Nullable String source) {
    /** What a {@code @Self} field can hold, besides an attribute. */
    public static final List<String> SOURCES = List.of("value", "id", "message", "httpStatus");

    public String name() {
      return element.getSimpleName().toString();
    }

    /** Whether it is static and no constant, so that reading it initializes the companion. */
    public boolean isComputed() {
      return source == null && element.getConstantValue() == null;
    }
  }

  /** Whether it gives the enum a method of this signature. */
  public boolean has(String signature) {
    return methods.stream().anyMatch(method -> method.signature.equals(signature));
  }

  public Companion with(List<Method> keptMethods, List<Field> keptFields) {
    return new Companion(type, annotations, keptMethods, keptFields, constantAnnotations);
  }
}
