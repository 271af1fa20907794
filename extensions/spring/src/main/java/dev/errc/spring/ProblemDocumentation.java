package dev.errc.spring;

import static java.util.Objects.requireNonNullElse;

import dev.errc.CodedError;
import dev.errc.CodedException;
import dev.errc.ErrorCode;
import dev.errc.ErrorKind;
import dev.errc.Problem;
import dev.errc.spi.ErrorTransfer;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springframework.web.method.HandlerMethod;

/** Adds the errors in a controller method's {@code throws} clause to springdoc's document. */
final class ProblemDocumentation implements GlobalOperationCustomizer, GlobalOpenApiCustomizer {
  private static final String SCHEMA = "ErrcProblem";
  private static final String REFERENCE = "#/components/schemas/" + SCHEMA;

  private final Answers answers;

  ProblemDocumentation(Answers answers) {
    this.answers = answers;
  }

  @Override
  public Operation customize(Operation operation, HandlerMethod handler) {
    Map<Integer, List<ErrorCode>> byStatus =
        Stream.of(handler.getMethod().getExceptionTypes())
            .flatMap(ProblemDocumentation::codesOf)
            .distinct()
            .sorted(ErrorCode.order())
            .collect(
                Collectors.groupingBy(
                    ErrorTransfer::httpStatus, TreeMap::new, Collectors.toList()));
    ApiResponses responses = requireNonNullElse(operation.getResponses(), new ApiResponses());
    byStatus.forEach((status, codes) -> responses.putIfAbsent(status.toString(), response(codes)));
    return operation.responses(responses);
  }

  /** A subtype stands for the constant of its name, and a domain's parent for all its constants. */
  private static Stream<ErrorCode> codesOf(Class<?> thrown) {
    return Stream.of(thrown.getMethods())
        .filter(
            method ->
                CodedError.class.isAssignableFrom(thrown)
                    && method.getName().equals("errorCode")
                    && method.getReturnType().isEnum())
        .flatMap(method -> Stream.of(method.getReturnType().getEnumConstants()))
        .map(ErrorCode.class::cast)
        .filter(
            code ->
                !thrown.isMemberClass()
                    || code.name()
                        .replace("_", "")
                        .equalsIgnoreCase(thrown.getSimpleName().replace("_", "")));
  }

  private ApiResponse response(List<ErrorCode> codes) {
    MediaType body = new MediaType().schema(new Schema<>().$ref(REFERENCE));
    StringJoiner description = new StringJoiner("\n");
    for (ErrorCode code : codes) {
      String line = code.id() + " " + code.name() + ": " + code.category().message(code.value());
      description.add((codes.size() > 1 ? "- " : "") + asMarkdown(line));
      Problem example = answers.problemOf(new CodedException(code), Locale.ROOT);
      body.addExamples(
          code.id(), new Example().summary(code.id() + " " + code.name()).value(example.members()));
    }
    return new ApiResponse()
        .description(description.toString())
        .content(new Content().addMediaType(Problem.MEDIA_TYPE, body));
  }

  /** A description is Markdown, in which an underscore inside a word is plain text already. */
  private static String asMarkdown(String text) {
    return text.replaceAll("\\R", " ")
        .replaceAll("[\\\\`*\\[\\]<>&|~#]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])", "\\\\$0");
  }

  /** Adds the problem's schema, if some response refers to it. */
  @Override
  public void customise(OpenAPI document) {
    boolean isUsed =
        Stream.ofNullable(document.getPaths())
            .flatMap(paths -> paths.values().stream())
            .flatMap(path -> path.readOperations().stream())
            .flatMap(operation -> Stream.ofNullable(operation.getResponses()))
            .flatMap(responses -> responses.values().stream())
            .flatMap(response -> Stream.ofNullable(response.getContent()))
            .flatMap(content -> Stream.ofNullable(content.get(Problem.MEDIA_TYPE)))
            .anyMatch(
                body -> body.getSchema() != null && REFERENCE.equals(body.getSchema().get$ref()));
    if (isUsed) {
      document.schema(SCHEMA, schema());
    }
  }

  private static Schema<?> schema() {
    ObjectSchema problem = new ObjectSchema();
    problem.setDescription("Problem details (RFC 9457) of a coded error.");
    problem.addProperty("type", new StringSchema().format("uri-reference"));
    problem.addProperty("title", new StringSchema());
    problem.addProperty("status", new IntegerSchema());
    problem.addProperty(
        "detail", new StringSchema().description("The message. A server error may have none."));
    problem.addProperty("domain", new StringSchema());
    problem.addProperty(
        "code", new IntegerSchema().description("The error's number in its domain."));
    problem.addProperty("id", new StringSchema().description("What to quote and search for."));
    problem.addProperty("name", new StringSchema());
    problem.addProperty(
        "kind",
        new StringSchema()._enum(Stream.of(ErrorKind.values()).map(ErrorKind::name).toList()));
    problem.addProperty(
        "arguments",
        new ObjectSchema().additionalProperties(true).description("The arguments, by name."));
    problem.addProperty(
        "values",
        new ObjectSchema()
            .additionalProperties(true)
            .description("The exact form of those that are lists, maps or very large numbers."));
    problem.setRequired(List.of("type", "title", "status", "domain", "code", "id", "name", "kind"));
    return problem;
  }
}
