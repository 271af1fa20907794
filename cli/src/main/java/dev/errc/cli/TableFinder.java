package dev.errc.cli;

import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the catalogue in the first source. */
final class TableFinder {
  private TableFinder() {}

  static Table find(
      List<Source> sources, @Nullable String wanted, boolean hasBundles, Report report) {
    Source source = sources.get(0);
    Evaluator evaluator = new Evaluator(sources);
    List<TypeDeclaration<?>> types = new ArrayList<>();
    source.unit().getTypes().forEach(type -> collect(type, types));
    if (wanted != null) {
      types.removeIf(type -> !type.getNameAsString().equals(wanted));
    }
    List<TypeDeclaration<?>> catalogues =
        types.stream()
            .filter(type -> size(type, hasBundles || wanted != null) > 0)
            .sorted(
                Comparator.comparingInt(
                    type ->
                        -size(type, true)
                            - (type.isEnumDeclaration() && type.isTopLevelType() ? 1 << 24 : 0)))
            .toList();
    if (catalogues.isEmpty()) {
      throw new Refusal(
          source.file()
              + " has no catalogue"
              + (wanted == null ? "" : " named " + wanted)
              + ". Give an enum whose constants have arguments, or a class or interface of constants."
              + " For an enum of bare names, add --bundle or --type.");
    }
    TypeDeclaration<?> chosen = catalogues.get(0);
    for (TypeDeclaration<?> other : catalogues.subList(1, catalogues.size())) {
      if (!chosen.isEnumDeclaration() || !chosen.isAncestorOf(other)) {
        report.decide(
            source.placeOf(other.getName()),
            other.getName() + " was not imported. If it holds errors too, import it with --type.");
      }
    }
    return chosen instanceof EnumDeclaration declared
        ? new EnumReader(source, declared, evaluator, report).read()
        : ConstantsReader.read(source, chosen, evaluator, report);
  }

  private static void collect(TypeDeclaration<?> type, List<TypeDeclaration<?>> types) {
    types.add(type);
    type.getMembers().forEach(member -> member.ifTypeDeclaration(nested -> collect(nested, types)));
  }

  private static int size(TypeDeclaration<?> type, boolean countsBareNames) {
    if (type instanceof EnumDeclaration declared) {
      boolean hasData =
          declared.getEntries().stream()
              .anyMatch(
                  entry -> entry.getArguments().isNonEmpty() || entry.getClassBody().isNonEmpty());
      return (hasData || countsBareNames) ? declared.getEntries().size() : 0;
    }
    return ConstantsReader.constantsOf(type).size();
  }
}
