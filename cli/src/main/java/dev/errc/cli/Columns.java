package dev.errc.cli;

import static java.util.stream.Collectors.joining;

import com.github.javaparser.ast.Node;
import dev.errc.ErrorCode;
import dev.errc.internal.text.Template;
import dev.errc.processor.model.Limits;
import dev.errc.processor.model.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides where each column's values go, and how the bridge gets them back for the old getters. */
final class Columns {
  /** The names that the generated enum has for methods of its own. */
  static final Set<String> ENUM_METHODS =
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
                  "suppressWarnings"))
          .collect(Collectors.toUnmodifiableSet());

  private static final Map<String, String> PRIMITIVES =
      Map.of(
          "Integer",
          "int",
          "Long",
          "long",
          "Short",
          "short",
          "Byte",
          "byte",
          "Boolean",
          "boolean",
          "Character",
          "char",
          "Float",
          "float",
          "Double",
          "double");

  /**
   * A column that became an annotation.
   *
   * @param values the source of each row's value
   * @param usual the value that the interface gives, or empty if every row has its own
   */
  record Attribute(String method, String type, List<String> values, String usual) {
    String annotation() {
      return Names.type(Names.constant(method));
    }
  }

  final List<Attribute> attributes = new ArrayList<>();

  /** For each column that was carried, an expression that gives its old value inside the bridge. */
  final Map<String, String> expressions = new HashMap<>();

  /** The columns whose values are expressions. The bridge keeps those in a switch. */
  final Map<String, String> switched = new LinkedHashMap<>();

  private final Table table;
  private final List<Entry> entries;
  private final Report report;
  private final Set<String> taken = new HashSet<>(ENUM_METHODS);

  Columns(Table table, ColumnRoles roles, Numbering numbering, List<Entry> entries, Report report) {
    this.table = table;
    this.entries = entries;
    this.report = report;
    for (String column : table.columns().keySet()) {
      String tag = roles.translations().get(column);
      if (column.equals(roles.code())) {
        carryCode(column, numbering);
      } else if (column.equals(roles.message())) {
        carryMessage(column);
      } else if (tag != null) {
        report.note("The column " + column + " is the translation " + tag + ".");
        carryTranslation(column, tag);
      } else if (column.equals(roles.httpStatus())) {
        report.note("The column " + column + " is the HTTP status.");
        carryStatus(column);
      } else {
        carry(column);
      }
    }
  }

  private void carryCode(String column, Numbering numbering) {
    String type = PRIMITIVES.getOrDefault(table.typeOf(column), table.typeOf(column));
    String number = numbering.ids().isEmpty() ? "value()" : "Long.parseLong(id())";
    boolean needsCast = type.matches("short|byte") || table.typeOf(column).equals("Long");
    expressions.put(
        column,
        type.equals("String") ? "id()" : needsCast ? "((" + type + ") " + number + ")" : number);
  }

  /**
   * Old callers format the text themselves, so the getter must give it with its old placeholders.
   */
  private void carryMessage(String column) {
    if (!table.type().isEnumDeclaration()) {
      return;
    }
    Placeholders style =
        entries.stream()
            .map(entry -> entry.message().style())
            .filter(each -> each != Placeholders.NONE)
            .findFirst()
            .orElse(Placeholders.NONE);
    int count =
        entries.stream().mapToInt(entry -> entry.message().parameters().size()).max().orElse(0);
    List<String> marks =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    style == Placeholders.INDEXED
                        ? "{" + i + "}"
                        : style == Placeholders.PRINTF ? "%s" : "{}")
            .toList();
    boolean isByName =
        List.of(Placeholders.NONE, Placeholders.NAMED, Placeholders.ANGLE).contains(style);
    String arguments = marks.stream().map(JavaText::literal).collect(joining(", "));
    String expression =
        !isByName
            ? table.type().getMethodsByName("format").isEmpty()
                ? "format(" + arguments + ")"
                : "format(new Object[] {" + arguments + "})"
            : style == Placeholders.ANGLE
                ? "message().replace('{', '<').replace('}', '>')"
                : "message()";
    List<String> exceptions = new ArrayList<>();
    for (Entry entry : entries) {
      Template template = Template.parse(entry.message().template());
      String rebuilt =
          !isByName
              ? template.fill(
                  List.copyOf(entry.message().parameters().keySet()), marks.toArray(new String[0]))
              : style == Placeholders.ANGLE
                  ? template.text().replace('{', '<').replace('}', '>')
                  : template.text();
      exceptions.add(
          JavaText.literal(
              entry.row().get(column).text().filter(old -> !old.equals(rebuilt)).orElse("")));
    }
    if (exceptions.stream().anyMatch(text -> !text.equals("\"\""))) {
      String method = addAttribute("oldText", "String", exceptions, "\"\"");
      report.note(
          "Where the old getter's text cannot be rebuilt from the message, the attribute "
              + method
              + " keeps it.");
      expression = "(" + method + "().isEmpty() ? " + expression + " : " + method + "())";
    }
    expressions.put(column, expression);
  }

  private void carryTranslation(String column, String tag) {
    if (entries.stream()
        .allMatch(
            entry ->
                entry
                    .row()
                    .get(column)
                    .text()
                    .filter(
                        text ->
                            text.equals(entry.translations().get(tag))
                                && !text.contains("{")
                                && !text.contains("}"))
                    .isPresent())) {
      expressions.put(column, "message(java.util.Locale.forLanguageTag(\"" + tag + "\"))");
    } else if (table.type().isEnumDeclaration()) {
      carry(column);
    }
  }

  private void carryStatus(String column) {
    String type = table.typeOf(column);
    boolean areAllErrors = entries.stream().allMatch(entry -> entry.httpStatus() != 0);
    if (areAllErrors && type.matches("int|Integer")) {
      expressions.put(column, "httpStatus()");
    } else if (areAllErrors
        && table.source().qualified(type).equals("org.springframework.http.HttpStatus")) {
      expressions.put(column, type + ".valueOf(httpStatus())");
    } else if (!areAllErrors || table.type().isEnumDeclaration()) {
      carry(column);
    }
  }

  private void carry(String column) {
    String type = PRIMITIVES.getOrDefault(table.typeOf(column), table.typeOf(column));
    List<Value> values = table.values(column);
    boolean emptyForNull =
        type.equals("String")
            && values.contains(Value.Computed.NULL)
            && !values.contains(new Value.Constant(""));
    List<Value> held =
        values.stream()
            .map(
                value ->
                    (emptyForNull && value.equals(Value.Computed.NULL))
                        ? new Value.Constant("")
                        : value)
            .toList();
    boolean isPlain = type.equals("String") || PRIMITIVES.containsValue(type);
    Optional<Value> misfit =
        held.stream()
            .filter(
                value ->
                    isPlain
                        ? !(value instanceof Value.Constant)
                        : !(value instanceof Value.Named)
                            || !(type.startsWith("Class")
                                || value
                                    .source()
                                    .contains(type.substring(type.lastIndexOf('.') + 1) + ".")))
            .min(Comparator.comparing(Value.Computed.NULL::equals));
    if (misfit.isEmpty() && attributes.size() < Limits.ATTRIBUTES - 1) {
      // An attribute cannot give null, so a getter of the column's name must stay a method apart.
      if (emptyForNull && !table.type().getMethodsBySignature(Names.method(column)).isEmpty()) {
        taken.add(Names.method(column));
      }
      String method = addAttribute(column, type, held.stream().map(Value::source).toList(), "");
      report.note("The column " + column + " is the attribute " + method + ".");
      expressions.put(
          column,
          emptyForNull ? "(" + method + "().isEmpty() ? null : " + method + "())" : method + "()");
      return;
    }
    String example =
        "The column "
            + column
            + " has "
            + misfit.orElse(values.get(0)).source()
            + ", which is no constant of the given files. ";
    if (table.type().isEnumDeclaration() && values.stream().noneMatch(this::needsTheOldEnum)) {
      String method = Names.claim(column + "Value", taken);
      switched.put(column, method);
      expressions.put(column, method + "()");
      report.decide(
          table.place(),
          example
              + "The bridge keeps it in a switch. If it is a constant or an enum's, add its source to the command to get an attribute.");
    } else {
      report.decide(table.place(), example + "It was not carried.");
    }
  }

  /** Whether an expression uses something that goes away with the old enum. */
  private boolean needsTheOldEnum(Value value) {
    String code = value.source().replaceAll("\"(?:\\\\.|[^\"\\\\])*+\"", "");
    boolean callsOwnMethod =
        Pattern.compile("(?<![\\w.$])(?<!new )[a-z]\\w*\\(").matcher(code).find();
    return callsOwnMethod
        || Pattern.compile("\\b(this|" + Pattern.quote(table.name()) + ")\\b").matcher(code).find();
  }

  private String addAttribute(String column, String type, List<String> values, String usual) {
    String name = Names.method(column);
    // An old method of that name can be the attribute only if it is this column's plain getter.
    boolean isOldMethod =
        table.type().getMethodsBySignature(name).stream()
            .anyMatch(
                method ->
                    !method.getTypeAsString().equals(type)
                        || !EnumReader.resultOf(method)
                            .map(Node::toString)
                            .orElse("")
                            .matches("(this\\.)?" + Pattern.quote(column)));
    boolean hidesItsType =
        Names.type(Names.constant(name)).equals(type)
            || Names.type(Names.constant(name)).equals(table.name());
    boolean canQualify =
        !table.source().packageName().isEmpty() && !table.name().equalsIgnoreCase(name);
    String method = name;
    while (!Names.isIdentifier(method)
        || (method.equals(name) && (isOldMethod || (hidesItsType && !canQualify)))
        || !taken.add(method)) {
      method += "Column";
    }
    Map<String, Long> counts =
        values.stream()
            .collect(
                Collectors.groupingBy(value -> value, LinkedHashMap::new, Collectors.counting()));
    Map.Entry<String, Long> commonest =
        Collections.max(counts.entrySet(), Map.Entry.comparingByValue());
    boolean isCommon = commonest.getValue() > 1 && 2 * commonest.getValue() >= values.size();
    attributes.add(
        new Attribute(
            method, type, values, !usual.isEmpty() ? usual : isCommon ? commonest.getKey() : ""));
    return method;
  }
}
