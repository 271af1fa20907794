package dev.errc.internal.argument;

import java.util.List;

/** A parameter of a generated error. */
public final class DeclaredParameter {
  public final String name;
  public final Visibility visibility;

  /** Its class, and then the classes of its type arguments in the order that they are written. */
  public final List<Class<?>> type;

  public DeclaredParameter(String name, List<Class<?>> type, boolean sensitive) {
    this.name = name;
    this.type = type;
    this.visibility =
        sensitive
            ? Visibility.SENSITIVE
            : Throwable.class.isAssignableFrom(type.get(0))
                ? Visibility.NOT_IN_PROBLEMS
                : Visibility.SHOWN;
  }
}
