package dev.errc.processor.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * What a domain's enum has beyond its constants.
 *
 * @param name its simple name
 * @param listed what {@code implementing} names, less the interfaces that the enum has anyway
 * @param inherited the methods that those declare
 * @param memberTypes the names of the types that it inherits, which hide others
 * @param companion null if it has none
 */
public record EnumShape(
    String name,
    List<Listed> listed,
    List<InheritedMethod> inherited,
    Set<String> memberTypes,
    List<Attribute> attributes,
    @Nullable Companion companion) {
  /**
   * One class literal of {@code implementing}.
   *
   * @param type null if the literal names no interface
   */
  public record Listed(Site site, TypeMirror literal, @Nullable TypeElement type) {}

  public List<TypeElement> interfaces() {
    return interfacesOf(listed);
  }

  public static List<TypeElement> interfacesOf(List<Listed> listed) {
    return listed.stream().flatMap(each -> Stream.ofNullable(each.type)).distinct().toList();
  }

  /** Errc's default methods that the enum must override, to choose them. */
  public List<ExecutableElement> forwarded() {
    return inherited.stream().flatMap(method -> method.forwarded().stream()).toList();
  }

  /** The names of the attributes that an interface declares a method for. */
  public Set<String> implemented() {
    return attributes.stream()
        .map(Attribute::name)
        .filter(
            attribute ->
                inherited.stream().anyMatch(method -> method.signature().equals(attribute + "()")))
        .collect(Collectors.toUnmodifiableSet());
  }

  /** The shape with only these interfaces, and only their methods. */
  public EnumShape withInterfaces(List<Listed> kept) {
    List<TypeElement> interfaces = interfacesOf(kept);
    List<InheritedMethod> methods = new ArrayList<>();
    for (InheritedMethod method : inherited) {
      List<InheritedMethod.Version> versions =
          method.versions().stream()
              .filter(version -> version.isErrcs() || interfaces.contains(version.listed()))
              .toList();
      if (versions.stream().anyMatch(version -> !version.isErrcs())) {
        methods.add(new InheritedMethod(method.signature(), versions, method.provider()));
      }
    }
    return new EnumShape(name, kept, List.copyOf(methods), memberTypes, attributes, companion);
  }

  public EnumShape withAttributes(List<Attribute> kept) {
    return new EnumShape(name, listed, inherited, memberTypes, kept, companion);
  }

  public EnumShape withCompanion(@Nullable Companion other) {
    return new EnumShape(name, listed, inherited, memberTypes, attributes, other);
  }
}
