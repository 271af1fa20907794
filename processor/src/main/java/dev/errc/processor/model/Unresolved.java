package dev.errc.processor.model;

/**
 * A type or constant that a declaration names and the compiler does not know. Another processor may
 * still generate it.
 *
 * @param user what names it, such as "The parameter order"
 */
public record Unresolved(Site site, String user) {}
