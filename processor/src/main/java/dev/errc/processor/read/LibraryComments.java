package dev.errc.processor.read;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.compiler.CompiledResource;
import dev.errc.processor.model.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The comments and the parameters' names of a declaration that another module compiled. They are
 * read from the JSON that errc wrote beside the class.
 *
 * @param reason why it is deprecated
 * @param parts the errors of a domain, the parameters of an error, or the conditions of a set
 */
record LibraryComments(
    String name, String description, String reason, List<LibraryComments> parts) {
  /** How deep the parts go: a domain, an error, a parameter. */
  private static final int LEVELS = 3;

  /** Nothing if no intact file of this declaration can be found. */
  static Optional<LibraryComments> find(Compilation compilation, Origin origin, String path) {
    try {
      if (CompiledResource.read(compilation, origin.element(), path)
              .map(JsonParser::parseString)
              .orElse(null)
          instanceof JsonObject root) {
        // Another jar may have a domain of the same name. Files of errc 0.1.0 name no interface.
        String owner = text(root, "interface");
        if (owner.isEmpty() || owner.equals(origin.qualifiedName())) {
          return Optional.of(of(root, LEVELS));
        }
      }
      return Optional.empty();
    } catch (JsonParseException damaged) {
      return Optional.empty();
    }
  }

  private static LibraryComments of(JsonObject json, int levels) {
    List<LibraryComments> parts = new ArrayList<>();
    for (String member : List.of("errors", "parameters", "conditions")) {
      if (levels > 1 && json.get(member) != null && json.get(member).isJsonArray()) {
        for (JsonElement item : json.getAsJsonArray(member)) {
          if (item instanceof JsonObject part) {
            parts.add(of(part, levels - 1));
          }
        }
      }
    }
    return new LibraryComments(
        text(json, "name"),
        text(json, "description"),
        json.get("deprecated") instanceof JsonObject deprecated ? text(deprecated, "reason") : "",
        parts);
  }

  private static String text(JsonObject json, String member) {
    JsonElement value = json.get(member);
    return value != null && value.isJsonPrimitive() ? value.getAsString() : "";
  }
}
