package dev.errc.grpc;

import com.google.protobuf.Any;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.Struct;
import com.google.protobuf.Value;
import com.google.rpc.ErrorInfo;
import com.google.rpc.LocalizedMessage;
import com.google.rpc.Status;
import dev.errc.ErrorCode;
import dev.errc.ErrorKind;
import dev.errc.ErrorRegistry;
import io.grpc.protobuf.StatusProto;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a status back into the members of a problem. */
final class StatusReader {
  private static final Pattern WHOLE = Pattern.compile("-?\\d{1,19}");
  private static final Pattern REAL = Pattern.compile("-?\\d{1,20}\\.\\d{1,20}(E-?\\d{1,3})?");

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
    Map<String, @Nullable Object> arguments = new HashMap<>(info.getMetadataMap());
    // Metadata is all text. The parameter's type decides whether the text or this reading is used.
    Map<String, @Nullable Object> values = new HashMap<>();
    info.getMetadataMap()
        .forEach((name, text) -> asScalar(text).ifPresent(scalar -> values.put(name, scalar)));
    detail(status, Struct.class)
        .ifPresent(
            struct ->
                struct.getFieldsMap().forEach((name, value) -> values.put(name, jsonOf(value))));
    Stream.of(info.getMetadataOrDefault(StatusWriter.NULLS, "").split(" ", -1))
        .forEach(name -> arguments.put(name, null));

    Map<String, @Nullable Object> problem = new HashMap<>();
    problem.put("domain", info.getDomain());
    problem.put(
        "code",
        values.containsKey(StatusWriter.CODE)
            ? values.get(StatusWriter.CODE)
            : codeNamed(info, registry));
    problem.put("id", arguments.get(StatusWriter.ID));
    problem.put("name", info.getReason());
    problem.put("status", values.get(StatusWriter.HTTP_STATUS));
    Stream.of(ErrorKind.values())
        .filter(kind -> kind.value() == status.getCode())
        .forEach(kind -> problem.put("kind", kind.name()));
    problem.put("arguments", arguments);
    problem.put("values", values);
    // The message of a hidden error is only its kind's.
    if (Stream.of(ErrorKind.values())
        .noneMatch(kind -> kind.message().equals(status.getMessage()))) {
      problem.put(
          "detail",
          detail(status, LocalizedMessage.class)
              .map(LocalizedMessage::getMessage)
              .orElse(status.getMessage()));
    }
    return problem;
  }

  /** A server that does not use errc sends no number, but may use the same names. */
  private static @Nullable Integer codeNamed(ErrorInfo info, ErrorRegistry registry) {
    return registry.categories().stream()
        .filter(category -> category.name().equals(info.getDomain()))
        .map(category -> category.find(info.getReason()))
        .filter(Optional::isPresent)
        .map(Optional::get)
        .map(ErrorCode::value)
        .findFirst()
        .orElse(null);
  }

  private static Optional<Object> asScalar(String text) {
    if (WHOLE.matcher(text).matches()) {
      return Optional.of(new BigInteger(text));
    } else if (REAL.matcher(text).matches()) {
      return Optional.of(Double.valueOf(text));
    }
    return (text.equals("true") || text.equals("false"))
        ? Optional.of(Boolean.valueOf(text))
        : Optional.empty();
  }

  private static @Nullable Object jsonOf(Value value) {
    if (value.hasListValue()) {
      List<@Nullable Object> items = new ArrayList<>();
      value.getListValue().getValuesList().forEach(item -> items.add(jsonOf(item)));
      return Collections.unmodifiableList(items);
    } else if (value.hasStructValue()) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      value
          .getStructValue()
          .getFieldsMap()
          .forEach((name, member) -> members.put(name, jsonOf(member)));
      return members;
    } else if (value.hasNumberValue()) {
      return value.getNumberValue();
    } else if (value.hasStringValue()) {
      return value.getStringValue();
    }
    return value.hasBoolValue() ? value.getBoolValue() : null;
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
