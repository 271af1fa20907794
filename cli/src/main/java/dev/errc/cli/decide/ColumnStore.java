package dev.errc.cli.decide;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.type.PrimitiveType;
import dev.errc.ErrorCode;
import dev.errc.cli.model.Entry;
import dev.errc.cli.model.Placeholders;
import dev.errc.cli.model.Plan;
import dev.errc.cli.model.Report;
import dev.errc.cli.model.Rules;
import dev.errc.cli.model.Storage;
import dev.errc.cli.model.Syntax;
import dev.errc.cli.model.Table;
import dev.errc.cli.model.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides where in the declaration each column's values go. */
final class ColumnStore {
  /** Names that an attribute's method or its annotation cannot have. */
  private static final Set<String> RESERVED =
      Stream.concat(
              Stream.of(ErrorCode.class, Enum.class, Object.class)
                  .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                  .map(method -> method.getName()),
              Stream.of(
                  "values",
                  "find",
                  "error",
                  "deprecated",
                  "string",
                  "object",
                  "number",
                  "suppressWarnings",
                  "errorAttribute",
                  "errorDomain"))
          .collect(Collectors.toUnmodifiableSet());

  final List<Plan.Attribute> attributes = new ArrayList<>();
  final Map<String, Storage> storage = new HashMap<>();

  private final Table table;
  private final List<Entry> entries;
  private final Report report;
  private final Set<String> taken = new HashSet<>(RESERVED);

  ColumnStore(Table table, List<Entry> entries, Report report) {
    this.table = table;
    this.entries = entries;
    this.report = report;
  }

  /** Stores every column. With bundles, a column of messages may only hold their keys. */
  void store(ColumnRoles roles, boolean hasBundles) {
    for (Table.Column column : table.columns()) {
      String tag = column.equals(roles.message()) ? "" : roles.translations().get(column.name());
      Storage stored;
      if (column.equals(roles.code())
          && (column.isText() || (column.isWhole() && entries.get(0).id() == null))) {
        stored =
            inErrcs(
                column,
                column.isText() ? "id" : "value",
                "",
                Placeholders.NONE,
                entry -> requireNonNullElse(entry.id(), entry.code()).key());
      } else if (tag != null
          && column.isText()
          && !hasBundles
          && (tag.isEmpty() || table.type().getMethodsBySignature("message", "Locale").isEmpty())) {
        stored = table.isReplaceable() ? inMessages(column, tag) : Storage.in("message", false);
      } else if (column.equals(roles.httpStatus())
          && column.isWhole()
          && table.type().getMethodsBySignature("httpStatus").stream()
              .allMatch(
                  method ->
                      Methods.onlyReturns(method, column)
                          && entries.stream().allMatch(entry -> entry.httpStatus() != null))) {
        stored =
            inErrcs(
                column,
                "httpStatus",
                "",
                Placeholders.NONE,
                entry -> entry.httpStatus() == null ? 500L : entry.httpStatus().key());
      } else if (column.field() != null
          && column.field().isChanged()
          && table.values(column).stream().allMatch(value -> value.kind() == Value.Kind.NULL)) {
        stored = null; // A cache, which starts empty.
      } else {
        stored = inAttribute(column, column.equals(roles.code()) ? nameOf(column) : column.name());
      }
      if (stored != null) {
        storage.put(column.name(), stored);
      } else if (table.isReplaceable() && column.field() != null) {
        report.note(
            "The companion keeps the field "
                + column.name()
                + ": no annotation can hold all its values.");
      }
    }
  }

