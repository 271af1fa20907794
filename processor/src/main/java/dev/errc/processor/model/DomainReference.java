package dev.errc.processor.model;

import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A class literal that is meant to name a domain.
 *
 * @param domain null if the literal names something else
 */
public record DomainReference(Site site, TypeMirror literal, @Nullable Domain domain) {}
