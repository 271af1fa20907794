package dev.errc.cli;

import static java.util.stream.Collectors.joining;

import dev.errc.internal.text.NameKey;
import dev.errc.processor.model.Limits;
import dev.errc.processor.model.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a table's rows into errors, and reports what a person must look at. */
final class Converter {
  private static final Pattern SUCCESS =
      Pattern.compile("(?i)(.*_)?(SUCCESS|SUCCEED|SUCCESSFUL|OK)|NO_?ERROR|NONE");
  private static final Pattern SUFFIX =
      Pattern.compile(
          "(?:Errors?|Err|Exception)?(?:Codes?|Msg|Messages?|Status|Types?)?(?:Enum|Constants)?$");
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
  private final Bundles bundles;
  private final Report report;
  private final ColumnRoles roles;
  private final Numbering numbering;
  private final boolean codesAreStatuses;
  private final Set<String> names = new HashSet<>();

  private Converter(Table table, Bundles bundles, ImportOptions options, Report report) {
    this.table = table;
    this.bundles = bundles;
    this.report = report;
    this.roles = ColumnRoles.choose(table, options);
    this.numbering = Numbering.of(table, roles.code(), report);
    this.codesAreStatuses = roles.code() != null && ColumnRoles.holdsStatuses(table, roles.code());
  }

  static Conversion convert(Table table, Bundles bundles, ImportOptions options, Report report) {
    int count = table.rows().size();
    report.note(
        "Read " + count + (count == 1 ? " error from " : " errors from ") + table.name() + ".");
    Converter converter = new Converter(table, bundles, options, report);
    List<Entry> entries = converter.entries(options.placeholders);
    Columns columns = new Columns(table, converter.roles, converter.numbering, entries, report);
    Conversion conversion =
        new Conversion(
            table,
            prefixOf(table, options.prefix),
            converter.numbering.idFormat(),
            entries,
            columns);
    converter.reportWhole(conversion);
    return conversion;
  }

  private static String prefixOf(Table table, @Nullable String given) {
    if (given != null && !Names.isIdentifier(given)) {
      throw new Refusal("\"" + given + "\" is no Java name. Give --prefix one such as Shop.");
    }
    String own = SUFFIX.matcher(table.name()).replaceFirst("");
    String fromPackage =
        Stream.of(table.source().packageName().split("\\.", -1))
            .filter(
                part ->
                    part.matches("[a-z]{2,}")
                        && !part.matches(
                            "errors?|exceptions?|enums?|constants?|common|model|api|codes?|result"))
            .reduce((first, second) -> second)
            .map(part -> Names.type(Names.constant(part)))
            .orElse("App");
    return given != null ? given : own.length() > 1 ? own : fromPackage;
  }

  private List<Entry> entries(@Nullable Placeholders forced) {
    List<Map<String, Bundles.Text>> texts =
        IntStream.range(0, table.rows().size()).mapToObj(this::textsOf).toList();
    bundles.reportUnused(report);
    List<Placeholders> styles =
        new ArrayList<>(
            forced != null
                ? List.of(forced)
                : Placeholders.usedIn(
                    texts.stream()
                        .flatMap(each -> Stream.ofNullable(each.get("")))
                        .map(Bundles.Text::text)
                        .toList()));
    if (forced == null && styles.isEmpty() && table.source().mentions("MessageFormat")) {
      styles.add(Placeholders.INDEXED);
    }
    report.note(
        "The code is "
            + (roles.code() == null ? "made from the name." : "the column " + roles.code() + "."));
    String column = roles.message() == null ? "" : "the column " + roles.message();
    report.note(
        "The message is "
            + (bundles.isEmpty()
                ? (column.isEmpty() ? "the name in words" : column)
                : "in the bundle")
            + ".");
    if (!styles.isEmpty()) {
      report.note(
          "Its placeholders are "
              + styles.stream().map(Placeholders::name).collect(joining(" and "))
              + ". Use --placeholders if not.");
    }
    if (styles.contains(Placeholders.INDEXED)) {
      report.note("Where MessageFormat printed a number as 1,000, errc prints 1000.");
    }
    return IntStream.range(0, texts.size())
        .mapToObj(index -> entry(index, texts.get(index), styles))
        .toList();
  }

  /** A row's messages by language tag. The declared one has none. */
  private Map<String, Bundles.Text> textsOf(int index) {
    Table.Row row = table.rows().get(index);
    List<String> keys = new ArrayList<>();
    table.columns().keySet().stream()
        .filter(column -> column.equals(roles.message()) || column.matches("(?i).*key.*"))
        .forEach(column -> row.get(column).text().ifPresent(keys::add));
    keys.add(
        numbering.ids().isEmpty()
            ? numbering.numbers().get(index).toString()
            : numbering.ids().get(index));
    keys.add(row.name());
    Map<String, Bundles.Text> texts = new TreeMap<>(bundles.find(keys));
    Map<String, String> columns = new HashMap<>(roles.translations());
    if (roles.message() != null) {
      columns.put(roles.message(), "");
    }
    columns.forEach(
        (column, tag) ->
            row.get(column)
                .text()
                .ifPresent(
                    text -> texts.putIfAbsent(tag, new Bundles.Text(column, text, row.place()))));
    texts.values().removeIf(text -> text.text().isBlank());
    return texts;
  }

