package dev.errc.processor.compiler;

import dev.errc.annotation.Error;
import dev.errc.processor.model.GeneratedName;
import dev.errc.processor.model.Names;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** The top-level types that this compile generates. The compiler knows them only a round later. */
public final class FutureTypes {
  /** The packages that get a type of each simple name. */
  private final Map<String, Set<String>> bySimpleName = new HashMap<>();

  /** The exception classes by qualified name, each with the methods that give its subtypes. */
  private final Map<String, List<? extends Element>> exceptions = new HashMap<>();

  FutureTypes() {}

  public void expect(String packageName, String simpleName) {
    bySimpleName.computeIfAbsent(simpleName, first -> new HashSet<>()).add(packageName);
  }

  /** Notes an exception class, with the methods that each give it a subtype. */
  public void expectException(
      String packageName, String simpleName, List<? extends Element> methods) {
    expect(packageName, simpleName);
    exceptions.put(Names.qualified(packageName, simpleName), methods);
  }

  public boolean has(String packageName, String simpleName) {
    return bySimpleName.getOrDefault(simpleName, Set.of()).contains(packageName);
  }

  public boolean isException(String qualifiedName) {
    return exceptions.containsKey(qualifiedName);
  }

  /**
   * The type that a name stands for in a package, if it is one of these or is nested in one. The
   * result's simple name then includes the nested part.
   */
  public @Nullable GeneratedName resolve(String written, String packageName) {
    int start = 0;
    for (String part : written.split("\\.", -1)) {
      Set<String> packages = bySimpleName.getOrDefault(part, Set.of());
      String meant = start == 0 ? packageName : written.substring(0, start - 1);
      if (has(meant, part)) {
        return ifItWillExist(meant, written.substring(start));
      } else if (start == 0 && packages.size() == 1) {
        // Processors cannot see imports, but there is only one type that it can be.
        return ifItWillExist(packages.iterator().next(), written);
      }
      start += part.length() + 1;
    }
    return null;
  }

  private @Nullable GeneratedName ifItWillExist(String packageName, String name) {
    String[] parts = name.split("\\.", 2);
    boolean willExist =
        parts.length == 1
            || exceptions.getOrDefault(Names.qualified(packageName, parts[0]), List.of()).stream()
                .anyMatch(
                    method ->
                        Names.subtype(
                                Names.constant(
                                    method.getSimpleName().toString(),
                                    Annotations.siteOf(method, Error.class).text("constant")))
                            .equals(parts[1]));
    return willExist ? new GeneratedName(packageName, name) : null;
  }
}
