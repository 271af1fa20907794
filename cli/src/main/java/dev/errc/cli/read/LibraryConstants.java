package dev.errc.cli.read;

import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import dev.errc.cli.model.Source;
import dev.errc.cli.model.Symbols;
import dev.errc.cli.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The constants that need no source: the JDK's own, and the usual names of HTTP statuses. */
final class LibraryConstants {
  private LibraryConstants() {}

  static Optional<Value> find(Expression use, Source source) {
    String name = use instanceof FieldAccessExpr access ? access.getNameAsString() : use.toString();
    List<String> owners = new ArrayList<>();
    if (use instanceof FieldAccessExpr access) {
      String owner = access.getScope().toString();
      owners.add(source.qualified(owner));
      owners.add("java.lang." + owner);
      source.unit().getImports().stream()
          .filter(ImportDeclaration::isAsterisk)
          .forEach(imported -> owners.add(imported.getNameAsString() + "." + owner));
    } else {
      owners.addAll(Symbols.staticImportsOf(name, source));
    }
    return owners.stream()
        .flatMap(owner -> ofTheJdk(owner, name, use).or(() -> status(owner, name, use)).stream())
        .findFirst();
  }

  private static Optional<Value> status(String owner, String name, Expression use) {
    int status = HttpStatuses.numberOf(owner, name);
    if (status == 0) {
      return Optional.empty();
    } else if (name.matches("SC_.*|HTTP_(?!VERSION).*")) {
      return Optional.of(
          new Value(Value.Kind.CONSTANT, status, new Value.Written(use, Map.of(), status), status));
    }
    Value.Written written = new Value.Written(use, Map.of(), null);
    return Optional.of(
        owner.matches(
                "org\\.springframework\\.http\\.HttpStatus|.*\\.ws\\.rs\\.core\\.Response\\.Status")
            ? new Value(
                Value.Kind.NAMED,
                new Value.Member(owner.replaceFirst(".*\\.", ""), name),
                written,
                status)
            : new Value(Value.Kind.COMPUTED, null, written, status));
  }

  private static Optional<Value> ofTheJdk(String owner, String name, Expression use) {
    if (!owner.startsWith("java.")) {
      return Optional.empty();
    }
    try {
      Class<?> type = Class.forName(owner, false, ClassLoader.getPlatformClassLoader());
      java.lang.reflect.Field field = type.getField(name);
      if (field.isEnumConstant()) {
        return Optional.of(
            new Value(
                Value.Kind.NAMED,
                new Value.Member(type.getSimpleName(), name),
                new Value.Written(use, Map.of(), null),
                0));
      } else if (!field.getType().isPrimitive()
          || !java.lang.reflect.Modifier.isStatic(field.getModifiers())
          || type == java.io.File.class) {
        return Optional.empty(); // File's separators are those of the machine.
      }
      Object constant = Operators.as(field.getType().getName(), field.get(null));
      int status =
          (type == java.net.HttpURLConnection.class && constant instanceof Integer number)
              ? number
              : 0;
      return Optional.of(
          new Value(
              Value.Kind.CONSTANT, constant, new Value.Written(use, Map.of(), constant), status));
    } catch (ReflectiveOperationException notOfTheJdk) {
      return Optional.empty();
    }
  }
}
