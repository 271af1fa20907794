package dev.errc.spring;

import dev.errc.ErrorKind;
import dev.errc.Problem;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The OpenAPI schemas of a problem and a violation. springdoc also asks it for a {@link Problem} in
 * a body.
 */
final class ProblemSchemas implements ModelConverter {
  private static final String PROBLEM = "ErrcProblem";
  private static final String VIOLATION = "ErrcViolation";
  private static final String FOLDER = "#/components/schemas/";

  static Schema<?> reference() {
    return new Schema<>().$ref(FOLDER + PROBLEM);
  }

  /** By name. */
  static Map<String, Schema<?>> all() {
    return new TreeMap<>(Map.of(PROBLEM, problem(), VIOLATION, violation()));
  }

  @Override
  public @Nullable Schema<?> resolve(
      AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> others) {
    if (type.getType() != null
        && Json.mapper().constructType(type.getType()).hasRawClass(Problem.class)) {
      all().forEach(context::defineModel);
      return reference();
    }
    return others.hasNext() ? others.next().resolve(type, context, others) : null;
  }

  private static Schema<?> problem() {
    ObjectSchema problem = new ObjectSchema();
    problem.setDescription("Problem details (RFC 9457) of a coded error.");
    problem.addProperty("type", new StringSchema().format("uri-reference"));
    problem.addProperty("title", new StringSchema());
    problem.addProperty("status", new IntegerSchema());
    problem.addProperty(
        "instance",
        new StringSchema()
            .format("uri-reference")
            .description("The id of a server error in the log."));
    problem.addProperty(
        "kind",
        new StringSchema()._enum(Stream.of(ErrorKind.values()).map(ErrorKind::name).toList()));
    addError(problem);
    problem.setRequired(List.of("type", "title", "status", "domain", "code", "id", "name", "kind"));
    return problem;
  }

  private static Schema<?> violation() {
    ObjectSchema violation = new ObjectSchema();
    violation.setDescription("A field of the request, and the coded error that it has.");
    violation.addProperty("field", new StringSchema());
    addError(violation);
    violation.addProperty(
        "parameter",
        new StringSchema()
            .description("The argument that holds it, if the outer error has several such."));
    violation.setRequired(List.of("field", "domain", "code", "id", "name"));
    return violation;
  }

  /** Adds the members that both have. */
  private static void addError(ObjectSchema schema) {
    schema.addProperty(
        "detail", new StringSchema().description("The message. A server error may have none."));
    schema.addProperty("domain", new StringSchema());
    schema.addProperty(
        "code", new IntegerSchema().description("The error's number in its domain."));
    schema.addProperty("id", new StringSchema().description("What to quote and search for."));
    schema.addProperty("name", new StringSchema());
    schema.addProperty(
        "arguments",
        new ObjectSchema().additionalProperties(true).description("The arguments, by name."));
    schema.addProperty(
        "values",
        new ObjectSchema()
            .additionalProperties(true)
            .description("The exact form of those that are lists, maps or very large numbers."));
    schema.addProperty(
        "errors",
        new ArraySchema()
            .items(new Schema<>().$ref(FOLDER + VIOLATION))
            .description("The violations."));
    schema.addProperty(
        "omittedErrors", new IntegerSchema().description("How many more violations there were."));
  }
}
