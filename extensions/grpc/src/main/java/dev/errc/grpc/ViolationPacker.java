package dev.errc.grpc;

import static com.google.protobuf.CodedOutputStream.computeMessageSize;
import static dev.errc.grpc.Members.countIn;
import static dev.errc.grpc.Members.listIn;
import static dev.errc.grpc.Members.mapIn;
import static dev.errc.grpc.Members.textIn;

import com.google.protobuf.ListValue;
import com.google.protobuf.Value;
import com.google.rpc.BadRequest;
import com.google.rpc.BadRequest.FieldViolation;
import com.google.rpc.LocalizedMessage;
import dev.errc.Problem;
import dev.errc.spi.ErrorTransfer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Packs as many of a problem's violations as fit into a {@code BadRequest} and a list of rows.
 *
 * <p>A row has the members of a problem's entry that the {@code BadRequest} does not have. The
 * first rows belong to its violations, one for one. Nested violations follow, level by level, and
 * have the index of their {@code parent}'s row. A parent has the {@code count} of all that it held,
 * sent or not. A row has no {@code domain} if that is the error's, and no {@code id} if that is
 * {@code domain:code}.
 */
final class ViolationPacker {
  /** The most that the two details take around their contents: type URLs, a key and lengths. */
  private static final int FRAME_BYTES = 130;

  /** From the Struct down to a member of a row's {@code values}. */
  private static final int LEVELS_AROUND_A_VALUE = 10;

  /** An argument above this size is left out, if its violation would not fit otherwise. */
  private static final int LARGE_BYTES = 500;

  private final Map<?, ?> declared;
  private final Map<?, ?> translated;
  private final List<Optional<Locale>> languages;
  private final BadRequest.Builder badRequest = BadRequest.newBuilder();
  private final ListValue.Builder rows = ListValue.newBuilder();

  /** The entry of each row. */
  private final List<Map<?, ?>> packed = new ArrayList<>();

  private int room;

  /** Takes the members of an error's problem as declared, and its problem in a locale. */
  ViolationPacker(Map<?, ?> declared, Problem translated, Locale locale) {
    this.declared = declared;
    this.translated = translated.members();
    this.languages = ErrorTransfer.of(translated.error(), locale, false).violationLanguages();
  }

  /** Stops at the first violation that does not fit. */
  void pack(int bytes) {
    room = bytes - FRAME_BYTES;
    List<?> originals = listIn(declared, "errors");
    List<?> entries = listIn(translated, "errors");
    for (int i = 0; i < originals.size() && i < entries.size() && i < languages.size(); i++) {
      if (!addOutermost(
          (Map<?, ?>) originals.get(i), (Map<?, ?>) entries.get(i), languages.get(i))) {
        return;
      }
    }
    for (int parent = 0; parent < packed.size(); parent++) {
      for (Object entry : listIn(packed.get(parent), "errors")) {
        if (!addNested((Map<?, ?>) entry, parent)) {
          return;
        }
      }
    }
  }

  BadRequest badRequest() {
    return badRequest.build();
  }

  Value rows() {
    return Value.newBuilder().setListValue(rows).build();
  }

  /** How many of the error's own violations are not packed. */
  int omitted() {
    return countOf(declared) - badRequest.getFieldViolationsCount();
  }

  private static int countOf(Map<?, ?> owner) {
    long count = (long) listIn(owner, "errors").size() + countIn(owner, "omittedErrors");
    return (int) Math.min(count, Integer.MAX_VALUE);
  }

  private boolean addOutermost(Map<?, ?> original, Map<?, ?> entry, Optional<Locale> language) {
    FieldViolation.Builder violation =
        FieldViolation.newBuilder()
            .setField(Texts.shortened(textIn(entry, "field")))
            .setDescription(Texts.shortened(textIn(original, "detail")))
            .setReason(textIn(entry, "name"));
    language.ifPresent(
        known ->
            violation.setLocalizedMessage(
                LocalizedMessage.newBuilder()
                    .setLocale(known.toLanguageTag())
                    .setMessage(Texts.shortened(textIn(entry, "detail")))));
    boolean fits = addRow(entry, new LinkedHashMap<>(), computeMessageSize(1, violation.build()));
    if (fits) {
      badRequest.addFieldViolations(violation);
    }
    return fits;
  }

  private boolean addNested(Map<?, ?> entry, int parent) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put(Keys.ROW_PARENT, parent);
    row.put("field", Texts.shortened(textIn(entry, "field")));
    row.put("name", textIn(entry, "name"));
    if (entry.containsKey("detail")) {
      row.put("detail", Texts.shortened(textIn(entry, "detail")));
    }
    return addRow(entry, row, 0);
  }

  /** Completes a row, and adds it if it fits together with its part of the BadRequest. */
  private boolean addRow(Map<?, ?> entry, Map<String, Object> row, int otherBytes) {
    describe(entry, row);
    for (int limit : new int[] {Integer.MAX_VALUE, LARGE_BYTES}) {
      Value whole = withArguments(entry, row, limit);
      int bytes = otherBytes + computeMessageSize(1, whole);
      if (bytes <= room) {
        room -= bytes;
        rows.addValues(whole);
        packed.add(entry);
        return true;
      }
    }
    return false;
  }

  private void describe(Map<?, ?> entry, Map<String, Object> row) {
    String domain = textIn(entry, "domain");
    Object code = entry.get("code");
    row.put("code", code);
    if (!domain.equals(declared.get("domain"))) {
      row.put("domain", domain);
    }
    if (!textIn(entry, "id").equals(domain + ":" + code)) {
      row.put("id", textIn(entry, "id"));
    }
    if (entry.containsKey("parameter")) {
      row.put("parameter", textIn(entry, "parameter"));
    }
    if (entry.containsKey("errors")) {
      row.put(Keys.ROW_COUNT, countOf(entry));
    }
  }

  private static Value withArguments(Map<?, ?> entry, Map<String, Object> start, int limit) {
    Map<String, Object> row = new LinkedHashMap<>(start);
    for (String member : new String[] {"arguments", "values"}) {
      Map<Object, @Nullable Object> kept = new LinkedHashMap<>(mapIn(entry, member));
      kept.values()
          .removeIf(
              json ->
                  !JsonValues.isShallowEnough(json, LEVELS_AROUND_A_VALUE)
                      || JsonValues.write(json).getSerializedSize() > limit);
      if (!kept.isEmpty()) {
        row.put(member, kept);
      }
    }
    String reals = JsonValues.wholeRealsIn(row);
    if (!reals.isEmpty()) {
      row.put(Keys.ROW_REALS, reals);
    }
    return JsonValues.write(row);
  }
}