  private Entry entry(int index, Map<String, Bundles.Text> texts, List<Placeholders> styles) {
    Table.Row row = table.rows().get(index);
    Bundles.Text declared = texts.get("");
    Message message =
        Message.of(
            declared == null ? inWords(row) : declared.text(),
            declared == null ? List.of() : styles);
    if (message.parameters().size() > Limits.PARAMETERS
        || Limits.bytesOf(message.template()) > Limits.TEXT_BYTES) {
      throw new Refusal(
          row.place()
              + ": The message of "
              + row.name()
              + " has too many characters or arguments for errc. Shorten it.");
    }
    Map<String, String> translations = new TreeMap<>();
    texts.forEach(
        (tag, text) -> {
          Optional<Message> converted =
              tag.isEmpty() ? Optional.of(message) : message.translated(text.text(), styles);
          if (converted.isEmpty()) {
            report.decide(
                text.place(),
                "This translation of "
                    + row.name()
                    + " has an argument that its message lacks, and was left out.");
            return;
          }
          converted
              .get()
              .differences()
              .forEach(
                  why ->
                      report.decide(
                          text.place(), row.name() + " will read differently: " + why + "."));
          if (!tag.isEmpty()) {
            translations.put(tag, converted.get().template());
          }
        });
    long status = statusOf(index);
    String method = methodOf(row);
    boolean isAlias =
        !Names.constant(method).equals(row.name()) && Names.constant(row.name()).equals(row.name());
    return new Entry(
        row,
        method,
        isAlias ? row.name() : "",
        numbering.numbers().get(index),
        numbering.ownId(index),
        (status >= 400 && status <= 599) ? (int) status : 0,
        message,
        translations);
  }

  /** A row's HTTP status, or 0. With no column for it, a code that is a status serves as both. */
  private long statusOf(int index) {
    if (roles.httpStatus() != null) {
      return HttpStatuses.numberOf(table.rows().get(index).get(roles.httpStatus())).orElse(0L);
    }
    int code = numbering.numbers().get(index);
    if (codesAreStatuses || table.evaluator().hasMetStatus(code)) {
      report.note("A code that is an HTTP status is also that error's httpStatus.");
      return code;
    }
    return 0;
  }

  private String inWords(Table.Row row) {
    Value value = roles.message() == null ? Value.Computed.NULL : row.get(roles.message());
    if (value instanceof Value.Computed && !value.equals(Value.Computed.NULL)) {
      report.decide(
          row.place(),
          "The message of "
              + row.name()
              + " is "
              + value.source()
              + ", which the given files do not tell. It got its name in words.");
    } else if (roles.message() != null || !bundles.isEmpty()) {
      report.decide(row.place(), row.name() + " has no message, and got its name in words.");
    }
    String words = Names.constant(row.name()).replace('_', ' ').strip();
    return words.isEmpty()
        ? row.name()
        : words.charAt(0) + words.substring(1).toLowerCase(Locale.ROOT);
  }

  /** A name in camel case if that gives the constant back, and else the constant itself. */
  private String methodOf(Table.Row row) {
    String constant = Names.constant(row.name());
    String free = Names.isUsable(constant) ? constant : "ERROR" + constant;
    for (int number = 2; !names.add(NameKey.of(free)); number++) {
      free = constant + "_" + number;
    }
    if (!free.equals(row.name())) {
      report.decide(
          row.place(),
          row.name()
              + " is now the constant "
              + free
              + ". The old name is still a field, but name(), valueOf() and switches need the new one.");
    }
    String camel = Names.method(free);
    return (Names.isIdentifier(camel)
            && Names.constant(camel).equals(free)
            && !OBJECT_METHODS.contains(camel))
        ? camel
        : free;
  }

  private void reportWhole(Conversion conversion) {
    Map<Integer, Table.Row> owners = new HashMap<>();
    for (int i = 0; i < conversion.entries().size(); i++) {
      Entry entry = conversion.entries().get(i);
      Table.Row row = entry.row();
      Table.Row owner = owners.putIfAbsent(entry.code(), row);
      String code =
          numbering.ids().isEmpty() ? String.valueOf(entry.code()) : numbering.ids().get(i);
      if (owner != null) {
        report.decide(
            row.place(),
            row.name()
                + " has the duplicate code "
                + code
                + " of "
                + owner.name()
                + " on line "
                + owner.place().line()
                + ". The declaration compiles once you give it another, or make it an alias."
                + ((roles.httpStatus() == null
                        && roles.code() != null
                        && entry.code() >= 400
                        && entry.code() <= 599)
                    ? " If the column holds HTTP statuses, import again with --http-status "
                        + roles.code()
                        + "."
                    : ""));
      }
      if (SUCCESS.matcher(row.name()).matches() || entry.code() == 0) {
        report.decide(
            row.place(),
            row.name()
                + " ("
                + code
                + ") looks like a success row. It was kept for its callers, but errc treats it as an error.");
      }
      row.annotations().stream()
          .filter(
              annotation ->
                  !annotation
                      .getNameAsString()
                      .matches("(java.lang.)?(Deprecated|SuppressWarnings)"))
          .forEach(
              annotation ->
                  report.decide(
                      row.place(),
                      "The annotation @"
                          + annotation.getName()
                          + " of "
                          + row.name()
                          + " was not carried."));
    }
    if (conversion.isSplit()) {
      report.decide(
          table.place(),
          "One enum holds 4,000 errors, so these became several under a catalog. Callers must name the new enums.");
    } else if (!conversion.keepsName()) {
      report.note(
          "Keep "
              + table.name()
              + " until its callers have moved to "
              + conversion.prefix()
              + "Errc.");
    } else if (table.type().isTopLevelType()) {
      report.note("Delete " + table.name() + ": errc now generates it.");
    } else {
      report.decide(
          table.place(),
          table.name()
              + " is nested, and errc generates it at the top level. Delete it, and change its callers' imports.");
    }
    if (conversion.entries().stream().anyMatch(entry -> !entry.translations().isEmpty())) {
      report.note("Put the .properties files among the resources, in the same package.");
    }
  }
}
