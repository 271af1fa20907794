package dev.errc.processor.model;

import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The superclass of a domain's exceptions.
 *
 * @param constructors those that fit generated code best. A usable base has exactly one.
 * @param overrides the signatures of the methods that generated code declares, each with a type
 *     that its return value has
 * @param standIn {@code CodedException}, which takes the place of a base that cannot be used. Null
 *     if the domain names no base.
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
    List<Constructor> constructors,
    Map<String, TypeMirror> overrides,
    @Nullable Base standIn,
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
   * A constructor that generated code can call.
   *
   * @param codeType what its code is cast to, or null for the generated enum
   */
  public record Constructor(
      ExecutableElement element, List<Role> roles, @Nullable TypeElement codeType) {}

  /** The constructor that generated code calls. */
  public Constructor constructor() {
    return constructors.get(0);
  }

  public boolean takesCode() {
    return constructor().roles().contains(Role.CODE);
  }
}
