package dev.errc.cli.write;

import static java.util.Objects.requireNonNull;

import dev.errc.cli.model.Placeholders;
import dev.errc.cli.model.Plan;
import dev.errc.cli.model.Storage;
import dev.errc.cli.model.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes how moved code reads a column, and the private methods that some columns need for it. */
final class Getters {
  /** What stands around a constant to read one of its columns. */
  record Read(String before, String after) {
    String of(String constant) {
      return before + constant + after;
    }
  }

  private final Plan plan;
  private final Homes homes;
  private final JavaFile companion;

  /** The name of each column's method, once some code has needed it. */
  private final Map<String, String> helpers = new LinkedHashMap<>();

  private final Set<Placeholders> styles = new HashSet<>();
  private final String restore;

  /** The name of the table of the fields that the companion keeps. */
  final String keptFields;

  Getters(Plan plan, Homes homes, JavaFile companion) {
    this.plan = plan;
    this.homes = homes;
    this.companion = companion;
    this.keptFields = homes.claim("FIELDS");
    this.restore = homes.claim("withOldPlaceholders");
  }

  /** Stands for one of the old fields. If the old code assigns it, it can be assigned. */
  Read field(Table.Column column, Homes.Home from) {
    return plan.keeps(column)
        ? new Read(homes.inCompanion(keptFields, from) + ".get(", ")." + column.name())
        : declared(column, from);
  }

  /** Reads what the declaration has for a column. */
  Read declared(Table.Column column, Homes.Home from) {
    Storage stored = requireNonNull(plan.storage().get(column.name()));
    boolean hasItsType =
        column.type().equals(column.plainType())
            && (column.type().equals("int") || !stored.getter().matches("value|httpStatus"));
    if (stored.isField()) {
      return new Read("", "." + column.name());
    } else if (stored.isDirect() && hasItsType && !isReplaced(stored)) {
      return new Read("", "." + stored.getter() + "()");
    }
    return new Read(
        homes.inCompanion(
                helpers.computeIfAbsent(column.name(), name -> homes.claim(name + "Of")), from)
            + "(",
        ")");
  }

  private boolean isReplaced(Storage stored) {
    return stored.language().isEmpty() && plan.members().widened().contains(stored.getter() + "()");
  }

  /** The methods that the code which was moved so far needs. */
  List<String> helpers(Mover mover) {
    List<String> methods = new ArrayList<>();
    for (Table.Column column : plan.table().columns()) {
      String name = helpers.get(column.name());
      if (name != null) {
        String type = column.written() == null ? column.type() : mover.text(column.written());
        methods.add(
            companion.code(
                "\t%sstatic %s %s(%s %s) {\n%s\t}\n",
                homes.privateUnlessShared(name),
                type,
                name,
                plan.table().name(),
                homes.self,
                body(column, mover)));
      }
    }
    styles.forEach(style -> methods.add(restoring(style)));
    return methods;
  }

  private String body(Table.Column column, Mover mover) {
    Storage stored = requireNonNull(plan.storage().get(column.name()));
    String usual = expression(column, stored);
    if (stored.exceptions().isEmpty()) {
      return companion.code("\t\treturn %s;\n", usual);
    }
    Map<String, List<String>> byResult = new LinkedHashMap<>();
    stored
        .exceptions()
        .forEach(
            (constant, value) ->
                byResult
                    .computeIfAbsent(mover.spell(value), first -> new ArrayList<>())
                    .add(constant));
    StringBuilder cases = new StringBuilder();
    byResult.forEach(
        (result, constants) -> {
          constants.forEach(constant -> cases.append(companion.code("\t\t\tcase %s:\n", constant)));
          cases.append(companion.code("\t\t\t\treturn %s;\n", result));
        });
    return companion.code(
        "\t\tswitch (%s) {\n%s\t\t\tdefault:\n\t\t\t\treturn %s;\n\t\t}\n",
        homes.self, cases, usual);
  }

  private String expression(Table.Column column, Storage stored) {
    String self = homes.self;
    String locale =
        stored.language().isEmpty()
            ? ""
            : companion.use("java.util.Locale") + ".forLanguageTag(\"" + stored.language() + "\")";
    String read =
        (isReplaced(stored) && stored.getter().equals("message"))
            ? self + ".category().message(" + self + ".value())"
            : self + "." + stored.getter() + "(" + locale + ")";
    if (stored.style() != Placeholders.NONE) {
      styles.add(stored.style());
      read = restore + "(" + read + ")";
    }
    if (stored.isEmptyNull()) {
      return read + ".isEmpty() ? null : " + read;
    } else if (stored.getter().matches("value|httpStatus")
        && column.type().matches("(?i)short|byte|(?-i)Long")) {
      read = "(" + column.plainType() + ") " + read;
    }
    if (stored.override() == null) {
      return read;
    }
    String own = self + "." + stored.override().method() + "()";
    return own + (column.isText() ? ".isEmpty()" : " == 0") + " ? " + read + " : " + own;
  }

  /** The same as {@link Placeholders#restore}. */
  private String restoring(Placeholders style) {
    String head =
        companion.code(
            "\t/** Callers fill in the arguments themselves, so they get the marks that they know. */\n\tprivate static String %s(String message) {\n",
            restore);
    if (style != Placeholders.INDEXED) {
      return head
          + companion.code(
              "\t\treturn message.replaceAll(\"\\\\{(\\\\w+)\\\\}\", \"%s\");\n\t}\n",
              style.mark());
    }
    return head
        + companion.code(
            """
            \t\tString text = message;
            \t\t%s name = %s.compile("\\\\{[a-z]\\\\w*\\\\}").matcher(text);
            \t\tfor (int index = 0; name.reset(text).find(); index++) {
            \t\t\ttext = text.replace(name.group(), "{" + index + "}");
            \t\t}
            \t\treturn text;
            \t}
            """,
            companion.use("java.util.regex.Matcher"), companion.use("java.util.regex.Pattern"));
  }
}
