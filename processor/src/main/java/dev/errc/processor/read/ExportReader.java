package dev.errc.processor.read;

import dev.errc.annotation.Export;
import dev.errc.processor.model.Catalog;
import dev.errc.processor.model.ConditionSet;
import dev.errc.processor.model.DeclaredCondition;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Doc;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Exports;
import dev.errc.processor.model.Exports.Comment;
import dev.errc.processor.model.Exports.ExportedArgument;
import dev.errc.processor.model.Exports.ExportedDomain;
import dev.errc.processor.model.Exports.ExportedError;
import dev.errc.processor.model.Exports.ExportedSet;
import dev.errc.processor.model.Findings;
import dev.errc.processor.model.Mistake;
import dev.errc.processor.model.Origin;
import dev.errc.processor.model.Parameter;
import dev.errc.processor.model.PlainText;
import dev.errc.processor.model.Site;
import dev.errc.processor.model.WireType;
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
  private final Findings findings;
  private final WireTypeReader types;
  private final Map<String, WireType> typesByName = new HashMap<>();

  private ExportReader(Compilation compilation, boolean needsArguments, Findings findings) {
    this.compilation = compilation;
    this.needsArguments = needsArguments;
    this.findings = findings;
    this.types = new WireTypeReader(compilation);
  }

  static Exports read(
      Compilation compilation,
      AnnotationValues catalog,
      List<Catalog.Member> members,
      List<ConditionSet> sets,
      Findings findings) {
    Site site = catalog.site().at("exports");
    Set<Export> languages = EnumSet.noneOf(Export.class);
    for (VariableElement constant : catalog.list("exports", VariableElement.class)) {
      languages.add(Export.valueOf(constant.getSimpleName().toString()));
    }
    if (languages.isEmpty()) {
      return new Exports(site, languages, Comment.NONE, List.of(), List.of());
    }
    ExportReader reader =
        new ExportReader(compilation, languages.contains(Export.TYPESCRIPT), findings);
    return new Exports(
        site,
        languages,
        comment(DocReader.read(compilation, site.element()), null),
        members.stream().map(reader::domain).toList(),
        sets.stream().map(reader::set).toList());
  }

  private ExportedDomain domain(Catalog.Member member) {
    Domain domain = member.domain();
    SourceNotes notes = notesOf(domain.origin(), domain.jsonPath());
    Map<String, SourceNotes> byName = partsByName(notes);
    List<ExportedError> errors = new ArrayList<>();
    for (DeclaredError error : domain.errorsByCode()) {
      SourceNotes its = byName.get(error.constant());
      errors.add(
          new ExportedError(
              error,
              comment(error.doc(), its),
              needsArguments ? arguments(member, error, its) : List.of()));
    }
    return new ExportedDomain(domain, comment(domain.origin().doc(), notes), errors);
  }

  private List<ExportedArgument> arguments(
      Catalog.Member member, DeclaredError error, @Nullable SourceNotes notes) {
    List<Parameter> parameters = error.parameters();
    List<SourceNotes> noted =
        notes != null && notes.parts().size() == parameters.size() ? notes.parts() : null;
    Origin origin = member.domain().origin();
    List<ExportedArgument> arguments = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      Parameter parameter = parameters.get(i);
      if (parameter.sensitive() || parameter.throwable()) {
        continue;
      }
      String name = noted == null ? parameter.name() : noted.get(i).name();
      // Compilers call a parameter arg0, arg1 and so on when the class file has no name for it.
      if (noted == null
          && name.equals("arg" + i)
          && !compilation.isDeclaredHere(origin.qualifiedName())) {
        findings.add(
            Mistake.NO_PARAMETER_NAMES,
            member.site(),
            origin.qualifiedName(),
            member.domain().jsonPath());
      }
      String description =
          noted == null
              ? PlainText.of(error.doc().parameters().getOrDefault(name, ""))
              : noted.get(i).description();
      WireType type =
          typesByName.computeIfAbsent(parameter.typeName(), unread -> types.read(parameter.type()));
      arguments.add(new ExportedArgument(name, type, new Comment(description, null)));
    }
    return arguments;
  }

  private ExportedSet set(ConditionSet set) {
    SourceNotes notes = notesOf(set.origin(), set.jsonPath());
    Map<String, SourceNotes> byName = partsByName(notes);
    Map<String, Comment> comments = new HashMap<>();
    for (DeclaredCondition condition : set.conditions()) {
      String constant = condition.name().constant();
      comments.put(constant, comment(condition.doc(), byName.get(constant)));
    }
    return new ExportedSet(set, comment(set.origin().doc(), notes), comments);
  }

  /** Null for a declaration whose source is in this compile, and for one whose JSON is lost. */
  private @Nullable SourceNotes notesOf(Origin origin, String path) {
    return compilation.isDeclaredHere(origin.qualifiedName())
        ? null
        : SourceNotes.find(compilation, origin, path).orElse(null);
  }

  private static Map<String, SourceNotes> partsByName(@Nullable SourceNotes notes) {
    Map<String, SourceNotes> parts = new HashMap<>();
    if (notes != null) {
      notes.parts().forEach(part -> parts.put(part.name(), part));
    }
    return parts;
  }

  private static Comment comment(Doc doc, @Nullable SourceNotes notes) {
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
