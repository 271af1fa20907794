package dev.errc.cli.model;

import java.util.Map;
import java.util.Set;

/**
 * A hand-written message as an errc template.
 *
 * @param parameters the Java type of each, by its name, in the order of the old arguments
 * @param differences why errc may not print it as the old formatter did
 */
public record Message(
    String template, Map<String, String> parameters, Placeholders style, Set<String> differences) {}
