package dev.errc.cli.decide;

import static java.util.stream.Collectors.joining;

import dev.errc.cli.model.Bundles;
import dev.errc.cli.model.Entry;
import dev.errc.cli.model.Message;
import dev.errc.cli.model.Placeholders;
import dev.errc.cli.model.Refusal;
import dev.errc.cli.model.Report;
import dev.errc.cli.model.Rules;
import dev.errc.cli.model.Syntax;
import dev.errc.cli.model.Table;
import dev.errc.cli.model.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a table's rows into errors. */
final class Entries {
  private static final Set<String> OBJECT_METHODS =
      Set.of(
          "clone",
          "equals",
          "finalize",
          "getClass",
          "hashCode",
          "notify",
          "notifyAll",
          "toString",
          "wait");

  private final Table table;
  private final ColumnRoles roles;
  private final Numbering numbering;
  private final Bundles bundles;
  private final Report report;
  private final Set<String> constants = new HashSet<>();
  private final Set<String> methods = new HashSet<>();
  private final boolean codesAreStatuses;

  Entries(Table table, ColumnRoles roles, Numbering numbering, Bundles bundles, Report report) {
    this.table = table;
    this.roles = roles;
    this.numbering = numbering;
    this.bundles = bundles;
    this.report = report;
    this.codesAreStatuses = roles.code() != null && ColumnRoles.holdsStatuses(table, roles.code());
  }

  List<Entry> make(@Nullable Placeholders forced) {
    BundleIndex index = new BundleIndex(bundles);
    List<Map<String, Bundles.Text>> texts =
        table.rows().stream().map(row -> textsOf(row, index)).toList();
    index.reportUnused(report);
    List<String> declared =
        texts.stream()
            .flatMap(each -> Stream.ofNullable(each.get("")))
            .map(Bundles.Text::text)
            .toList();
    List<Placeholders> styles =
        new ArrayList<>(forced != null ? List.of(forced) : Marks.usedIn(declared));
    if (styles.isEmpty() && table.source().mentions("MessageFormat")) {
      styles.add(Placeholders.INDEXED);
    }
    if (!bundles.isEmpty() || roles.message() == null) {
      report.note(
          bundles.isEmpty()
              ? "No column holds messages, so each error has its name in words. If a bundle holds them, name it with --bundle."
              : "The messages are in the bundle.");
    }
    if (!styles.isEmpty()) {
      report.note(
          "Its placeholders are "
              + styles.stream()
                  .map(style -> style.name().toLowerCase(Locale.ROOT))
                  .collect(joining(" and "))
              + ". Use --placeholders if not.");
    }
    if (styles.contains(Placeholders.INDEXED)) {
      report.note("Where MessageFormat printed a number as 1,000, errc prints 1000.");
    }
    boolean isTranslated =
        texts.stream().flatMap(each -> each.keySet().stream()).anyMatch(tag -> !tag.isEmpty());
    return IntStream.range(0, texts.size())
        .mapToObj(position -> entry(position, texts.get(position), styles, isTranslated))
        .toList();
  }

  /** A row's messages by language tag. The declared one has none. */
  private Map<String, Bundles.Text> textsOf(Table.Row row, BundleIndex index) {
    List<String> wanted = new ArrayList<>();
    Map<String, Bundles.Text> own = new HashMap<>();
    for (Table.Column column : table.columns()) {
      String tag = isMessage(column) ? "" : roles.translations().get(column.name());
      String text = row.get(column).text().orElse(null);
      if (text != null && tag != null) {
        own.put(tag, new Bundles.Text(column.name(), text, row.place()));
      }
      if (text != null && (isMessage(column) || column.name().matches("(?i).*key.*"))) {
        wanted.add(text);
      }
    }
    if (roles.code() != null) {
      wanted.add(String.valueOf(row.get(roles.code()).constant()));
    }
    wanted.add(row.name());
    Map<String, Bundles.Text> texts = index.find(wanted);
    own.forEach(texts::putIfAbsent);
    texts.values().removeIf(text -> text.text().replace("%n", "").isBlank());
    return texts;
  }

  private boolean isMessage(Table.Column column) {
    return roles.message() != null && roles.message().name().equals(column.name());
  }

