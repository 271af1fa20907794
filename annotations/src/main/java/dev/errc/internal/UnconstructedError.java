package dev.errc.internal;

import dev.errc.ErrorCategory;
import dev.errc.ErrorCode;
import dev.errc.internal.text.NameKey;
import java.io.Serializable;
import java.lang.reflect.Method;

/** Finds the code of an exception that no constructor made, such as one that Mockito throws. */
public final class UnconstructedError {
  private UnconstructedError() {}

  /**
   * The code of a subtype is the constant with its name. A class that serves a whole domain gets
   * the first constant, because its {@code errorCode()} can return nothing but a constant.
   */
  public static ErrorCode codeOf(Class<?> type) {
    Object[] constants = codeType(type).getEnumConstants();
    if (constants == null || constants.length == 0) {
      return new NoCategory().code(0);
    }
    String key = type.isMemberClass() ? NameKey.of(type.getSimpleName()) : "";
    for (Object constant : constants) {
      if (NameKey.of(((ErrorCode) constant).name()).equals(key)) {
        return (ErrorCode) constant;
      }
    }
    return (ErrorCode) constants[0];
  }

  /** The generated enum. Bridge methods have the same name, and return an interface. */
  private static Class<?> codeType(Class<?> type) {
    for (Method method : type.getMethods()) {
      if (method.getName().equals("errorCode")
          && method.getParameterCount() == 0
          && method.getReturnType().isEnum()) {
        return method.getReturnType();
      }
    }
    return ErrorCode.class;
  }

  /** Streams name this class, so it cannot be renamed or moved. */
  private static final class NoCategory implements ErrorCategory, Serializable {
    private static final long serialVersionUID = 1L;

    @Override
    public String name() {
      return "unknown";
    }

    @Override
    public String message(int value) {
      return "This exception was made without a code";
    }
  }
}
