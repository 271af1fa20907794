package dev.errc.processor.compiler;

import dev.errc.annotation.Condition;
import dev.errc.processor.model.TypeAnnotation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Tells what a class file lacks: comments, the names of parameters, the order of nested types,
 * {@code @SuppressWarnings} and type annotations. The answers come from a declaration's source, or
 * where the compiler was given only its class, from the {@link SourceNotes} of an earlier compile.
 */
public final class Sources {
  private final SourceTrees trees;
  private final CompilerFiles files;
  private final TypeAnnotations annotations;

  /** The notes of all the declarations that were given as classes. */
  private final Map<String, SourceNotes.Note> recalled = new HashMap<>();

  private final Set<String> unlikeTheirClasses = new HashSet<>();

  Sources(SourceTrees trees, CompilerFiles files, Elements elements) {
    this.annotations = new TypeAnnotations(elements);
    this.trees = trees;
    this.files = files;
  }

  /** Loads the notes of a declaration or a companion that was given as a class, if it has any. */
  public void recall(TypeElement declaration) {
    if (trees.isFromClassFile(declaration)) {
      files
          .written(declaration, StandardLocation.SOURCE_OUTPUT, notesFile(declaration))
          .flatMap(SourceNotes::parse)
          .ifPresent(
              notes -> {
                recalled.putAll(notes.byPath());
                if (notes.namesHiddenType()) {
                  unlikeTheirClasses.add(SourceNotes.pathOf(declaration));
                }
              });
    }
  }

  /** The footprint in a declaration's notes, if it was given as a class and has one. */
  Optional<Footprint> footprintOf(TypeElement declaration) {
    return trees.isFromClassFile(declaration)
        ? files
            .written(declaration, StandardLocation.SOURCE_OUTPUT, notesFile(declaration))
            .flatMap(SourceNotes::footprintIn)
        : Optional.empty();
  }

  /** Whether the compiler has only the type's class, and the notes stand in for its source. */
  public boolean isRecalled(TypeElement type) {
    return noteOf(type) != null && trees.isFromClassFile(type);
  }

  /**
   * Whether a declaration was given as a class that may name other types than errc read in its
   * source. With {@code base = RuntimeException.class} on {@code RuntimeErrors}, errc read the
   * JDK's class, but javac later compiled the name as the generated {@code RuntimeException}.
   */
  public boolean differsFromItsClass(TypeElement declaration) {
    return unlikeTheirClasses.contains(SourceNotes.pathOf(declaration));
  }

  /** Whether there is neither a source nor notes. */
  public boolean isLost(TypeElement declaration) {
    return trees.isFromClassFile(declaration) && noteOf(declaration) == null;
  }

  /** The path of a declaration's notes among the generated sources. */
  public static String notesFile(TypeElement declaration) {
    return declaration.getQualifiedName().toString().replace('.', '/') + ".errc.json";
  }

  /** The text of the notes of a declaration or a companion. See {@link #differsFromItsClass}. */
  public String notesOf(
      TypeElement declaration, boolean namesHiddenType, @Nullable Footprint footprint) {
    Map<String, SourceNotes.Note> notes = new LinkedHashMap<>();
    List<String> nested =
        nestedTypes(declaration).stream().map(type -> type.getSimpleName().toString()).toList();
    // The types around a declaration have no notes, so it takes over what they suppress.
    List<String> suppressed = new ArrayList<>();
    for (Element level = declaration;
        level instanceof TypeElement;
        level = level.getEnclosingElement()) {
      suppressed.addAll(suppressions(level));
    }
    notes.put(
        SourceNotes.pathOf(declaration),
        new SourceNotes.Note("", docComment(declaration), suppressed, nested, List.of()));
    for (TypeElement type : nestedTypes(declaration)) {
      if (Annotations.has(type, Condition.class)) {
        notes.put(SourceNotes.pathOf(type), memberNote(type));
      }
    }
    for (VariableElement field : ElementFilter.fieldsIn(declaration.getEnclosedElements())) {
      notes.put(SourceNotes.pathOf(field), memberNote(field));
    }
    for (ExecutableElement method : trees.declaredMethods(declaration)) {
      notes.put(SourceNotes.pathOf(method), memberNote(method));
      for (VariableElement parameter : method.getParameters()) {
        notes.put(
            SourceNotes.pathOf(parameter),
            new SourceNotes.Note(
                nameOf(parameter),
                null,
                suppressions(parameter),
                List.of(),
                typeAnnotations(parameter)));
      }
    }
    return new SourceNotes(notes, namesHiddenType).toJson(footprint);
  }

  private SourceNotes.Note memberNote(Element member) {
    return new SourceNotes.Note(
        "", docComment(member), suppressions(member), List.of(), typeAnnotations(member));
  }

  public @Nullable DocComment docComment(Element element) {
    SourceNotes.Note note = noteOf(element);
    return note == null ? trees.docComment(element) : note.comment();
  }

  public String nameOf(VariableElement parameter) {
    SourceNotes.Note note = noteOf(parameter);
    return note == null ? parameter.getSimpleName().toString() : note.name();
  }

  /** Those on the type of a parameter or a field, or on the type that a method returns. */
  public List<TypeAnnotation> typeAnnotations(Element element) {
    SourceNotes.Note note = noteOf(element);
    return note != null
        ? note.typeAnnotations()
        : annotations.of(
            element instanceof ExecutableElement method
                ? method.getReturnType()
                : element.asType());
  }

  /** Each written value of an annotation, as Java source that needs no imports. */
  public Map<String, String> membersOf(AnnotationMirror annotation) {
    return annotations.membersOf(annotation);
  }

  /** The values of an element's own {@code @SuppressWarnings}. */
  public List<String> suppressions(Element element) {
    SourceNotes.Note note = noteOf(element);
    if (note != null) {
      return note.suppressed();
    }
    SuppressWarnings written = element.getAnnotation(SuppressWarnings.class);
    return written == null ? List.of() : List.of(written.value());
  }

  /** A type's nested types, in the order that they are written. */
  public List<TypeElement> nestedTypes(TypeElement type) {
    List<TypeElement> nested = new ArrayList<>(ElementFilter.typesIn(type.getEnclosedElements()));
    SourceNotes.Note note = noteOf(type);
    if (note != null) {
      nested.sort(
          Comparator.comparing(each -> note.nested().indexOf(each.getSimpleName().toString())));
    }
    return nested;
  }

  private SourceNotes.@Nullable Note noteOf(Element element) {
    return recalled.isEmpty() ? null : recalled.get(SourceNotes.pathOf(element));
  }
}
