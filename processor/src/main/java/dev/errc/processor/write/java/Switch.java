package dev.errc.processor.write.java;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import dev.errc.processor.model.DeclaredError;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A method that switches on an error's number, split into parts when it would be too large. */
final class Switch {
  /** HotSpot does not compile a method of more than 8,000 bytes. */
  private static final int MAX_BYTES = 7500;

  /** What a case costs in bytecode at most, besides its operands. */
  private static final int CASE_BYTES = 26;

  /** What one operand, with the call or cast around it, costs at most. */
  private static final int OPERAND_BYTES = 12;

  /** What the switch does with a number that has no case. */
  private enum Otherwise {
    NOTHING,
    GIVES,
    THROWS
  }

  private record Case(String label, CodeBlock code, int bytes) {}

  private final SortedMap<Integer, Case> cases = new TreeMap<>();
  private final Target target;
  private final Otherwise otherwise;
  private final CodeBlock fallback;

  private Switch(Target target, Otherwise otherwise, CodeBlock fallback) {
    this.target = target;
    this.otherwise = otherwise;
    this.fallback = fallback;
  }

  /** A switch whose cases are statements. */
  static Switch ofStatements(Target target) {
    return new Switch(target, Otherwise.NOTHING, CodeBlock.of("{}"));
  }

  /** A switch that gives a value, and this one for a number with no case. */
  static Switch orElse(Target target, CodeBlock expression) {
    return new Switch(target, Otherwise.GIVES, CodeBlock.of("$L;", expression));
  }

  /** A switch that gives a value, and has a case for every number that can reach it. */
  static Switch exhaustive(Target target) {
    return new Switch(
        target, Otherwise.THROWS, CodeBlock.of("throw new $T();", AssertionError.class));
  }

  /** Adds a case, with the error's name in a comment beside its number. */
  void add(DeclaredError error, CodeBlock code, int operands) {
    add(error.code(), error.code() + " /* " + error.constant() + " */", code, operands);
  }

  /** Adds a case whose code names the error already. */
  void addNamed(DeclaredError error, CodeBlock code, int operands) {
    add(error.code(), Integer.toString(error.code()), code, operands);
  }

  /** Adds a case to a switch on the constants' positions. */
  void addAt(int position, DeclaredError error, CodeBlock code) {
    add(position, position + " /* " + error.constant() + " */", code, 0);
  }

  private void add(int number, String label, CodeBlock code, int operands) {
    cases.putIfAbsent(number, new Case(label, code, CASE_BYTES + operands * OPERAND_BYTES));
  }

  boolean isEmpty() {
    return cases.isEmpty();
  }

  /** The method, and then any parts of it. The head has no code, and a parameter {@code value}. */
  List<MethodSpec> methods(MethodSpec head) {
    return methods(head, null, List.of());
  }

  /**
   * The method, and then any parts of it.
   *
   * @param selector an expression for the number, or null if that is the parameter {@code value}
   * @param suppressions the annotations that the cases need, in whichever method they are
   */
  List<MethodSpec> methods(
      MethodSpec head, @Nullable String selector, List<AnnotationSpec> suppressions) {
    List<SortedMap<Integer, Case>> parts = split();
    MethodSpec.Builder method = head.toBuilder();
    if (parts.size() == 1) {
      method
          .addAnnotations(suppressions)
          .addCode(body(cases, requireNonNullElse(selector, "value")));
      return List.of(method.build());
    }
    if (selector != null) {
      method.addStatement("int value = $L", selector);
    }
    List<MethodSpec> methods = new ArrayList<>();
    for (SortedMap<Integer, Case> part : parts) {
      MethodSpec partMethod =
          partMethod(head, methods.size() + 1, part).addAnnotations(suppressions).build();
      methods.add(partMethod);
      String last = requireNonNull(part.get(part.lastKey())).label();
      if (methods.size() == 1) {
        method.beginControlFlow("if (value <= $L)", last);
      } else if (methods.size() < parts.size()) {
        method.nextControlFlow("else if (value <= $L)", last);
      } else {
        method.nextControlFlow("else");
      }
      String arguments =
          partMethod.parameters().stream().map(ParameterSpec::name).collect(joining(", "));
      method.addStatement(
          "$L$N($L)", otherwise == Otherwise.NOTHING ? "" : "return ", partMethod, arguments);
    }
    methods.add(0, method.endControlFlow().build());
    return methods;
  }

