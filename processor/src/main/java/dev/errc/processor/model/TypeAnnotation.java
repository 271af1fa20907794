package dev.errc.processor.model;

import java.util.Map;

/**
 * An annotation on a part of a parameter's type, as in {@code List<@Nullable String>}.
 *
 * @param path the steps from the whole type to that part, written as in a class file: {@code [} to
 *     an array's items, {@code 0;} to the first type argument, {@code *} to a wildcard's bound and
 *     {@code .} to the enclosing type
 * @param type the annotation's qualified name
 * @param members each member's value, as Java source that needs no imports
 */
public record TypeAnnotation(String path, String type, Map<String, String> members) {}
