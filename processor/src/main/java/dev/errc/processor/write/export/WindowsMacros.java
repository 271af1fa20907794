package dev.errc.processor.write.export;

import dev.errc.processor.model.Resource;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/**
 * The names that {@code windows.h} defines as macros, such as {@code exception_info}. They work on
 * other platforms and have been released, so a header keeps them and sets the macros aside.
 */
final class WindowsMacros {
  private static final Set<String> NAMES =
      Set.of(
          Resource.beside(WindowsMacros.class, "windows-macros.txt")
              .replaceAll("#.*", "")
              .strip()
              .split("\\s+", -1));

  private WindowsMacros() {}

  static boolean has(String name) {
    return NAMES.contains(name);
  }

  /** Writes the body so that none of the names is a macro in it, and each is again after it. */
  static void writeWithout(Lines out, Collection<String> names, Runnable body) {
    List<String> macros = names.stream().filter(WindowsMacros::has).distinct().sorted().toList();
    if (macros.isEmpty()) {
      body.run();
      return;
    }
    out.add("// windows.h has macros of these names.");
    macros.forEach(macro -> out.add("#pragma push_macro(\"%1$s\")\n#undef %1$s", macro));
    out.blank();
    body.run();
    macros.forEach(macro -> out.add("#pragma pop_macro(\"%s\")", macro));
    out.blank();
  }
}