  private MethodSpec.Builder partMethod(
      MethodSpec head, int number, SortedMap<Integer, Case> part) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(head.name() + number)
            .addJavadoc(
                "The part of {@code $L} for the codes $L to $L.\n@param value the code\n",
                head.name(),
                part.firstKey(),
                part.lastKey())
            .addModifiers(PRIVATE)
            .returns(head.returnType())
            .addParameter(int.class, "value");
    if (head.modifiers().contains(STATIC)) {
      method.addModifiers(STATIC);
    }
    for (ParameterSpec parameter : head.parameters()) {
      if (!parameter.name().equals("value")) {
        method.addParameter(parameter).addJavadoc("@param $N passed on\n", parameter);
      }
    }
    if (otherwise != Otherwise.NOTHING) {
      method.addJavadoc("@return the code's case\n");
    }
    return method.addCode(body(part, "value"));
  }

  private List<SortedMap<Integer, Case>> split() {
    List<SortedMap<Integer, Case>> parts = new ArrayList<>(List.of(new TreeMap<>()));
    int bytes = 0;
    for (Map.Entry<Integer, Case> entry : cases.entrySet()) {
      if (bytes > 0 && bytes + entry.getValue().bytes() > MAX_BYTES) {
        parts.add(new TreeMap<>());
        bytes = 0;
      }
      bytes += entry.getValue().bytes();
      parts.get(parts.size() - 1).put(entry.getKey(), entry.getValue());
    }
    return parts;
  }

  private CodeBlock body(SortedMap<Integer, Case> part, String selector) {
    if (part.isEmpty()) {
      return otherwise == Otherwise.NOTHING ? CodeBlock.of("") : fallbackStatement();
    }
    return target.hasJava17Syntax() ? withArrows(part, selector) : withColons(part, selector);
  }

  private CodeBlock fallbackStatement() {
    return switch (otherwise) {
      case NOTHING -> CodeBlock.of("break;\n");
      case GIVES -> CodeBlock.of("return $L\n", fallback);
      case THROWS -> CodeBlock.of("$L\n", fallback);
    };
  }

  private CodeBlock withArrows(SortedMap<Integer, Case> part, String selector) {
    CodeBlock.Builder lines = CodeBlock.builder();
    for (List<Case> alike : grouped(part)) {
      String labels = alike.stream().map(Case::label).collect(joining(",\n"));
      lines.addStatement("case $L -> $L", labels, alike.get(0).code());
    }
    return CodeBlock.of(
        otherwise == Otherwise.NOTHING
            ? "switch ($L) {\n$>$Ldefault -> $L\n$<}\n"
            : "return switch ($L) {\n$>$Ldefault -> $L\n$<};\n",
        selector,
        lines.build(),
        fallback);
  }

  private CodeBlock withColons(SortedMap<Integer, Case> part, String selector) {
    CodeBlock.Builder lines = CodeBlock.builder().beginControlFlow("switch ($L)", selector);
    for (List<Case> alike : grouped(part)) {
      alike.forEach(each -> lines.add("case $L:\n", each.label()));
      lines.indent();
      if (otherwise == Otherwise.NOTHING) {
        lines.addStatement("$L", alike.get(0).code()).addStatement("break");
      } else {
        lines.addStatement("return $L", alike.get(0).code());
      }
      lines.unindent();
    }
    return lines.add("default:\n$>$L$<", fallbackStatement()).endControlFlow().build();
  }

  /** Numbers that do the same share a case, which makes the class smaller. */
  private static Collection<List<Case>> grouped(SortedMap<Integer, Case> part) {
    // The key is the text, because a CodeBlock prints itself anew for each hashCode and equals.
    Map<String, List<Case>> byCode = new LinkedHashMap<>();
    for (Case each : part.values()) {
      byCode.computeIfAbsent(each.code().toString(), first -> new ArrayList<>()).add(each);
    }
    return byCode.values();
  }
}
