package dev.errc.processor.compiler;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import dev.errc.internal.json.Json;
import dev.errc.processor.model.TypeAnnotation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * What the source of a declaration says and its class file does not.
 *
 * <p>An incremental build hands the processor a class in place of a source that has not changed. So
 * each declaration that is read from source leaves these notes among the generated sources, for the
 * next compile. They never outlive one version of errc, and so have no format to keep.
 *
 * @param byPath the note of each element. See {@link #pathOf}.
 * @param namesHiddenType see {@link Sources#differsFromItsClass}
 */
record SourceNotes(Map<String, Note> byPath, boolean namesHiddenType) {
  private static final String FOOTPRINT_START = "{\"footprint\":\"";

  /**
   * What is known of one type, method or parameter.
   *
   * @param name a parameter's name, and otherwise empty
   * @param suppressed the values of its {@code @SuppressWarnings}
   * @param nested the simple names of a type's nested types, in the order that they are written
   */
  record Note(
      String name,
      @Nullable DocComment comment,
      List<String> suppressed,
      List<String> nested,
      List<TypeAnnotation> typeAnnotations) {}

  /**
   * Such as {@code shop.ShopErrors}, {@code shop.ShopErrors#lost(int)} and {@code
   * shop.ShopErrors#lost(int)/0}.
   */
  static String pathOf(Element element) {
    Element owner = element.getEnclosingElement();
    if (element instanceof TypeElement type) {
      return type.getQualifiedName().toString();
    } else if (owner instanceof ExecutableElement method) {
      return pathOf(method) + "/" + method.getParameters().indexOf(element);
    }
    StringBuilder path =
        new StringBuilder(owner instanceof TypeElement ? pathOf(owner) : "")
            .append('#')
            .append(element.getSimpleName());
    if (element instanceof ExecutableElement method) {
      StringJoiner types = new StringJoiner(",", "(", ")");
      method.getParameters().forEach(parameter -> types.add(simpleName(parameter.asType())));
      path.append(types);
    }
    return path.toString();
  }

  /** A type has its simple name even before it is generated. */
  private static String simpleName(TypeMirror type) {
    return switch (type.getKind()) {
      case ARRAY -> simpleName(((ArrayType) type).getComponentType()) + "[]";
      case DECLARED, ERROR -> ((DeclaredType) type).asElement().getSimpleName().toString();
      case TYPEVAR -> "?";
      default -> type.getKind().name();
    };
  }

  /** Nothing if the text is damaged. */
  static Optional<SourceNotes> parse(String json) {
    try {
      return Optional.ofNullable(new Gson().fromJson(json, SourceNotes.class))
          .filter(notes -> notes.byPath != null);
    } catch (JsonParseException damaged) {
      return Optional.empty();
    }
  }

  /** The footprint in such a file. It is the first member, so finding it takes no parser. */
  static Optional<Footprint> footprintIn(String json) {
    int end = json.indexOf('"', FOOTPRINT_START.length());
    return json.startsWith(FOOTPRINT_START) && end > 0 && json.lastIndexOf(';', end) > 0
        ? Optional.of(Footprint.parse(json.substring(FOOTPRINT_START.length(), end)))
        : Optional.empty();
  }

  /** Every compile writes notes and few read them, so this does without Gson's slow start. */
  String toJson(@Nullable Footprint footprint) {
    Map<String, Object> notes = new LinkedHashMap<>();
    byPath.forEach((path, note) -> notes.put(path, toJson(note)));
    Map<String, Object> json = new LinkedHashMap<>();
    if (footprint != null) {
      json.put("footprint", footprint.text());
    }
    json.put("namesHiddenType", namesHiddenType);
    json.put("byPath", notes);
    return Json.compact(json) + "\n";
  }

  private static Map<String, Object> toJson(Note note) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", note.name);
    if (note.comment != null) {
      json.put(
          "comment",
          new TreeMap<>(Map.of("text", note.comment.text(), "markdown", note.comment.markdown())));
    }
    json.put("suppressed", note.suppressed);
    json.put("nested", note.nested);
    List<Object> annotations = new ArrayList<>();
    for (TypeAnnotation annotation : note.typeAnnotations) {
      annotations.add(
          new TreeMap<>(
              Map.of(
                  "path",
                  annotation.path(),
                  "type",
                  annotation.type(),
                  "members",
                  annotation.members())));
    }
    json.put("typeAnnotations", annotations);
    return json;
  }
}
