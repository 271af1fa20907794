package dev.errc.grpc;

import com.google.protobuf.Any;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.Struct;
import com.google.protobuf.Value;
import com.google.rpc.BadRequest;
import com.google.rpc.ErrorInfo;
import com.google.rpc.LocalizedMessage;
import com.google.rpc.Status;
import dev.errc.ErrorCode;
import dev.errc.ErrorKind;
import dev.errc.ErrorRegistry;
import io.grpc.protobuf.StatusProto;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a status back into the members of a problem. */
final class StatusReader {

  private StatusReader() {}

  static Optional<Map<String, @Nullable Object>> problemOf(
      Throwable thrown, ErrorRegistry registry) {
    try {
      return Optional.ofNullable(StatusProto.fromThrowable(thrown))
          .flatMap(
              status ->
                  detail(status, ErrorInfo.class).map(info -> members(status, info, registry)));
    } catch (IllegalArgumentException malformed) {
      return Optional.empty();
    }
  }

  private static Map<String, @Nullable Object> members(
      Status status, ErrorInfo info, ErrorRegistry registry) {
    Struct struct = detail(status, Struct.class).orElse(Struct.getDefaultInstance());
    Map<String, @Nullable Object> problem = new HashMap<>();
    problem.put("domain", info.getDomain());
    problem.put("code", scalarAt(info, Keys.CODE).orElseGet(() -> codeNamed(info, registry)));
    problem.put("id", info.getMetadataMap().get(Keys.ID));
    problem.put("name", info.getReason());
    problem.put("status", scalarAt(info, Keys.HTTP_STATUS).orElse(null));
    Stream.of(ErrorKind.values())
        .filter(kind -> kind.value() == status.getCode())
        .forEach(kind -> problem.put("kind", kind.name()));
    // The message of a hidden error is only its kind's.
    if (Stream.of(ErrorKind.values())
        .noneMatch(kind -> kind.message().equals(status.getMessage()))) {
      problem.put(
          "detail",
          detail(status, LocalizedMessage.class)
              .map(LocalizedMessage::getMessage)
              .orElse(info.getMetadataOrDefault(Keys.MESSAGE, status.getMessage())));
    }
    addArguments(info, struct, problem);

    Optional<BadRequest> badRequest = detail(status, BadRequest.class);
    if (badRequest.isPresent() || info.containsMetadata(Keys.OMITTED)) {
      problem.put(
          "errors",
          new ViolationUnpacker(registry, info.getDomain())
              .entries(
                  badRequest.orElse(BadRequest.getDefaultInstance()),
                  struct.getFieldsOrDefault(Keys.VIOLATIONS, Value.getDefaultInstance())));
      problem.put("omittedErrors", scalarAt(info, Keys.OMITTED).orElse(null));
    }
    return problem;
  }

  private static void addArguments(
      ErrorInfo info, Struct struct, Map<String, @Nullable Object> problem) {
    Map<String, @Nullable Object> arguments = new HashMap<>(info.getMetadataMap());
    Map<String, @Nullable Object> values = new HashMap<>();
    Set<String> literals = namesAt(info, Keys.LITERALS);
    for (String name : info.getMetadataMap().keySet()) {
      // Some servers do not say which texts are literals. As a value, this reading is used only if
      // the parameter's type asks for it.
      Map<String, @Nullable Object> member = literals.contains(name) ? arguments : values;
      scalarAt(info, name).ifPresent(scalar -> member.put(name, scalar));
    }
    namesAt(info, Keys.NULLS).forEach(name -> arguments.put(name, null));
    struct
        .getFieldsMap()
        .forEach(
            (name, value) -> values.put(name, JsonValues.read(value, struct, Keys.realsOf(name))));
    problem.put("arguments", arguments);
    problem.put("values", values);
  }

  /** A server that does not use errc sends no number, but may use the same names. */
  private static @Nullable Integer codeNamed(ErrorInfo info, ErrorRegistry registry) {
    return registry.categories().stream()
        .filter(category -> category.name().equals(info.getDomain()))
        .findFirst()
        .flatMap(category -> category.find(info.getReason()))
        .map(ErrorCode::value)
        .orElse(null);
  }

  private static Set<String> namesAt(ErrorInfo info, String key) {
    return new HashSet<>(Arrays.asList(info.getMetadataOrDefault(key, "").split(" ", -1)));
  }

  private static Optional<Object> scalarAt(ErrorInfo info, String key) {
    return JsonValues.literal(info.getMetadataOrDefault(key, ""));
  }

  /** The first detail of a type. One that cannot be parsed counts as absent. */
  private static <T extends Message> Optional<T> detail(Status status, Class<T> type) {
    try {
      for (Any detail : status.getDetailsList()) {
        if (detail.is(type)) {
          return Optional.of(detail.unpack(type));
        }
      }
      return Optional.empty();
    } catch (InvalidProtocolBufferException malformed) {
      return Optional.empty();
    }
  }
}
