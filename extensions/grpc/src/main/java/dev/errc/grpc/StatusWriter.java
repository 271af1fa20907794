package dev.errc.grpc;

import static java.util.stream.Collectors.toList;

import com.google.protobuf.Any;
import com.google.protobuf.Struct;
import com.google.rpc.ErrorInfo;
import com.google.rpc.Help;
import com.google.rpc.LocalizedMessage;
import com.google.rpc.Status;
import dev.errc.CodedError;
import dev.errc.ErrorCode;
import dev.errc.Problem;
import dev.errc.spi.ErrorTransfer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes an error's problem as a status. It reads nothing but the problem, so it cannot show more.
 */
final class StatusWriter {
  /**
   * Clients accept 8,192 bytes of trailers. The status travels in base64, which makes this 5,600,
   * and its message once more, which leaves over 1,000 for the trailers of gRPC and of proxies.
   */
  private static final int MAX_BYTES = 4200;

  private static final int MAX_NAME_CHARS = 255;

  /** The Struct's entry and its Value. */
  private static final int LEVELS_AROUND_A_VALUE = 2;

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
    Map<String, Object> declared = Problem.of(error, Locale.ROOT).members();
    Problem translated = Problem.of(error, locale);
    ViolationPacker violations = new ViolationPacker(declared, translated, locale);
    StatusWriter writer =
        new StatusWriter(error.errorCode(), MAX_BYTES - otherTrailerBytes * 3 / 4);
    String message =
        Texts.shortened(
            String.valueOf(declared.getOrDefault("detail", error.errorCode().kind().message())));

    // Each step takes of the room that those before it have left.
    writer.identify(message, translated.status());
    if (declared.containsKey("errors")) {
      writer.info.putMetadata(Keys.OMITTED, Integer.toString(violations.omitted()));
    }
    writer.addArguments(Members.mapIn(declared, "arguments"), Members.mapIn(declared, "values"));
    writer.localize(translated);
    writer.keepSpaces(message);
    if (declared.containsKey("errors")) {
      writer.addViolations(violations);
    }
    return writer.build();
  }

  static boolean isHidden(CodedError error) {
    return !Problem.of(error, Locale.ROOT).members().containsKey("detail");
  }

  private void identify(String message, int httpStatus) {
    // The message is a header too, and some clients refuse a status in which the two differ.
    status.setCode(code.kind().value()).setMessage(Texts.withoutOuterSpaces(message));
    info.setReason(code.name()).setDomain(code.category().name());
    info.putMetadata(Keys.CODE, Integer.toString(code.value()))
        .putMetadata(Keys.HTTP_STATUS, Integer.toString(httpStatus));
    if (code.id().length() <= MAX_NAME_CHARS) {
      info.putMetadata(Keys.ID, code.id());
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
                    .setMessage(Texts.shortened(String.valueOf(problem.members().get("detail")))))
        .ifPresent(message -> addIfItFits(Any.pack(message.build())));
  }

  private void addIfItFits(Any detail) {
    details.add(detail);
    if (roomLeft() < 0) {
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
      Object argument = arguments.get(name);
      String text = String.valueOf(argument);
      if (text.length() > room || !putIfItFits(name, text)) {
        continue;
      }
      if (argument == null && !listIfItFits(Keys.NULLS, name)) {
        info.removeMetadata(name); // It would be read as the text "null".
      } else if (argument instanceof Number || argument instanceof Boolean) {
        listIfItFits(Keys.LITERALS, name);
      } else if (exact.containsKey(name) && !text.equals(exact.get(name))) {
        addValue(name, exact.get(name));
      }
    }
  }

  private void addValue(String name, @Nullable Object json) {
    if (!JsonValues.isShallowEnough(json, LEVELS_AROUND_A_VALUE)) {
      return;
    }
    values.putFields(name, JsonValues.write(json));
    String reals = JsonValues.wholeRealsIn(json);
    if (roomLeft() < 0) {
      values.removeFields(name);
    } else if (!reals.isEmpty()) {
      values.putFields(Keys.realsOf(name), JsonValues.write(reals));
      if (roomLeft() < 0) {
        values.removeFields(Keys.realsOf(name));
      }
    }
  }

  private void keepSpaces(String message) {
    if (!message.equals(status.getMessage())) {
      putIfItFits(Keys.MESSAGE, message);
    }
  }

  private void addViolations(ViolationPacker violations) {
    violations.pack(roomLeft());
    // It takes no more room than the count that it replaces.
    info.putMetadata(Keys.OMITTED, Integer.toString(violations.omitted()));
    if (violations.badRequest().getFieldViolationsCount() > 0) {
      details.add(Any.pack(violations.badRequest()));
      values.putFields(Keys.VIOLATIONS, violations.rows());
    }
  }

  private boolean listIfItFits(String key, String name) {
    return putIfItFits(key, (info.getMetadataOrDefault(key, "") + " " + name).trim());
  }

  private boolean putIfItFits(String key, String text) {
    ErrorInfo before = info.build();
    info.putMetadata(key, text);
    if (roomLeft() >= 0) {
      return true;
    }
    info.clear().mergeFrom(before);
    return false;
  }

  private int roomLeft() {
    return room - build().getSerializedSize();
  }

  private Status build() {
    Status.Builder whole = status.clone().addDetails(Any.pack(info.build())).addAllDetails(details);
    return (values.getFieldsCount() == 0 ? whole : whole.addDetails(Any.pack(values.build())))
        .build();
  }
}
