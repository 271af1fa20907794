package dev.errc.cli.model;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.Name;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the types and fields that names mean, as far as their sources are at hand. */
public final class Symbols {
  private final Function<String, Optional<Source>> finder;
  private final Map<String, Optional<TypeDeclaration<?>>> topLevel = new HashMap<>();
  private final IdentityHashMap<Node, Source> sources = new IdentityHashMap<>();
  private final IdentityHashMap<Node, List<TypeDeclaration<?>>> lineages = new IdentityHashMap<>();
  private final IdentityHashMap<Node, Map<String, Node>> fields = new IdentityHashMap<>();
  private final IdentityHashMap<Node, Map<String, TypeDeclaration<?>>> nested =
      new IdentityHashMap<>();

  /** The finder gives the source of a top-level type that none of the given ones has. */
  public Symbols(List<Source> given, Function<String, Optional<Source>> finder) {
    this.finder = finder;
    given.forEach(this::add);
  }

  private void add(Source source) {
    sources.put(source.unit(), source);
    for (TypeDeclaration<?> type : source.unit().getTypes()) {
      topLevel.putIfAbsent(type.getFullyQualifiedName().orElseThrow(), Optional.of(type));
    }
  }

  public Source sourceOf(Node node) {
    return requireNonNull(sources.get(node.findRootNode()));
  }

  /** The type that a simple or qualified name means at this place. */
  public Optional<TypeDeclaration<?>> type(String written, Node place) {
    List<String> parts = List.of(written.split("\\.", -1));
    Optional<TypeDeclaration<?>> first = simpleType(parts.get(0), place);
    return first.isPresent() ? descend(first, parts.subList(1, parts.size())) : qualified(written);
  }

  /** The field or enum constant that a simple name means at this place, if no variable hides it. */
  public Optional<Node> field(String name, Node place) {
    return fieldInScope(name, place)
        .or(
            () ->
                staticImports(name, place)
                    .flatMap(type -> fieldOf(type, name).stream())
                    .findFirst());
  }

  /** The same, but not through an import. */
  public Optional<Node> fieldInScope(String name, Node place) {
    return around(place).stream().flatMap(type -> fieldOf(type, name).stream()).findFirst();
  }

  /** A type's own or inherited field or enum constant. */
  public Optional<Node> fieldOf(TypeDeclaration<?> type, String name) {
    return lineage(type).stream()
        .flatMap(
            each ->
                Stream.ofNullable(fields.computeIfAbsent(each, first -> fieldsOf(each)).get(name)))
        .findFirst();
  }

  /** A member type that a simple name means at this place, without an import. */
  public Optional<TypeDeclaration<?>> typeInScope(String name, Node place) {
    return around(place).stream().flatMap(type -> memberType(type, name).stream()).findFirst();
  }

  /** The type itself, and then all that it extends or implements. */
  public List<TypeDeclaration<?>> lineage(TypeDeclaration<?> type) {
    List<TypeDeclaration<?>> known = lineages.get(type);
    if (known != null) {
      return known;
    }
    lineages.put(type, List.of(type)); // For now, so that types that extend each other end.
    List<TypeDeclaration<?>> all = new ArrayList<>(List.of(type));
    for (Node child : type.getChildNodes()) {
      if (child instanceof ClassOrInterfaceType parent) {
        type(parent.getNameWithScope(), type).ifPresent(found -> all.addAll(lineage(found)));
      }
    }
    lineages.put(type, all);
    return all;
  }

  /** The types that enclose a node, from the inside out. */
  public static List<TypeDeclaration<?>> around(Node place) {
    List<TypeDeclaration<?>> types = new ArrayList<>();
    for (Node level = parentOf(place); level != null; level = parentOf(level)) {
      if (level instanceof TypeDeclaration<?> type) {
        types.add(type);
      }
    }
    return types;
  }

  public static @Nullable Node parentOf(Node node) {
    return node.getParentNode().orElse(null);
  }

  private Optional<TypeDeclaration<?>> simpleType(String name, Node place) {
    Source source = sourceOf(place);
    String imported = source.qualified(name);
    if (!imported.equals(name)) {
      return typeInScope(name, place).or(() -> qualified(imported));
    }
    Stream<String> packages =
        Stream.concat(
            Stream.of(source.packageName()),
            source.unit().getImports().stream()
                .filter(ImportDeclaration::isAsterisk)
                .map(ImportDeclaration::getNameAsString));
    return typeInScope(name, place)
        .or(
            () ->
                packages
                    .flatMap(each -> qualified(each.isEmpty() ? name : each + "." + name).stream())
                    .findFirst());
  }

  private Stream<TypeDeclaration<?>> staticImports(String name, Node place) {
    return staticImportsOf(name, sourceOf(place)).stream()
        .flatMap(owner -> qualified(owner).stream());
  }

  /** The qualified names of the types from which a file may import this member. */
  public static List<String> staticImportsOf(String name, Source source) {
    return source.unit().getImports().stream()
        .filter(
            each ->
                each.isStatic()
                    && (each.isAsterisk() || each.getName().getIdentifier().equals(name)))
        .sorted(Comparator.comparing(ImportDeclaration::isAsterisk))
        .map(
            each ->
                each.isAsterisk()
                    ? each.getNameAsString()
                    : each.getName().getQualifier().map(Name::asString).orElse(""))
        .toList();
  }

  private Optional<TypeDeclaration<?>> qualified(String name) {
    List<String> parts = List.of(name.split("\\.", -1));
    for (int count = 1; count <= parts.size(); count++) {
      String start = String.join(".", parts.subList(0, count));
      if (!topLevel.containsKey(start)) {
        finder.apply(start).ifPresent(this::add);
        topLevel.putIfAbsent(start, Optional.empty());
      }
      Optional<TypeDeclaration<?>> found = requireNonNull(topLevel.get(start));
      if (found.isPresent()) {
        return descend(found, parts.subList(count, parts.size()));
      }
    }
    return Optional.empty();
  }

  private Optional<TypeDeclaration<?>> descend(
      Optional<TypeDeclaration<?>> outer, List<String> names) {
    Optional<TypeDeclaration<?>> found = outer;
    for (String name : names) {
      found = found.flatMap(type -> memberType(type, name));
    }
    return found;
  }

  private Optional<TypeDeclaration<?>> memberType(TypeDeclaration<?> type, String name) {
    return lineage(type).stream()
        .<TypeDeclaration<?>>flatMap(
            each ->
                Stream.ofNullable(nested.computeIfAbsent(each, first -> typesOf(each)).get(name)))
        .findFirst();
  }

  private static Map<String, TypeDeclaration<?>> typesOf(TypeDeclaration<?> type) {
    Map<String, TypeDeclaration<?>> own = new HashMap<>();
    for (BodyDeclaration<?> member : type.getMembers()) {
      if (member instanceof TypeDeclaration<?> inner) {
        own.put(inner.getNameAsString(), inner);
      }
    }
    return own;
  }

  private static Map<String, Node> fieldsOf(TypeDeclaration<?> type) {
    Map<String, Node> own = new HashMap<>();
    type.getFields()
        .forEach(
            field -> field.getVariables().forEach(each -> own.put(each.getNameAsString(), each)));
    type.ifEnumDeclaration(
        declared -> declared.getEntries().forEach(each -> own.put(each.getNameAsString(), each)));
    type.ifRecordDeclaration(
        declared ->
            declared.getParameters().forEach(each -> own.put(each.getNameAsString(), each)));
    return own;
  }
}
