package dev.errc.grpc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toList;

import com.google.protobuf.Any;
import com.google.protobuf.ListValue;
import com.google.protobuf.NullValue;
import com.google.protobuf.Struct;
import com.google.protobuf.Value;
import com.google.rpc.ErrorInfo;
import com.google.rpc.Help;
import com.google.rpc.LocalizedMessage;
import com.google.rpc.Status;
import dev.errc.CodedError;
import dev.errc.ErrorCode;
import dev.errc.Problem;
import dev.errc.spi.ErrorTransfer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes an error's problem as a status. It reads nothing but the problem, so it cannot show more.
 */
final class StatusWriter {
  // A hyphen is legal in a key of ErrorInfo, and in no parameter's name.
  static final String CODE = "errc-code";
  static final String ID = "errc-id";
  static final String HTTP_STATUS = "errc-status";
  static final String NULLS = "errc-nulls";

  /**
   * Clients accept 8,192 bytes of trailers. The status travels in base64, which makes this 5,600,
   * and its message once more, which leaves over 1,000 for the trailers of gRPC and of proxies.
   */
  private static final int MAX_BYTES = 4200;

  /** As it travels, where a byte outside ASCII takes three. */
  private static final int MAX_MESSAGE_BYTES = 1000;

  private static final int MAX_NAME_CHARS = 255;

  private final ErrorCode code;
  private final Status.Builder status = Status.newBuilder();
  private final ErrorInfo.Builder info = ErrorInfo.newBuilder();
  private final Struct.Builder values = Struct.newBuilder();
  private final List<Any> details = new ArrayList<>();
  private final int room;

  private StatusWriter(ErrorCode code, int room) {
    this.code = code;
    this.room = room;
  }

  /** Takes the size of the trailers that the call has already. */
  static Status write(CodedError error, Locale locale, int otherTrailerBytes) {
    Problem problem = Problem.of(error, Locale.ROOT);
    StatusWriter writer =
        new StatusWriter(error.errorCode(), MAX_BYTES - otherTrailerBytes * 3 / 4);
    writer.identify(problem);
    writer.addArguments(mapIn(problem, "arguments"), mapIn(problem, "values"));
    writer.localize(Problem.of(error, locale)); // Last, since a client can do without it.
    return writer.build();
  }

  private static Map<?, ?> mapIn(Problem problem, String name) {
    Object member = problem.members().get(name);
    return member instanceof Map ? (Map<?, ?>) member : Collections.emptyMap();
  }

  static boolean isHidden(CodedError error) {
    return !Problem.of(error, Locale.ROOT).members().containsKey("detail");
  }

  private void identify(Problem problem) {
    status.setCode(code.kind().value());
    Object detail = problem.members().get("detail");
    status.setMessage(
        shortened(detail instanceof String ? (String) detail : code.kind().message()));
    info.setReason(code.name()).setDomain(code.category().name());
    info.putMetadata(CODE, Integer.toString(code.value()))
        .putMetadata(HTTP_STATUS, Integer.toString(problem.status()));
    if (code.id().length() <= MAX_NAME_CHARS) {
      info.putMetadata(ID, code.id());
    }
    ErrorTransfer.docs(code)
        .ifPresent(
            url ->
                addIfItFits(
                    Any.pack(
                        Help.newBuilder()
                            .addLinks(
                                Help.Link.newBuilder()
                                    .setDescription(code.name())
                                    .setUrl(url.toString()))
                            .build())));
  }

  private void localize(Problem problem) {
    problem
        .language()
        .map(
            language ->
                LocalizedMessage.newBuilder()
                    .setLocale(language.toLanguageTag())
                    .setMessage(shortened(String.valueOf(problem.members().get("detail")))))
        .ifPresent(message -> addIfItFits(Any.pack(message.build())));
  }

  private void addIfItFits(Any detail) {
    details.add(detail);
    if (build().getSerializedSize() > room) {
      details.remove(details.size() - 1);
    }
  }

  /** The smallest first, so that one large argument does not push out the others. */
  private void addArguments(Map<?, ?> arguments, Map<?, ?> exact) {
    List<String> names =
        arguments.keySet().stream()
            .map(String::valueOf)
            .sorted(Comparator.comparingInt(name -> String.valueOf(arguments.get(name)).length()))
            .collect(toList());
    for (String name : names) {
      String text = String.valueOf(arguments.get(name));
      info.putMetadata(name, text.length() > room ? "" : text);
      if (text.length() > room || build().getSerializedSize() > room) {
        info.removeMetadata(name);
      } else if (arguments.get(name) == null) {
        info.putMetadata(NULLS, (info.getMetadataOrDefault(NULLS, "") + " " + name).trim());
      } else if (exact.containsKey(name) && !text.equals(exact.get(name))) {
        values.putFields(name, valueOf(exact.get(name)));
        if (build().getSerializedSize() > room) {
          values.removeFields(name);
        }
      }
    }
  }

  private Status build() {
    Status.Builder whole = status.clone().addDetails(Any.pack(info.build())).addAllDetails(details);
    return (values.getFieldsCount() == 0 ? whole : whole.addDetails(Any.pack(values.build())))
        .build();
  }

  private static Value valueOf(@Nullable Object json) {
    Value.Builder value = Value.newBuilder();
    if (json instanceof List) {
      value.setListValue(
          ListValue.newBuilder()
              .addAllValues(
                  ((List<?>) json).stream().map(StatusWriter::valueOf).collect(toList())));
    } else if (json instanceof Map) {
      Struct.Builder struct = Struct.newBuilder();
      ((Map<?, ?>) json)
          .forEach((name, member) -> struct.putFields(String.valueOf(name), valueOf(member)));
      value.setStructValue(struct);
    } else if (json instanceof Number) {
      value.setNumberValue(Double.parseDouble(json.toString())); // So that 0.1f stays 0.1.
    } else if (json instanceof Boolean) {
      value.setBoolValue((Boolean) json);
    } else if (json == null) {
      value.setNullValue(NullValue.NULL_VALUE);
    } else {
      value.setStringValue(json.toString());
    }
    return value.build();
  }

  private static String shortened(String message) {
    int bytes = 0;
    for (int i = 0; i < message.length(); i = message.offsetByCodePoints(i, 1)) {
      int c = message.codePointAt(i);
      bytes +=
          (c >= ' ' && c < '~' && c != '%')
              ? 1
              : 3 * new String(Character.toChars(c)).getBytes(UTF_8).length;
      if (bytes > MAX_MESSAGE_BYTES) {
        return message.substring(0, i) + "... <cut>";
      }
    }
    return message;
  }
}
