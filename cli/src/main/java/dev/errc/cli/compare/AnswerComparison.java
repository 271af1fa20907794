package dev.errc.cli.compare;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Asks both versions the same questions, and compares their answers. */
final class AnswerComparison {
  private final Version before;
  private final Version after;
  private final Differences differences;
  private final Samples samples;

  AnswerComparison(Version before, Version after, Differences differences) {
    this.before = before;
    this.after = after;
    this.differences = differences;
    this.samples = new Samples(before.type);
  }

  void compare() {
    before.constants.keySet().forEach(samples::learn);
    before.fields.forEach(this::compareField);
    // Getters first, because what they give is what the lookups are asked for.
    before.methods.values().stream()
        .sorted(Comparator.comparingInt(Method::getParameterCount))
        .forEach(this::compareMethod);
  }

  private void compareField(String name, Field was) {
    Field is = after.fields.get(name);
    if (is != null && !was.isEnumConstant() && isStatic(was) == isStatic(is)) {
      for (String constant : receivers(was)) {
        compare(
            name, constant == null ? name : constant + "." + name, was, is, constant, List.of());
      }
    }
  }

  private void compareMethod(Method was) {
    String signature = Version.signature(was);
    Method is = after.methods.get(signature);
    if (is == null
        || isStatic(was) != isStatic(is)
        || (before.type.isEnum() && signature.equals("values()"))) {
      return; // The shapes have been compared.
    }
    // A method that gives nothing is there for its effects, which may reach outside this JVM.
    List<List<Samples.Sample>> calls =
        was.getReturnType() == void.class ? List.of() : samples.callsOf(was);
    if (calls.isEmpty()) {
      differences.noteNotRun(signature);
    }
    for (String constant : receivers(was)) {
      for (List<Samples.Sample> arguments : calls) {
        String call =
            arguments.stream()
                .map(Samples.Sample::text)
                .collect(Collectors.joining(", ", was.getName() + "(", ")"));
        compare(
            signature,
            constant == null ? call : constant + "." + call,
            was,
            is,
            constant,
            arguments);
      }
    }
  }

  /** The constants that both have, or a lone null for a static member. */
  private List<@Nullable String> receivers(Member member) {
    return isStatic(member)
        ? Collections.singletonList(null)
        : before.constants.keySet().stream().filter(after.constants::containsKey).toList();
  }

  private static boolean isStatic(Member member) {
    return Modifier.isStatic(member.getModifiers());
  }

  private void compare(
      String subject,
      String step,
      AccessibleObject was,
      AccessibleObject is,
      @Nullable String constant,
      List<Samples.Sample> arguments) {
    Version.Outcome old = before.ask(step, was, constant, valuesFor(before, was, arguments));
    String oldText = textOf(old);
    Version.Outcome now = after.ask(step, is, constant, valuesFor(after, is, arguments));
    differences.countAnswer();
    differences.addIfChanged(subject, step, oldText, textOf(now));
    if (!arguments.isEmpty()) {
      return;
    }
    Object value = old.value();
    samples.learn(value);
    if (ValueText.hasIdentity(value) && was instanceof Method) {
      boolean wasOne = isSameObject(value, before.ask(step, was, constant, new Object[0]).value());
      boolean isOne =
          isSameObject(now.value(), after.ask(step, is, constant, new Object[0]).value());
      if (wasOne && !isOne) {
        differences.add(subject, step + ": was one object, is a new one for each call");
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // Callers may compare it with ==.
  private static boolean isSameObject(@Nullable Object one, @Nullable Object other) {
    return one == other;
  }

  private static @Nullable Object[] valuesFor(
      Version version, AccessibleObject member, List<Samples.Sample> arguments) {
    @Nullable Object[] values = new Object[arguments.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = arguments.get(i).as(((Method) member).getParameterTypes()[i], version);
    }
    return values;
  }

  private static String textOf(Version.Outcome outcome) {
    return outcome.thrown() == null
        ? ValueText.of(outcome.value())
        : "a thrown " + ValueText.of(outcome.thrown());
  }
}
