package dev.errc.processor.write.export;

import static dev.errc.processor.write.export.TypeScriptText.array;
import static dev.errc.processor.write.export.TypeScriptText.literal;
import static dev.errc.processor.write.export.TypeScriptText.member;

import dev.errc.ErrorKind;
import dev.errc.processor.model.Catalog;
import dev.errc.processor.model.DeclaredCondition;
import dev.errc.processor.model.Resource;
import dev.errc.processor.model.export.Exports;
import dev.errc.processor.model.export.Exports.Comment;
import dev.errc.processor.model.export.Exports.ExportedDomain;
import dev.errc.processor.model.export.Exports.ExportedSet;
import dev.errc.processor.model.export.TypeScriptNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Writes a catalog as one TypeScript module: what the catalog declares, then the functions of
 * {@code decoder.ts}, then the tables that those read.
 */
final class TypeScriptModule {
  /** One member of an enum, with its value as code. */
  record Constant(String name, String value, Comment comment) {}

  private final Catalog catalog;
  private final Exports exports;
  private final Lines out;

  private TypeScriptModule(Catalog catalog) {
    this.catalog = catalog;
    this.exports = catalog.exports();
    this.out = Lines.fileOf(catalog);
  }

  static String write(Catalog catalog) {
    TypeScriptModule module = new TypeScriptModule(catalog);
    module.writeDomains();
    module.writeConditions();
    module.out.addText(Resource.beside(TypeScriptModule.class, "decoder.ts")).blank();
    if (!module.exports.domains().isEmpty()) { // Linters refuse a function that nothing calls.
      module.out.addText(Resource.beside(TypeScriptModule.class, "category.ts")).blank();
    }
    module.writeTables();
    return module.out.toString();
  }

  /** An object and a type, not TypeScript's own enum, which tools that only strip types refuse. */
  static void writeEnum(Lines out, String name, Comment comment, List<Constant> constants) {
    out.comment(comment).add("export const %s = {", name).indent();
    for (Constant constant : constants) {
      out.comment(constant.comment()).add("%s: %s,", member(constant.name()), constant.value());
    }
    out.outdent().add("} as const;");
    out.add("export type %1$s = (typeof %1$s)[keyof typeof %1$s];", name).blank();
  }

  private void writeDomains() {
    List<String> problems = new ArrayList<>();
    for (ExportedDomain domain : exports.domains()) {
      new TypeScriptDomain(domain, out).writeExports();
      problems.add(TypeScriptNames.problemOf(domain.declared()).simpleName());
    }
    out.comment("What decode gives. Its domain and its name narrow it to one error.");
    out.add(
            "export type Decoded = %s;",
            problems.isEmpty() ? "never" : String.join(" | ", problems))
        .blank();
  }

  private void writeConditions() {
    List<String> types = new ArrayList<>(List.of("ErrorKind"));
    writeEnum(
        out,
        "ErrorKind",
        new Comment("Every code has one of these kinds. They have gRPC's names.", null),
        Stream.of(ErrorKind.values())
            .map(
                kind ->
                    new Constant(
                        kind.name(), literal(kind.name()), new Comment(kind.message(), null)))
            .toList());
    for (ExportedSet set : exports.sets()) {
      List<Constant> constants = new ArrayList<>();
      for (DeclaredCondition condition : set.declared().conditionsByName()) {
        constants.add(
            new Constant(
                condition.name().constant(),
                literal(condition.name().label()),
                set.commentOf(condition).or(condition.messageText())));
      }
      String name = set.declared().type().simpleName();
      writeEnum(
          out, name, set.comment().or("Conditions that codes of any domain can meet."), constants);
      types.add(name);
    }
    out.comment("A group of codes that callers handle alike.");
    out.add("export type Condition = %s;", String.join(" | ", types)).blank();
  }

  private void writeTables() {
    out.add("const domains: { readonly [name: string]: DomainRow } = {").indent();
    exports.domains().forEach(domain -> new TypeScriptDomain(domain, out).writeRow(catalog));
    out.outdent().add("};").blank();

    out.add("const kindStatuses: { readonly [K in ErrorKind]: number } = {").indent();
    Stream.of(ErrorKind.values()).forEach(kind -> out.add("%s: %d,", kind, kind.httpStatus()));
    out.outdent().add("};").blank();

    out.add("const conditions: { readonly [C in Condition]: ConditionRow } = {").indent();
    Stream.of(ErrorKind.values())
        .forEach(kind -> out.add("%s: { message: %s },", kind, literal(kind.message())));
    for (ExportedSet set : exports.sets()) {
      for (DeclaredCondition condition : set.declared().conditionsByName()) {
        writeRow(condition, set.declared().withNarrower(condition));
      }
    }
    out.outdent().add("};");
  }

  /** Writes a {@code ConditionRow}. */
  private void writeRow(DeclaredCondition condition, List<DeclaredCondition> withNarrower) {
    Set<String> kinds = new TreeSet<>();
    Set<String> includes = new TreeSet<>();
    for (DeclaredCondition other : withNarrower) {
      other.kinds().forEach(kind -> kinds.add(kind.name()));
      for (DeclaredCondition.Inclusion inclusion : other.includes()) {
        if (inclusion.codes().isEmpty()) {
          includes.add(inclusion.domain());
        }
        inclusion.codes().forEach(code -> includes.add(inclusion.domain() + " " + code));
      }
    }
    out.add(
        "%s: { message: %s%s%s },",
        literal(condition.name().label()),
        literal(condition.messageText()),
        kinds.isEmpty() ? "" : ", kinds: " + array(kinds),
        includes.isEmpty() ? "" : ", includes: " + array(includes));
  }
}
