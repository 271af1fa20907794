package dev.errc.cli.model;

import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * All that was decided about a catalogue.
 *
 * @param prefix the start of the new types' names
 * @param storage by column. A field that is not here stays in the companion.
 */
public record Plan(
    Table table,
    String prefix,
    String idFormat,
    List<Entry> entries,
    List<Attribute> attributes,
    Map<String, Storage> storage,
    Members members) {
  /** Under the Eclipse compiler's limit, and with room for more. */
  private static final int ERRORS_IN_A_PART = 2500;

  /**
   * An annotation that holds a column's values.
   *
   * @param usual the value that the interface gives, or null if every row has its own
   */
  public record Attribute(
      String method, Table.Column column, List<Value> values, @Nullable Value usual) {
    public String annotation() {
      return Rules.type(method);
    }
  }

  /**
   * What becomes of the old enum's members. A method is known by its signature.
   *
   * @param methods the enum's own, and one for each that only its constants declare
   * @param overrides by signature and then by constant, the versions that constants have
   * @param omitted those that the generated enum has already, or cannot have
   * @param renamed the new names of those whose old one is errc's
   * @param widened those that take the place of one of errc's, and so must be public
   * @param takingAnyCode those whose {@code @Self} parameter must be an {@code ErrorCode}
   * @param frozen the static fields that must become final, for the enum to have them
   * @param hidden the static fields that must become private, since they change
   * @param interfaces those that the generated enum implements
   */
  public record Members(
      List<MethodDeclaration> methods,
      Map<String, Map<String, MethodDeclaration>> overrides,
      Set<String> omitted,
      Map<String, String> renamed,
      Set<String> widened,
      Set<String> takingAnyCode,
      Set<String> frozen,
      Set<String> hidden,
      List<ClassOrInterfaceType> interfaces) {
    public static final Members NONE =
        new Members(
            List.of(), Map.of(), Set.of(), Map.of(), Set.of(), Set.of(), Set.of(), Set.of(),
            List.of());
  }

  /** One domain. A large catalogue has several. */
  public record Part(String prefix, String declaration, List<Entry> entries) {
    public SortedSet<String> languages() {
      return entries.stream()
          .flatMap(entry -> entry.translations().keySet().stream())
          .collect(Collectors.toCollection(TreeSet::new));
    }
  }

  public boolean isSplit() {
    return entries.size() > Rules.ERRORS;
  }

  public String companionName() {
    return table.name() + "Companion";
  }

  public String bridgeName() {
    return table.name() + "Bridge";
  }

  /** Whether the companion itself must hold this field for each constant. */
  public boolean keeps(Table.Column column) {
    Storage stored = storage.get(column.name());
    // A computed value is computed once, and callers that compare boxes with == get the same one.
    return column.field() != null
        && (column.field().isChanged()
            || stored == null
            || stored.exceptions().values().stream()
                .anyMatch(value -> value.kind() == Value.Kind.COMPUTED)
            || (!stored.isField() && column.type().matches("Integer|Long|Short")));
  }

  public List<Part> parts() {
    if (!isSplit()) {
      return List.of(
          new Part(
              prefix,
              prefix + (table.name().equals(prefix + "Errors") ? "ErrorDomain" : "Errors"),
              entries));
    }
    List<Part> parts = new ArrayList<>();
    for (int from = 0; from < entries.size(); from += ERRORS_IN_A_PART) {
      String numbered = prefix + (parts.size() + 1);
      parts.add(
          new Part(
              numbered,
              numbered + "Errors",
              entries.subList(from, Math.min(from + ERRORS_IN_A_PART, entries.size()))));
    }
    return parts;
  }
}
