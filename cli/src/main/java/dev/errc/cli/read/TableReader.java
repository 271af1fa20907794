package dev.errc.cli.read;

import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import dev.errc.cli.model.Refusal;
import dev.errc.cli.model.Report;
import dev.errc.cli.model.Source;
import dev.errc.cli.model.Symbols;
import dev.errc.cli.model.Syntax;
import dev.errc.cli.model.Table;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the catalogue in the first source, and reads it. */
public final class TableReader {
  private TableReader() {}

  /** Reads the type of the wanted name, or else the file's enum or its largest catalogue. */
  public static Table read(
      List<Path> files, @Nullable String wanted, @Nullable Charset codePage, Report report) {
    List<Source> sources = new ArrayList<>();
    files.forEach(file -> sources.add(SourceRoot.parse(file, codePage)));
    Source written = sources.get(0);
    TypeDeclaration<?> chosen = choose(written, wanted, report);
    Source source =
        chosen instanceof EnumDeclaration declared
            ? Lombok.writeOut(written, declared, report)
            : written;
    sources.set(0, source);
    TypeDeclaration<?> type =
        typesOf(source).stream()
            .filter(each -> each.getBegin().equals(chosen.getBegin()))
            .findFirst()
            .orElseThrow();
    Symbols symbols = new Symbols(sources, new SourceRoot(source, codePage, report)::find);
    return type instanceof EnumDeclaration declared
        ? new EnumReader(source, declared, symbols).read()
        : ConstantsReader.read(type, symbols, report);
  }

  private static TypeDeclaration<?> choose(Source source, @Nullable String wanted, Report report) {
    List<TypeDeclaration<?>> catalogues =
        typesOf(source).stream()
            .filter(
                type -> size(type) > 0 && (wanted == null || type.getNameAsString().equals(wanted)))
            .sorted(
                Comparator.comparing(
                        (TypeDeclaration<?> type) ->
                            !(type.isEnumDeclaration() && type.isTopLevelType()))
                    .thenComparing(type -> !hasArguments(type))
                    .thenComparingInt(type -> -size(type)))
            .toList();
    if (catalogues.isEmpty()) {
      throw new Refusal(
          source.file()
              + " has no catalogue"
              + (wanted == null ? "" : " named " + wanted)
              + ". Give an enum, or a class or interface of constants.");
    }
    TypeDeclaration<?> chosen = catalogues.get(0);
    for (TypeDeclaration<?> other : catalogues.subList(1, catalogues.size())) {
      boolean servesTheEnum =
          chosen.isEnumDeclaration() && Syntax.mentions(chosen, other.getNameAsString());
      if (!servesTheEnum) {
        report.decide(
            source.placeOf(other.getName()),
            other.getName() + " was not imported. If it holds errors too, import it with --type.");
      }
    }
    return chosen;
  }

  private static List<TypeDeclaration<?>> typesOf(Source source) {
    List<TypeDeclaration<?>> types = new ArrayList<>(source.unit().getTypes());
    for (int i = 0; i < types.size(); i++) {
      types
          .get(i)
          .getMembers()
          .forEach(member -> member.ifTypeDeclaration(nested -> types.add(nested)));
    }
    return types;
  }

  private static boolean hasArguments(TypeDeclaration<?> type) {
    return type instanceof EnumDeclaration declared
        && declared.getEntries().stream().anyMatch(entry -> entry.getArguments().isNonEmpty());
  }

  private static int size(TypeDeclaration<?> type) {
    return type instanceof EnumDeclaration declared
        ? declared.getEntries().size()
        : ConstantsReader.constantsOf(List.of(type)).size();
  }
}