  /** Old callers format the text themselves, so they must get it with its old placeholders. */
  private @Nullable Storage inMessages(Table.Column column, String tag) {
    Placeholders usual =
        entries.stream()
            .filter(entry -> !entry.message().parameters().isEmpty())
            .collect(
                Collectors.groupingBy(
                    entry -> entry.message().style(), TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(Placeholders.NONE);
    Placeholders style = usual == Placeholders.NAMED ? Placeholders.NONE : usual;
    return inErrcs(
        column,
        "message",
        tag,
        style,
        entry ->
            style.restore(
                Rules.text(entry.translations().getOrDefault(tag, entry.message().template()))));
  }

  /**
   * A column that errc has a place for. Only the rows for which that gives another value need more.
   */
  private @Nullable Storage inErrcs(
      Table.Column column,
      String getter,
      String tag,
      Placeholders style,
      Function<Entry, Object> given) {
    List<Entry> differing =
        entries.stream()
            .filter(entry -> !given.apply(entry).equals(entry.row().get(column).key()))
            .toList();
    boolean isDirect = differing.isEmpty() && tag.isEmpty() && style == Placeholders.NONE;
    if (isDirect && column.type().matches("int|long|Integer|String")) {
      return Storage.in(getter, isFixedField(column));
    }
    String name = "old" + Rules.type(nameOf(column));
    if (table.isReplaceable()
        && isFixedField(column)
        && requireNonNull(column.field()).isSeen()
        && table.values(column).stream().allMatch(Value::isKnown)) {
      return inAttribute(column, name); // A field cannot compute its value.
    }
    Value none = column.isText() ? Value.of("") : Value.of(0);
    Map<String, Value> exceptions = new LinkedHashMap<>();
    Map<String, Value> overrides = new HashMap<>();
    for (Entry entry : differing) {
      Value old = entry.row().get(column);
      if (old.kind() == Value.Kind.DERIVED) {
        return null;
      } else if (old.kind() == Value.Kind.NULL && column.written() instanceof PrimitiveType) {
        continue; // It is a parameter that this constant's constructor lacks, so nothing reads it.
      }
      ((old.isKnown() && !old.key().equals(none.key())) ? overrides : exceptions)
          .put(entry.constant(), old);
    }
    Plan.Attribute override = null;
    if (!overrides.isEmpty()) {
      override =
          add(
              column,
              nameFor(name, method -> false),
              entries.stream()
                  .map(entry -> overrides.getOrDefault(entry.constant(), none))
                  .toList(),
              none);
      report.note(
          "errc cannot hold every value of the column "
              + column.name()
              + " as it was. @"
              + override.annotation()
              + " keeps those for the enum's old methods.");
    }
    if (table.isReplaceable()
        && column.field() != null
        && !column.field().isSeen()
        && getter.matches("value|id")) {
      report.remark(
          table.source().placeOf(column.field().variable()),
          "The enum has no private field "
              + column.name()
              + (differing.isEmpty()
                  ? ", since errc's codes have another type"
                  : ", since errc's codes differ from it")
              + ". If a library reads it by reflection, remove private and import again.");
    }
    return new Storage(getter, tag, style, override, false, exceptions, false);
  }

  private @Nullable Storage inAttribute(Table.Column column, String name) {
    List<Value> values = table.values(column);
    boolean isEmptyNull =
        column.isText()
            && values.stream().anyMatch(value -> value.kind() == Value.Kind.NULL)
            && values.stream().noneMatch(value -> "".equals(value.constant()));
    List<Value> held =
        values.stream()
            .map(value -> (isEmptyNull && value.kind() == Value.Kind.NULL) ? Value.of("") : value)
            .toList();
    String type = Syntax.erased(column.type()).replaceFirst(".*\\.", "");
    boolean fits =
        held.stream()
            .allMatch(
                value ->
                    column.isPrimitiveOrText()
                        ? value.isKnown()
                        : value.constant() instanceof Value.Member member
                            && member.type().equals(type));
    // The columns that errc has a place for may each need an attribute too.
    if (!fits || attributes.size() >= Rules.ATTRIBUTES - 10) {
      return null;
    }
    Map<Object, List<Value>> byKey =
        held.stream()
            .collect(Collectors.groupingBy(Value::key, LinkedHashMap::new, Collectors.toList()));
    List<Value> commonest = Collections.max(byKey.values(), Comparator.comparingInt(List::size));
    boolean isUsual = commonest.size() > 1 && 2 * commonest.size() >= held.size();
    String method =
        nameFor(
            name,
            old ->
                !isEmptyNull
                    && old.isPublic()
                    && old.getTypeAsString().equals(column.plainType())
                    && !Syntax.isAnnotated(old)
                    && Methods.onlyReturns(old, column));
    add(column, method, held, isUsual ? commonest.get(0) : null);
    report.note("The column " + column.name() + " is the attribute " + method + ".");
    return new Storage(
        method,
        "",
        Placeholders.NONE,
        null,
        isEmptyNull,
        Map.of(),
        !isEmptyNull && isFixedField(column));
  }

  /**
   * What to name an attribute after, for a column that errc has a place for. The names {@code
   * value} and {@code id} are errc's, and the enum's own methods of those names may need {@code
   * oldValue} and {@code oldId}.
   */
  private static String nameOf(Table.Column column) {
    String name = column.name().replaceFirst("Argument$", "");
    return name.matches("value|id") ? "code" : name;
  }

  private static boolean isFixedField(Table.Column column) {
    return column.field() != null && !column.field().isChanged();
  }

  private Plan.Attribute add(
      Table.Column column, String method, List<Value> values, @Nullable Value usual) {
    Plan.Attribute attribute = new Plan.Attribute(method, column, values, usual);
    attributes.add(attribute);
    return attribute;
  }

  private boolean isUsedInTheDeclaration(String type) {
    return type.equals(table.name())
        || table.columns().stream()
            .anyMatch(column -> List.of(column.type().split("\\W+", -1)).contains(type))
        || (table.source().mentions(type)
            && table.rows().stream()
                .flatMap(row -> row.cells().values().stream())
                .anyMatch(
                    value ->
                        value.written() != null && Syntax.mentions(value.written().node(), type)));
  }

  /** An attribute's name hides no type, and takes an old method's only where it does the same. */
  private String nameFor(String wanted, Predicate<MethodDeclaration> doesTheSame) {
    Predicate<String> isFree =
        name -> {
          List<MethodDeclaration> old = table.type().getMethodsBySignature(name);
          boolean isInherited =
              old.isEmpty()
                  && table.symbols().lineage(table.type()).stream()
                      .anyMatch(type -> !type.getMethodsBySignature(name).isEmpty());
          return Rules.isIdentifier(name)
              && !isUsedInTheDeclaration(Rules.type(name))
              && !isInherited
              && old.stream().allMatch(doesTheSame)
              && taken.add(name);
        };
    // One-letter words, as in xId, would come back from the annotation's name as another name.
    String name = Rules.method(Rules.type(Rules.method(wanted)));
    return isFree.test(name) ? name : Syntax.free(Rules.method(Rules.type(name + "Value")), isFree);
  }
}