  private Entry entry(
      int position,
      Map<String, Bundles.Text> texts,
      List<Placeholders> styles,
      boolean isTranslated) {
    Table.Row row = table.rows().get(position);
    Value cell = roles.message() == null ? Value.NULL : row.get(roles.message());
    Bundles.Text declared = texts.get("");
    String text = declared == null ? inWords(row, cell) : declared.text();
    Message message = Templates.of(text, declared == null ? List.of() : styles);
    if (message.parameters().size() > Rules.PARAMETERS || Rules.isTooLong(message.template())) {
      throw new Refusal(
          row.place()
              + ": The message of "
              + row.name()
              + " has too many characters or arguments for errc. Shorten it.");
    }
    Map<String, String> translations = new TreeMap<>();
    texts.forEach(
        (tag, own) -> {
          Message converted =
              tag.isEmpty()
                  ? message
                  : Templates.translated(message, own.text(), styles).orElse(null);
          if (converted == null) {
            reportText(
                own.place(),
                "This translation of "
                    + row.name()
                    + " has an argument that its message lacks, and was left out. Give both the same arguments.");
            return;
          }
          converted
              .differences()
              .forEach(
                  why ->
                      report.remark(
                          own.place(),
                          "Once errc formats "
                              + row.name()
                              + ", it may read differently: "
                              + why
                              + "."));
          if (!tag.isEmpty()) {
            translations.put(tag, converted.template());
          }
        });
    String constant = constantOf(row, isTranslated);
    return new Entry(
        row,
        Syntax.free(methodOf(constant), name -> methods.add(Rules.key(name))),
        constant,
        numbering.numbers().get(position),
        numbering.ids().isEmpty() ? null : numbering.ids().get(position),
        statusOf(row),
        text.equals(cell.constant()) ? cell : Value.of(text),
        message,
        translations);
  }

  /** An enum's old getter keeps a text of its own. Nothing keeps that of a bundle. */
  private void reportText(Report.Place place, String text) {
    if (bundles.isEmpty()) {
      report.remark(place, text);
    } else {
      report.decide(place, text);
    }
  }

  /** With no column for it, a code that is a status serves as both. */
  private @Nullable Value statusOf(Table.Row row) {
    Table.Column column = roles.httpStatus() != null ? roles.httpStatus() : roles.code();
    Value value = column == null ? Value.NULL : row.get(column);
    int status =
        (roles.httpStatus() != null || codesAreStatuses) ? value.asStatus() : value.status();
    if (roles.httpStatus() != null && status == 0 && value.kind() == Value.Kind.COMPUTED) {
      report.decide(
          row.place(),
          "The HTTP status of "
              + row.name()
              + " is "
              + value.describe()
              + ", which the sources at hand do not tell. Set its httpStatus, or errc answers 500.");
    } else if (roles.httpStatus() == null && status >= 400) {
      report.note("A code that is an HTTP status is also that error's httpStatus.");
    }
    return status < 400 ? null : value.constant() instanceof Integer ? value : Value.of(status);
  }

  private String inWords(Table.Row row, Value cell) {
    if (cell.kind() == Value.Kind.COMPUTED) {
      reportText(
          row.place(),
          "Only running the program tells the message of "
              + row.name()
              + ". Its old callers still get that, and errc has its name in words.");
    } else if (roles.message() != null || !bundles.isEmpty()) {
      reportText(row.place(), row.name() + " has no message, so errc has its name in words.");
    }
    String words = Rules.constant(row.name()).replace('_', ' ').strip();
    return words.isEmpty()
        ? row.name()
        : words.charAt(0) + words.substring(1).toLowerCase(Locale.ROOT);
  }

  /** Constants that differ only in case or underscores would share the key of a translation. */
  private String constantOf(Table.Row row, boolean isTranslated) {
    String wanted = Rules.isConstantName(row.name()) ? row.name() : "ERROR_" + row.name();
    String free = Syntax.free(wanted, name -> constants.add(isTranslated ? Rules.key(name) : name));
    if (!free.equals(row.name())) {
      report.decide(
          row.place(),
          row.name()
              + " is now "
              + free
              + ", since errc cannot have that name, or translate two that differ only in case or underscores. An enum keeps the old name as a field, but name(), valueOf() and switches need the new one.");
    }
    return free;
  }

  /** The constant in camel case, if a method can have that name. */
  private static String methodOf(String constant) {
    String camel = Rules.method(constant);
    boolean isUsable =
        Rules.isIdentifier(camel)
            && !OBJECT_METHODS.contains(camel)
            && Rules.key(camel).equals(Rules.key(constant));
    return isUsable ? camel : Rules.constant(constant);
  }
}
