package dev.errc.processor.write;

/** The source of one top-level type, in ASCII. */
public record SourceFile(String simpleName, String text) {}
