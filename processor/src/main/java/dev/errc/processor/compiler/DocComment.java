package dev.errc.processor.compiler;

/**
 * A doc comment without its delimiters.
 *
 * @param markdown whether it was written with {@code ///}
 */
public record DocComment(String text, boolean markdown) {}
