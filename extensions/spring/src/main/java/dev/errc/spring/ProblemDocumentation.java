package dev.errc.spring;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.errc.CodedError;
import dev.errc.CodedException;
import dev.errc.ErrorCode;
import dev.errc.Problem;
import dev.errc.spi.ErrorTransfer;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.media.ComposedSchema;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.web.method.HandlerMethod;

/** Adds the errors in a controller method's {@code throws} clause to springdoc's document. */
final class ProblemDocumentation implements GlobalOperationCustomizer, GlobalOpenApiCustomizer {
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
    byStatus.forEach(
        (status, codes) ->
            responses.merge(
                status.toString(),
                response(codes),
                (other, ours) -> documents(handler, status) ? other : joined(other, ours)));
    return operation.responses(responses);
  }

  /**
   * Whether the method or its controller has an {@code @ApiResponse} for the status, which then
   * wins.
   */
  private static boolean documents(HandlerMethod handler, int status) {
    Stream<io.swagger.v3.oas.annotations.responses.ApiResponse> inOperation =
        Stream.ofNullable(
                handler.getMethodAnnotation(io.swagger.v3.oas.annotations.Operation.class))
            .flatMap(mark -> Stream.of(mark.responses()));
    return Stream.concat(
            inOperation,
            Stream.of(handler.getMethod(), handler.getBeanType())
                .flatMap(
                    element ->
                        AnnotatedElementUtils.findMergedRepeatableAnnotations(
                            element, io.swagger.v3.oas.annotations.responses.ApiResponse.class)
                            .stream()))
        .anyMatch(mark -> mark.responseCode().equals(String.valueOf(status)));
  }

  /**
   * Ours, with what an advice answers too. That one is not changed, since other operations share
   * it.
   */
  private static ApiResponse joined(ApiResponse advice, ApiResponse ours) {
    if (advice.get$ref() != null) {
      return advice; // A reference can have nothing beside it.
    }
    MediaType body = requireNonNull(ours.getContent().get(Problem.MEDIA_TYPE));
    requireNonNullElse(advice.getContent(), new Content())
        .forEach(
            (type, theirs) -> {
              if (!type.equals(Problem.MEDIA_TYPE)) {
                ours.getContent().put(type, theirs);
              } else if (theirs.getSchema() != null && !allowsOurs(theirs.getSchema())) {
                body.setSchema(
                    new ComposedSchema()
                        .addAnyOfItem(body.getSchema())
                        .addAnyOfItem(theirs.getSchema()));
              }
            });
    return ours.headers(advice.getHeaders())
        .description(
            Stream.of(advice.getDescription(), ours.getDescription())
                .filter(Objects::nonNull)
                .collect(Collectors.joining("\n\n")));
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
    MediaType body = new MediaType().schema(ProblemSchemas.reference());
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

  /** Adds the problem's schemas, if some response refers to them. */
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
            .flatMap(body -> Stream.ofNullable((Schema<?>) body.getSchema()))
            .anyMatch(ProblemDocumentation::allowsOurs);
    if (isUsed) {
      ProblemSchemas.all().forEach(document::schema);
    }
  }

  private static boolean allowsOurs(Schema<?> schema) {
    return ProblemSchemas.reference().get$ref().equals(schema.get$ref())
        || (schema.getAnyOf() != null
            && schema.getAnyOf().stream().anyMatch(each -> allowsOurs(each)));
  }
}
