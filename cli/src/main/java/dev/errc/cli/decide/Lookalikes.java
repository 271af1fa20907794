package dev.errc.cli.decide;

import com.github.javaparser.ast.body.MethodDeclaration;
import dev.errc.cli.model.Plan;
import dev.errc.cli.model.Report;
import dev.errc.cli.model.Syntax;
import dev.errc.cli.model.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the overloads that the processor could not see in a companion. Until the enum is generated,
 * javac takes it for any type, and so drops {@code text(int)} as a repetition of {@code
 * text(Code)}.
 */
final class Lookalikes {
  private Lookalikes() {}

  /**
   * How each such method still gets onto the enum, by its signature.
   *
   * @param inherited the signatures that the enum has from elsewhere, which no bridge can replace
   */
  static Map<String, Plan.Detour> detours(
      List<MethodDeclaration> methods, Set<String> inherited, Table table, Report report) {
    Map<String, Plan.Detour> detours = new HashMap<>();
    String type = table.name();
    for (MethodDeclaration method : methods) {
      String signature = Syntax.signature(method);
      List<MethodDeclaration> others =
          methods.stream()
              .filter(other -> !Syntax.isSame(other, method) && areAlike(method, other, type))
              .toList();
      if (others.isEmpty()) {
        continue;
      }
      boolean isHidden =
          others.stream()
              .anyMatch(
                  other ->
                      other.isStatic() == method.isStatic()
                          && methods.indexOf(other) < methods.indexOf(method));
      if (!method.isStatic()
          && others.stream()
              .allMatch(other -> other.isStatic() && takesNoConstantFirst(other, table))) {
        detours.put(signature, Plan.Detour.AS_ANY_CODE);
      } else if (!method.isStatic() && !inherited.contains(signature)) {
        detours.put(signature, Plan.Detour.THROUGH_THE_BRIDGE);
      } else if (!method.isStatic() || (isHidden && !method.isPrivate())) {
        detours.put(signature, Plan.Detour.NONE);
        report.decide(
            table.source().placeOf(method),
            "The enum lacks this "
                + method.getName()
                + "(), since errc cannot tell it from an overload that takes "
                + type
                + ". Rename one of them in the companion.");
      }
    }
    return detours;
  }

  private static boolean takesNoConstantFirst(MethodDeclaration method, Table table) {
    String first = parameters(method, table.name()).get(0);
    return !first.equals(table.name())
        && !first.matches("Enum|Comparable|Serializable")
        && table.type().asEnumDeclaration().getImplementedTypes().stream()
            .noneMatch(parent -> parent.getNameAsString().equals(first));
  }

  private static boolean areAlike(MethodDeclaration one, MethodDeclaration other, String type) {
    if (!one.getName().equals(other.getName())) {
      return false;
    }
    List<String> ones = parameters(one, type);
    List<String> others = parameters(other, type);
    return ones.size() == others.size()
        && IntStream.range(0, ones.size())
            .allMatch(
                i ->
                    ones.get(i).equals(others.get(i))
                        || ones.get(i).equals(type)
                        || others.get(i).equals(type));
  }

  /** Their types, as the companion has them. */
  private static List<String> parameters(MethodDeclaration method, String type) {
    return Stream.concat(
            Stream.of(type).filter(self -> !method.isStatic()),
            method.getParameters().stream().map(Syntax::simpleType))
        .toList();
  }
}
