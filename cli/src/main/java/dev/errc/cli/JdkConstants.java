package dev.errc.cli;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The constants that need no source: the JDK's own, and the usual names of HTTP statuses. */
final class JdkConstants {
  private JdkConstants() {}

  static @Nullable Value find(FieldAccessExpr access) {
    String owner = access.getScope().toString();
    String name = access.getNameAsString();
    if (name.startsWith("SC_")
        || (name.startsWith("HTTP_") && owner.endsWith("HttpURLConnection"))) {
      Optional<Integer> status = HttpStatuses.numberOf(access.toString());
      if (status.isPresent()) {
        return new Value.Constant(status.get());
      }
    }
    List<String> candidates = new ArrayList<>(List.of(owner, "java.lang." + owner));
    for (ImportDeclaration imported :
        access.findCompilationUnit().map(CompilationUnit::getImports).orElse(new NodeList<>())) {
      if (imported.isAsterisk() || imported.getName().getIdentifier().equals(owner)) {
        candidates.add(imported.getNameAsString() + (imported.isAsterisk() ? "." + owner : ""));
      }
    }
    return candidates.stream()
        .filter(type -> type.startsWith("java."))
        .flatMap(type -> field(type, name, access.toString()).stream())
        .findFirst()
        .orElse(null);
  }

  private static Optional<Value> field(String typeName, String name, String source) {
    try {
      Class<?> type = Class.forName(typeName, false, ClassLoader.getPlatformClassLoader());
      java.lang.reflect.Field field = type.getField(name);
      if (field.isEnumConstant()) {
        return Optional.of(new Value.Named(source));
      }
      boolean isConstant =
          field.getType().isPrimitive()
              && java.lang.reflect.Modifier.isStatic(field.getModifiers());
      return isConstant
          ? Optional.of(
              new Value.Constant(Operators.as(field.getType().getName(), field.get(null))))
          : Optional.empty();
    } catch (ReflectiveOperationException notOfTheJdk) {
      return Optional.empty();
    }
  }
}
