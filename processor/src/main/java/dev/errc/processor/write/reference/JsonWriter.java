package dev.errc.processor.write.reference;

import dev.errc.internal.json.Json;
import dev.errc.processor.model.Attribute;
import dev.errc.processor.model.ConditionName;
import dev.errc.processor.model.ConditionSet;
import dev.errc.processor.model.DeclaredCondition;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Doc;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Parameter;
import dev.errc.processor.model.PlainText;
import dev.errc.processor.model.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Writes a domain for clients in other languages. {@code docs/domain.schema.json} describes it. */
final class JsonWriter {
  private static final int FORMAT = 1;

  private JsonWriter() {}

  static String write(Domain domain) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", FORMAT);
    json.put("domain", domain.name());
    json.put("interface", domain.origin().qualifiedName());
    putDoc(json, domain.origin().doc());
    json.put("errors", domain.errorsByCode().stream().map(error -> error(domain, error)).toList());
    json.put("retired", domain.retired());
    return Json.indented(json);
  }

  /**
   * The comments of a set of conditions, in the members that a domain has them in. A class file has
   * no comments, so this is how they reach the exports of another module.
   */
  static String write(ConditionSet set) {
    List<Object> conditions = new ArrayList<>();
    for (DeclaredCondition condition : set.conditionsByName()) {
      Map<String, Object> json = new LinkedHashMap<>();
      json.put("name", condition.name().constant());
      putDoc(json, condition.doc());
      conditions.add(json);
    }
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", FORMAT);
    putDoc(json, set.origin().doc());
    json.put("conditions", conditions);
    return Json.indented(json);
  }

  private static Map<String, Object> error(Domain domain, DeclaredError error) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("code", error.code());
    json.put("name", error.constant());
    json.put("id", domain.idOf(error));
    json.put("aliases", each(error.aliases(), Text::value));
    json.put("message", error.message());
    json.put(
        "parameters", each(error.parameters(), parameter -> parameter(parameter, error.doc())));
    json.put("kind", error.kind().name());
    json.put("conditions", each(error.conditions(), ConditionName::label));
    json.put("httpStatus", error.effectiveHttpStatus());
    Map<String, Object> attributes = new LinkedHashMap<>();
    for (Attribute attribute : domain.enumShape().attributes()) {
      attribute.valueOf(error).ifPresent(value -> attributes.put(attribute.name(), asJson(value)));
    }
    if (!attributes.isEmpty()) {
      json.put("attributes", attributes);
    }
    if (!error.help().isBlank()) {
      json.put("help", error.help());
    }
    domain.docsOf(error).ifPresent(url -> json.put("docs", url));
    putDoc(json, error.doc());
    return json;
  }

  private static void putDoc(Map<String, Object> json, Doc doc) {
    putDescription(json, doc.description());
    Doc.Deprecation deprecation = doc.deprecation();
    if (deprecation != null) {
      json.put(
          "deprecated",
          new TreeMap<>(
              Map.of(
                  "since",
                  deprecation.since(),
                  "forRemoval",
                  deprecation.forRemoval(),
                  "reason",
                  deprecation.plainReason())));
    }
  }

  private static void putDescription(Map<String, Object> json, String javadoc) {
    if (!javadoc.isEmpty()) {
      json.put("description", PlainText.of(javadoc));
    }
  }

  private static Object asJson(Attribute.Value value) {
    Object written = value.written();
    boolean isJson =
        written instanceof Boolean
            || (written instanceof Number number && Double.isFinite(number.doubleValue()));
    return isJson ? written : value.text();
  }

  private static Map<String, Object> parameter(Parameter parameter, Doc ofError) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", parameter.name());
    json.put("type", parameter.typeName());
    json.put("sensitive", parameter.sensitive());
    putDescription(json, ofError.parameters().getOrDefault(parameter.name(), ""));
    return json;
  }

  /** Three streams for each error would be most of this class's time. */
  private static <T> List<Object> each(List<T> items, Function<T, Object> member) {
    List<Object> array = new ArrayList<>(items.size());
    for (T item : items) {
      array.add(member.apply(item));
    }
    return array;
  }
}
