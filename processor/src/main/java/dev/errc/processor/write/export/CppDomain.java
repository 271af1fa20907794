package dev.errc.processor.write.export;

import dev.errc.ErrorKind;
import dev.errc.processor.model.ConditionName;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Text;
import dev.errc.processor.model.export.CppNames;
import dev.errc.processor.model.export.Exports.Comment;
import dev.errc.processor.model.export.Exports.ExportedDomain;
import dev.errc.processor.model.export.Exports.ExportedError;
import dev.errc.processor.write.export.CppBlock.Enumerator;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Writes a domain as an enum of {@code std::error_code}s, and its category. */
final class CppDomain {
  /** The conditions of errc-system, which have the names of {@code std::errc}. */
  private static final String POSIX = "dev.errc.system.PosixConditions";

  private final Domain domain;
  private final CppBlock block;
  private final Map<Enumerator, DeclaredError> errors = new LinkedHashMap<>();

  private CppDomain(ExportedDomain exported) {
    domain = exported.declared();
    Comment comment = exported.comment().or("The codes of the " + domain.name() + " domain.");
    block = new CppBlock(domain.errc(), domain.category(), "code", domain.name(), comment);
    block.addToVersion(domain.idFormat());
    for (ExportedError error : exported.errors()) {
      DeclaredError declared = error.declared();
      block.addToVersion(
          declared.message(),
          declared.id(),
          declared.kind(),
          declared.conditions().stream().map(ConditionName::label).toList());
      errors.put(
          new Enumerator(
              CppNames.enumerator(declared.constant()),
              declared.code(),
              error.comment().or(declared.messageText())),
          declared);
    }
  }

  static CppBlock of(ExportedDomain exported) {
    CppDomain writer = new CppDomain(exported);
    writer.writeEnumerators();
    writer.writeTexts();
    writer.writeConditions();
    return writer.block;
  }

  private void writeEnumerators() {
    Set<String> taken = new HashSet<>();
    errors.keySet().forEach(enumerator -> taken.add(enumerator.name()));
    errors.forEach(
        (enumerator, error) -> {
          block.add(enumerator);
          for (Text alias : error.aliases()) {
            String name = CppNames.enumerator(alias.value());
            if (CppNames.isIdentifier(name) && taken.add(name)) { // If not, the check has warned.
              Comment comment =
                  new Comment(
                      "Another name of " + enumerator.name() + ".",
                      enumerator.comment().deprecation());
              block.add(new Enumerator(name, error.code(), comment));
            }
          }
        });
  }

  private void writeTexts() {
    IdPattern id = IdPattern.of(domain.idFormat());
    block
        .members()
        .add(
            """
        /** The declared message, in which placeholders stay as {name}. */
        std::string message(int value) const override {
          const std::string_view text = declared_message(value);
          return text.data() ? std::string(text) : %s + std::to_string(value);
        }

        /** What people quote and search for. */
        std::string id(int value) const {
          const std::string_view text = declared_id(value);
          return text.data() ? std::string(text) : ::dev::errc::detail::spell(%s, value, '%s', %d, %s);
        }
        """,
            CppText.literal("Unknown " + domain.name() + " error "),
            CppText.view(id.before()),
            id.conversion(),
            id.width(),
            CppText.view(id.after()));
    Lines out = block.privateMembers();
    writeFunction(
        out,
        "static std::string_view declared_message(int value) noexcept",
        error -> CppText.view(error.messageText()),
        "{}");
    writeFunction(
        out.blank(),
        "static std::string_view declared_id(int value) noexcept",
        error -> CppText.view(domain.idOf(error)),
        "{}");
  }

  private void writeConditions() {
    Lines out = block.members().blank().comment("The kind.");
    writeFunction(
        out,
        "std::error_condition default_error_condition(int value) const noexcept override",
        error -> CppConditions.nameOf(error.kind()),
        CppConditions.nameOf(ErrorKind.UNKNOWN));
    out.blank().add("using std::error_category::equivalent;").blank();
    out.comment("Whether the condition is the error's kind, or one that the error names.");
    writeFunction(
        out,
        "bool equivalent(int value, const std::error_condition& condition) const noexcept override",
        error -> isKindOr(error.conditions()),
        isKindOr(List.of()));
  }

  private static String isKindOr(List<ConditionName> conditions) {
    List<String> all = new ArrayList<>(List.of("default_error_condition(value)"));
    for (ConditionName condition : conditions) {
      String enumerator = CppNames.enumerator(condition.constant());
      all.add(CppNames.qualified(condition.type()) + "::" + enumerator);
      if (condition.set().equals(POSIX)) {
        all.add("std::errc::" + enumerator);
      }
    }
    String between = conditions.isEmpty() ? "" : "\n      ";
    return "::dev::errc::detail::is_one_of(condition, {"
        + between
        + String.join("," + between, all)
        + "})";
  }

  private void writeFunction(
      Lines out, String signature, Function<DeclaredError, String> result, String otherwise) {
    Map<Enumerator, String> cases = new LinkedHashMap<>();
    errors.forEach((enumerator, error) -> cases.put(enumerator, result.apply(error)));
    out.add("%s {", signature);
    CppBlock.writeSwitch(out, cases, otherwise);
    out.add("}");
  }
}
