package dev.errc.cli.decide;

import com.github.javaparser.ast.body.VariableDeclarator;
import dev.errc.cli.model.Bundles;
import dev.errc.cli.model.Choices;
import dev.errc.cli.model.Entry;
import dev.errc.cli.model.Plan;
import dev.errc.cli.model.Report;
import dev.errc.cli.model.Table;
import dev.errc.cli.model.Value;
import java.util.List;

/** Decides what a table becomes, and reports each choice. */
public final class Planner {
  private Planner() {}

  public static Plan plan(Table read, Bundles bundles, Choices choices, Report report) {
    Table table = (read.isReplaceable() && Obstacles.existIn(read, report)) ? read.staying() : read;
    int count = table.rows().size();
    report.note(
        "Read " + count + (count == 1 ? " error from " : " errors from ") + table.name() + ".");
    ColumnRoles roles = ColumnRoles.choose(table, choices, report);
    Numbering numbering =
        choices.numbersInOrder()
            ? Numbering.inOrder(table, report)
            : Numbering.of(table, roles.code(), report);
    List<Entry> entries =
        new Entries(table, roles, numbering, bundles, report).make(choices.placeholders());
    ColumnStore store = new ColumnStore(table, entries, report);
    store.store(roles, !bundles.isEmpty());
    Plan.Members members =
        table.isReplaceable()
            ? new Methods(table, store, report)
                .decide(new OtherMembers(table, store.storage, report))
            : Plan.Members.NONE;
    Plan plan =
        new Plan(
            table,
            Prefix.choose(table, choices.prefix()),
            numbering.idFormat(),
            entries,
            store.attributes,
            store.storage,
            members);
    reportNextSteps(plan, report);
    return plan;
  }

  private static void reportNextSteps(Plan plan, Report report) {
    Table table = plan.table();
    String name = table.name();
    report.note(
        "The names of the new types start with " + plan.prefix() + ". Use --prefix for others.");
    if (plan.isSplit()) {
      report.decide(
          table.place(),
          "One enum holds 4,000 errors, so these became several under a catalog. Keep "
              + name
              + " until its callers name the new enums.");
    } else if (table.isReplaceable() && table.type().isTopLevelType()) {
      report.note(
          "Delete "
              + name
              + ": errc now generates it."
              + (table.source().unit().getTypes().size() == 1
                  ? ""
                  : " First move the other types of its file into files of their own."));
    } else if (table.isReplaceable()) {
      report.decide(
          table.place(),
          name
              + " is nested, and errc generates it at the top level. Delete it, and change its callers' imports.");
    } else if (table.type().isEnumDeclaration()) {
      report.decide(
          table.place(),
          "Keep "
              + name
              + " for now: its members were not moved, and the declaration has copies of its values.");
    } else if (table.rows().stream()
        .flatMap(row -> row.cells().values().stream())
        .allMatch(
            value ->
                value.kind() == Value.Kind.CONSTANT
                    && value.written() != null
                    && value.written().node() instanceof VariableDeclarator)) {
      report.note("Keep " + name + ": the declaration takes its codes from there.");
    } else {
      report.decide(
          table.place(),
          "An annotation cannot name the constants of "
              + name
              + ", so the declaration has copies of their values. Let each take its values from "
              + plan.prefix()
              + "Errc, or move its callers there.");
    }
    if (plan.entries().stream().anyMatch(entry -> !entry.translations().isEmpty())) {
      report.note("Put the .properties files among the resources, in the same package.");
    }
  }
}
