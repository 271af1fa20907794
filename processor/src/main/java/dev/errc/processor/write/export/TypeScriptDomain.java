package dev.errc.processor.write.export;

import static dev.errc.processor.write.export.TypeScriptText.array;
import static dev.errc.processor.write.export.TypeScriptText.literal;
import static dev.errc.processor.write.export.TypeScriptText.member;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.errc.processor.model.Catalog;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Text;
import dev.errc.processor.model.export.Exports.Comment;
import dev.errc.processor.model.export.Exports.ExportedArgument;
import dev.errc.processor.model.export.Exports.ExportedDomain;
import dev.errc.processor.model.export.Exports.ExportedError;
import dev.errc.processor.model.export.TypeScriptNames;
import dev.errc.processor.model.export.WireType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/**
 * Writes a domain in TypeScript: its codes, its category, the type of its problems, and its table.
 */
final class TypeScriptDomain {
  private final ExportedDomain exported;
  private final Domain domain;
  private final Lines out;

  TypeScriptDomain(ExportedDomain exported, Lines out) {
    this.exported = exported;
    this.domain = exported.declared();
    this.out = out;
  }

  /** Writes what users import. */
  void writeExports() {
    List<TypeScriptModule.Constant> constants = new ArrayList<>();
    for (ExportedError error : exported.errors()) {
      DeclaredError declared = error.declared();
      String code = String.valueOf(declared.code());
      constants.add(
          new TypeScriptModule.Constant(
              declared.constant(), code, error.comment().or(declared.messageText())));
      Comment another =
          new Comment(
              "Another name of " + declared.constant() + ".", error.comment().deprecation());
      for (Text alias : declared.aliases()) {
        constants.add(new TypeScriptModule.Constant(alias.value(), code, another));
      }
    }
    TypeScriptModule.writeEnum(
        out,
        domain.errc().simpleName(),
        exported.comment().or("The codes of the " + domain.name() + " domain."),
        constants);

    String name = literal(domain.name());
    String deprecation = exported.comment().deprecation();
    out.comment(
        new Comment(
            "The messages, ids and kinds of the " + domain.name() + " domain.", deprecation));
    // The mark lets a bundler drop the tables from a program that only uses the numbers.
    out.add(
            "export const %s: Category<%s> = /* @__PURE__ */ category(%s);",
            domain.category().simpleName(), name, name)
        .blank();

    out.comment(new Comment("A decoded problem of the " + domain.name() + " domain.", deprecation));
    out.add("export type %s =", TypeScriptNames.problemOf(domain).simpleName()).indent();
    exported.errors().forEach(this::writeCase);
    out.add("| NewerProblem<%s>;", name).outdent().blank();
  }

  private void writeCase(ExportedError error) {
    DeclaredError declared = error.declared();
    String start =
        "| KnownProblem<"
            + literal(domain.name())
            + ", "
            + literal(declared.constant())
            + ", "
            + declared.code();
    if (error.arguments().isEmpty()) {
      out.add("%s, object>", start);
      return;
    }
    out.add("%s, {", start).indent().indent();
    for (ExportedArgument argument : error.arguments()) {
      out.comment(argument.comment());
      out.add("readonly %s?: %s;", member(argument.name()), typeOf(argument.type()));
    }
    out.outdent().add("}>").outdent();
  }

  /** Writes the domain's {@code DomainRow}. */
  void writeRow(Catalog catalog) {
    IdPattern id = IdPattern.of(domain.idFormat());
    out.add("%s: {", literal(domain.name())).indent();
    out.add(
        "idFormat: { before: %s, width: %d, conversion: %s, after: %s },",
        literal(id.before()), id.width(), literal(id.conversion()), literal(id.after()));
    out.add("errors: {").indent();
    for (ExportedError error : exported.errors()) {
      DeclaredError declared = error.declared();
      out.add("\"%d\": {", declared.code()).indent();
      out.add(
          "name: %s, id: %s, kind: %s, status: %d,",
          literal(declared.constant()),
          literal(domain.idOf(declared)),
          literal(declared.kind().name()),
          declared.effectiveHttpStatus());
      out.add("message: %s,", literal(declared.messageText()));
      if (!declared.help().isBlank()) {
        out.add("help: %s,", literal(declared.help()));
      }
      Collection<String> conditions = catalog.conditionsOf(domain, declared);
      if (!conditions.isEmpty()) {
        out.add("conditions: %s,", array(conditions));
      }
      if (!error.arguments().isEmpty()) {
        out.add(
            "parameters: [%s],",
            error.arguments().stream().map(TypeScriptDomain::parameter).collect(joining(", ")));
      }
      out.outdent().add("},");
    }
    out.outdent().add("},").outdent().add("},");
  }

  /** As {@code ErrorRow.parameters} describes. */
  private static String parameter(ExportedArgument argument) {
    List<String> words = new ArrayList<>(List.of(argument.name()));
    for (WireType type = argument.type(); type != null; type = type.content()) {
      words.add(type.form().name().toLowerCase(Locale.ROOT) + (type.nullable() ? "?" : ""));
    }
    return array(words);
  }

  private static String typeOf(WireType type) {
    String orNull = type.nullable() ? " | null" : "";
    return switch (type.form()) {
      case BOOLEAN -> "boolean" + orNull;
      case INT, DOUBLE -> "number" + orNull;
      case LONG -> "number | string" + orNull;
      case TEXT -> "string" + orNull;
      case LIST -> "readonly (" + typeOf(requireNonNull(type.content())) + ")[]" + orNull;
      case MAP ->
          "{ readonly [key: string]: " + typeOf(requireNonNull(type.content())) + " }" + orNull;
      case OPTIONAL -> typeOf(requireNonNull(type.content())); // What it holds can be null already.
      case JSON -> "Json";
    };
  }
}
