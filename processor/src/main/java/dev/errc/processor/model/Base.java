package dev.errc.processor.model;

import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The superclass of a domain's exceptions.
 *
 * @param holdsDetails whether it is a {@code CodedException}
 * @param methods the names of all inherited methods, which static factories must avoid
 * @param getters those of them without parameters, which accessors must avoid
 * @param memberTypes the names of inherited types, which hide others
 * @param fillType what an override of {@code fillInStackTrace} must return
 * @param letsTraceWait whether the methods that read the stack trace can be overridden
 * @param sqlGetters those of {@code SQLException}'s two getters that the exception must supply
 */
public record Base(
    TypeElement type,
    Constructor constructor,
    boolean holdsDetails,
    Set<String> methods,
    Set<String> getters,
    Set<String> memberTypes,
    TypeMirror fillType,
    boolean letsTraceWait,
    Set<String> sqlGetters) {
  public static final String SQL_ERROR_CODE = "getErrorCode";
  public static final String SQL_STATE = "getSQLState";

  /** What a parameter of the base's constructor takes. */
  public enum Role {
    DETAILS,
    CODE,
    MESSAGE,
    CAUSE
  }

  /**
   * The constructor that generated code calls.
   *
   * @param codeType what its code is cast to, or null for the generated enum
   */
  public record Constructor(List<Role> roles, @Nullable TypeElement codeType) {}

  public boolean takesCode() {
    return constructor.roles().contains(Role.CODE);
  }
}
