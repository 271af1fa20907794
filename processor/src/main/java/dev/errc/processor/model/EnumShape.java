package dev.errc.processor.model;

import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * What a domain's enum has beyond its constants.
 *
 * @param name its simple name
 * @param interfaces the user's own
 * @param forwarded errc's default methods that an interface declares again as abstract. Java then
 *     makes the enum say which one it means.
 * @param implemented the names of the attributes that an interface declares a method for
 * @param memberTypes the names of the types that it inherits, which hide others
 */
public record EnumShape(
    String name,
    List<TypeElement> interfaces,
    List<ExecutableElement> forwarded,
    Set<String> implemented,
    Set<String> memberTypes,
    List<Attribute> attributes) {}
