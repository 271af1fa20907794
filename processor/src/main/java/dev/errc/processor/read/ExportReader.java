package dev.errc.processor.read;

import dev.errc.annotation.Export;
import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.model.Catalog;
import dev.errc.processor.model.ConditionSet;
import dev.errc.processor.model.DeclaredCondition;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Doc;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Origin;
import dev.errc.processor.model.Parameter;
import dev.errc.processor.model.PlainText;
import dev.errc.processor.model.Site;
import dev.errc.processor.model.export.Exports;
import dev.errc.processor.model.export.Exports.Comment;
import dev.errc.processor.model.export.Exports.ExportedArgument;
import dev.errc.processor.model.export.Exports.ExportedDomain;
import dev.errc.processor.model.export.Exports.ExportedError;
import dev.errc.processor.model.export.Exports.ExportedSet;
import dev.errc.processor.model.export.WireType;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Gathers what a catalog's exports need beyond the declarations: comments and wire types. */
final class ExportReader {
  private final Compilation compilation;
  private final boolean needsArguments;

  private final WireTypeReader types;
  private final Map<String, WireType> typesByName = new HashMap<>();

  private ExportReader(Compilation compilation, boolean needsArguments) {
    this.compilation = compilation;
    this.needsArguments = needsArguments;

    this.types = new WireTypeReader(compilation);
  }

  static Exports read(
      Reading reading,
      AnnotationValues catalog,
      List<Catalog.Member> members,
      List<ConditionSet> sets) {
    Site site = catalog.site().at("exports");
    Set<Export> languages = EnumSet.noneOf(Export.class);
    for (VariableElement constant : catalog.list("exports", VariableElement.class)) {
      languages.add(Export.valueOf(constant.getSimpleName().toString()));
    }
    if (languages.isEmpty()) {
      return new Exports(site, languages, Comment.NONE, List.of(), List.of());
    }
    ExportReader reader =
        new ExportReader(reading.compilation, languages.contains(Export.TYPESCRIPT));
    return new Exports(
        site,
        languages,
        comment(DocReader.read(reading, site.element()), null),
        members.stream().map(reader::domain).toList(),
        sets.stream().map(reader::set).toList());
  }

  private ExportedDomain domain(Catalog.Member member) {
    Domain domain = member.domain();
    LibraryComments notes = notesOf(domain.origin(), domain.jsonPath());
    Map<String, LibraryComments> byName = partsByName(notes);
    List<ExportedError> errors = new ArrayList<>();
    for (DeclaredError error : domain.errorsByCode()) {
      LibraryComments its = byName.get(error.constant());
      errors.add(
          new ExportedError(
              error,
              comment(error.doc(), its),
              needsArguments ? arguments(member, error, its) : List.of()));
    }
    return new ExportedDomain(domain, member.site(), comment(domain.origin().doc(), notes), errors);
  }

  private List<ExportedArgument> arguments(
      Catalog.Member member, DeclaredError error, @Nullable LibraryComments notes) {
    List<Parameter> parameters = error.parameters();
    List<LibraryComments> noted =
        notes != null && notes.parts().size() == parameters.size() ? notes.parts() : null;
    Origin origin = member.domain().origin();
    List<ExportedArgument> arguments = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      Parameter parameter = parameters.get(i);
      if (parameter.sensitive() || parameter.throwable() || parameter.holdsViolations()) {
        continue;
      }
      String name = noted == null ? parameter.name() : noted.get(i).name();
      // Compilers call a parameter arg0, arg1 and so on when the class file has no name for it.
      boolean isNamed =
          noted != null
              || !name.equals("arg" + i)
              || compilation.isDeclaredHere(origin.qualifiedName());
      String description =
          noted == null
              ? PlainText.of(error.doc().parameters().getOrDefault(name, ""))
              : noted.get(i).description();
      WireType type =
          typesByName.computeIfAbsent(parameter.typeName(), unread -> types.read(parameter.type()));
      arguments.add(new ExportedArgument(name, isNamed, type, new Comment(description, null)));
    }
    return arguments;
  }

  private ExportedSet set(ConditionSet set) {
    LibraryComments notes = notesOf(set.origin(), set.jsonPath());
    Map<String, LibraryComments> byName = partsByName(notes);
    Map<String, Comment> comments = new HashMap<>();
    for (DeclaredCondition condition : set.conditions()) {
      String constant = condition.name().constant();
      comments.put(constant, comment(condition.doc(), byName.get(constant)));
    }
    return new ExportedSet(set, comment(set.origin().doc(), notes), comments);
  }

  /** Null for a declaration of this compile, and for one whose JSON is lost. */
  private @Nullable LibraryComments notesOf(Origin origin, String path) {
    return compilation.isDeclaredHere(origin.qualifiedName())
        ? null
        : LibraryComments.find(compilation, origin, path).orElse(null);
  }

  private static Map<String, LibraryComments> partsByName(@Nullable LibraryComments notes) {
    Map<String, LibraryComments> parts = new HashMap<>();
    if (notes != null) {
      notes.parts().forEach(part -> parts.put(part.name(), part));
    }
    return parts;
  }

  private static Comment comment(Doc doc, @Nullable LibraryComments notes) {
    String text = notes == null ? PlainText.of(doc.description()) : notes.description();
    Doc.Deprecation deprecation = doc.deprecation();
    if (deprecation == null) {
      return new Comment(text, null);
    }
    String reason = notes == null ? deprecation.plainReason() : notes.reason();
    String since = deprecation.since().isEmpty() ? "" : "Since " + deprecation.since() + ". ";
    String removal = deprecation.forRemoval() ? "It will be removed. " : "";
    return new Comment(text, (since + removal + reason).strip());
  }
}
