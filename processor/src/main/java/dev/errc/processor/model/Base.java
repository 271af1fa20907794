package dev.errc.processor.model;

import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/**
 * The superclass of a domain's exceptions.
 *
 * @param methods the names of all inherited methods, which static factories must avoid
 * @param getters those of them without parameters, which accessors must avoid
 * @param memberTypes the names of inherited types, which hide others
 * @param fillType what an override of {@code fillInStackTrace} must return
 * @param letsTraceWait whether the methods that read the stack trace can be overridden
 */
public record Base(
    TypeElement type,
    Constructor constructor,
    Set<String> methods,
    Set<String> getters,
    Set<String> memberTypes,
    TypeMirror fillType,
    boolean letsTraceWait) {
  /** The constructors that can be used, best first. */
  public enum Constructor {
    /** That of {@code CodedException}, which then holds the details itself. */
    DETAILS("dev.errc.spi.ErrorDetails"),
    MESSAGE("java.lang.String"),
    NOTHING(""),
    MESSAGE_AND_CAUSE("java.lang.String,java.lang.Throwable");

    private final String parameters;

    Constructor(String parameters) {
      this.parameters = parameters;
    }

    public String parameters() {
      return parameters;
    }
  }

  public boolean holdsDetails() {
    return constructor == Constructor.DETAILS;
  }
}
