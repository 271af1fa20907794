package dev.errc.processor.write.export;

import static java.util.stream.Collectors.joining;

import dev.errc.ErrorKind;
import dev.errc.processor.model.ConditionName;
import dev.errc.processor.model.ConditionSet;
import dev.errc.processor.model.DeclaredCondition;
import dev.errc.processor.model.GeneratedName;
import dev.errc.processor.model.export.CppNames;
import dev.errc.processor.model.export.Exports.Comment;
import dev.errc.processor.model.export.Exports.ExportedSet;
import dev.errc.processor.write.export.CppBlock.Enumerator;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes the kinds, and each set of conditions, as an enum of {@code std::error_condition}s. */
final class CppConditions {
  private static final GeneratedName KINDS = new GeneratedName("dev.errc", "ErrorKind");

  private CppConditions() {}

  /** Such as {@code ::dev::errc::ErrorKind::not_found}. */
  static String nameOf(ErrorKind kind) {
    return CppNames.qualified(KINDS) + "::" + CppNames.enumerator(kind.name());
  }

  static CppBlock kinds() {
    CppBlock block =
        block(
            KINDS,
            new Comment("Every code has one of these kinds. They have gRPC's numbers.", null));
    Map<Enumerator, String> messages = new LinkedHashMap<>();
    for (ErrorKind kind : ErrorKind.values()) {
      Enumerator enumerator =
          new Enumerator(
              CppNames.enumerator(kind.name()), kind.value(), new Comment(kind.message(), null));
      messages.put(enumerator, CppText.view(kind.message()));
    }
    define(block, messages);
    return block;
  }

  static CppBlock of(ExportedSet exported) {
    ConditionSet set = exported.declared();
    CppBlock block =
        block(set.type(), exported.comment().or("Conditions that codes of any domain can meet."));
    Map<String, Enumerator> enumerators = new LinkedHashMap<>();
    Map<Enumerator, String> messages = new LinkedHashMap<>();
    Set<Integer> taken = new HashSet<>(Set.of(0));
    for (DeclaredCondition condition : set.conditionsByName()) {
      String constant = condition.name().constant();
      String message = condition.messageText();
      Enumerator enumerator =
          new Enumerator(
              CppNames.enumerator(constant),
              numberOf(constant, taken),
              exported.commentOf(condition).or(message));
      block.addToVersion(
          message,
          condition.kinds(),
          condition.implies().stream().map(ConditionName::label).toList());
      condition.includes().forEach(codes -> block.addToVersion(codes.domain(), codes.codes()));
      enumerators.put(constant, enumerator);
      messages.put(enumerator, CppText.view(message));
    }
    define(block, messages);
    writeEquivalence(block, set, enumerators);
    return block;
  }

  /**
   * A condition has no number in Java. This one comes from its name, so that it stays when other
   * conditions are added, and libraries that were built at different times agree on it.
   */
  private static int numberOf(String constant, Set<Integer> taken) {
    int number = constant.hashCode() & Integer.MAX_VALUE;
    while (!taken.add(number)) {
      number = (number + 1) & Integer.MAX_VALUE;
    }
    return number;
  }

  private static CppBlock block(GeneratedName type, Comment comment) {
    return new CppBlock(type, CppNames.categoryOf(type), "condition", type.qualified(), comment);
  }

  private static void define(CppBlock block, Map<Enumerator, String> messages) {
    messages.keySet().forEach(block::add);
    block
        .members()
        .add("std::string message(int value) const override { return std::string(text(value)); }");
    Lines out = block.privateMembers().add("static std::string_view text(int value) noexcept {");
    CppBlock.writeSwitch(out, messages, "\"Unknown condition\"");
    out.add("}");
  }

  /** This side's half of the table: the kinds and errors that conditions take in. */
  private static void writeEquivalence(
      CppBlock block, ConditionSet set, Map<String, Enumerator> enumerators) {
    Map<Enumerator, String> own = new LinkedHashMap<>();
    Map<Enumerator, String> withNarrower = new LinkedHashMap<>();
    for (DeclaredCondition condition : set.conditionsByName()) {
      Enumerator enumerator = enumerators.get(condition.name().constant());
      own.put(enumerator, anyOf(testsOf(condition)));
      withNarrower.put(
          enumerator,
          anyOf(
              set.withNarrower(condition).stream()
                  .filter(other -> !other.kinds().isEmpty() || !other.includes().isEmpty())
                  .map(
                      other ->
                          "takes_in(code, "
                              + CppNames.type(set.type())
                              + "::"
                              + CppNames.enumerator(other.name().constant())
                              + ")")
                  .toList()));
    }
    if (own.values().stream().allMatch("false"::equals)) {
      return;
    }
    Lines out = block.members().blank();
    out.add("using std::error_category::equivalent;").blank();
    out.comment("Whether the condition, or one that extends it, takes in the code.");
    out.add("bool equivalent(const std::error_code& code, int value) const noexcept override {");
    CppBlock.writeSwitch(out, withNarrower, "false");
    out.add("}");

    out = block.privateMembers().blank();
    out.add(
        "static bool takes_in(const std::error_code& code, %s condition) noexcept {",
        CppNames.type(set.type()));
    out.add("  const int value = static_cast<int>(condition);");
    CppBlock.writeSwitch(out, own, "false");
    out.add("}");
  }

  private static List<String> testsOf(DeclaredCondition condition) {
    List<String> tests = new ArrayList<>();
    if (!condition.kinds().isEmpty()) {
      tests.add(
          condition.kinds().stream()
              .map(CppConditions::nameOf)
              .collect(
                  joining(
                      ", ",
                      "::dev::errc::detail::is_one_of(code.default_error_condition(), {",
                      "})")));
    }
    // By the domain's name and the numbers, since the header need not have that domain.
    for (DeclaredCondition.Inclusion inclusion : condition.includes()) {
      String codes =
          inclusion.codes().stream().map(String::valueOf).collect(joining(", ", ", {", "}"));
      tests.add(
          "::dev::errc::detail::is_in(code, "
              + CppText.literal(inclusion.domain())
              + (inclusion.codes().isEmpty() ? "" : codes)
              + ")");
    }
    return tests;
  }

  private static String anyOf(List<String> tests) {
    return tests.isEmpty() ? "false" : String.join(" ||\n         ", tests);
  }
}
