package dev.errc.internal;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What {@code errorArguments()} gives. It also leads the runtime back to the error's state. */
final class ArgumentMap extends AbstractMap<String, @Nullable Object> implements Serializable {
  private static final long serialVersionUID = 1L;

  final ErrorState state;

  ArgumentMap(ErrorState state) {
    this.state = state;
  }

  @Override
  public Set<Entry<String, @Nullable Object>> entrySet() {
    return plainMap().entrySet();
  }

  private Map<String, @Nullable Object> plainMap() {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    ErrorShape shape = ErrorShape.of(state.code);
    for (int i = 0; shape != null && i < shape.parameters.length; i++) {
      Argument argument = state.argument(i);
      if (argument.text != null) {
        Object object = state.objectOrAbsence(i);
        boolean onlyText = argument.visibility == Visibility.SENSITIVE || object instanceof Absence;
        map.put(shape.parameters[i].name, onlyText ? argument.text : object);
      }
    }
    return Collections.unmodifiableMap(map);
  }

  /** A stream gets the entries, and not the state behind them. */
  private Object writeReplace() {
    return plainMap();
  }
}
