package dev.errc.grpc;

import com.google.protobuf.ListValue;
import com.google.protobuf.NullValue;
import com.google.protobuf.Struct;
import com.google.protobuf.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns the JSON of a problem into protobuf's values, and back into what a JSON parser would give:
 * an {@code Integer} or {@code Long} for 2, and a {@code Double} for 2.0.
 */
final class JsonValues {
  private static final Pattern WHOLE = Pattern.compile("-?\\d{1,19}");
  private static final Pattern REAL = Pattern.compile("-?\\d{1,20}\\.\\d{1,20}(E-?\\d{1,3})?");

  /** A problem has a whole number of this size or more as text. */
  private static final double INEXACT = 0x1p53;

  /** Protobuf's parsers refuse messages that are nested deeper. */
  private static final int MAX_LEVELS = 100;

  private JsonValues() {}

  static Value write(@Nullable Object json) {
    Value.Builder value = Value.newBuilder();
    if (json instanceof List) {
      ListValue.Builder list = ListValue.newBuilder();
      ((List<?>) json).forEach(item -> list.addValues(write(item)));
      value.setListValue(list);
    } else if (json instanceof Map) {
      Struct.Builder struct = Struct.newBuilder();
      ((Map<?, ?>) json)
          .forEach((name, member) -> struct.putFields(String.valueOf(name), write(member)));
      value.setStructValue(struct);
    } else if (json instanceof Number) {
      value.setNumberValue(asDouble(json));
    } else if (json instanceof Boolean) {
      value.setBoolValue((Boolean) json);
    } else if (json == null) {
      value.setNullValue(NullValue.NULL_VALUE);
    } else {
      value.setStringValue(json.toString());
    }
    return value.build();
  }

  /** Whether a client can parse the value, when it lies inside so many levels of messages. */
  static boolean isShallowEnough(@Nullable Object json, int levelsAround) {
    int levels = levelsAround + (json instanceof Map ? 3 : json instanceof List ? 2 : 0);
    return levels <= MAX_LEVELS
        && partsOf(json).stream().allMatch(part -> isShallowEnough(part, levels));
  }

  /**
   * Protobuf's value cannot tell 2.0 from 2. This gives the positions of those like 2.0 among a
   * value's numbers: "1 2" for {@code [1, 2.0, [3.0]]}.
   */
  static String wholeRealsIn(@Nullable Object json) {
    List<Object> numbers = new ArrayList<>();
    addNumbers(json, numbers);
    StringJoiner positions = new StringJoiner(" ");
    for (int i = 0; i < numbers.size(); i++) {
      Object number = numbers.get(i);
      if ((number instanceof Double || number instanceof Float) && looksWhole(asDouble(number))) {
        positions.add(Integer.toString(i));
      }
    }
    return positions.toString();
  }

  private static void addNumbers(@Nullable Object json, List<Object> numbers) {
    if (json instanceof Number) {
      numbers.add(json);
    }
    partsOf(json).forEach(part -> addNumbers(part, numbers));
  }

  private static Collection<?> partsOf(@Nullable Object json) {
    if (json instanceof Map) {
      return ((Map<?, ?>) json).values();
    }
    return json instanceof List ? (List<?>) json : Collections.emptyList();
  }

  /** Reads a value. A struct may have, under a key, what {@link #wholeRealsIn} said of it. */
  static @Nullable Object read(Value value, Struct notes, String realsKey) {
    String said = notes.getFieldsOrDefault(realsKey, Value.getDefaultInstance()).getStringValue();
    Set<String> reals = new HashSet<>(Arrays.asList(said.split(" ", -1)));
    AtomicInteger position = new AtomicInteger();
    return read(value, () -> reals.contains(Integer.toString(position.getAndIncrement())));
  }

  private static @Nullable Object read(Value value, BooleanSupplier nextNumberIsReal) {
    if (value.hasListValue()) {
      List<@Nullable Object> items = new ArrayList<>();
      value.getListValue().getValuesList().forEach(item -> items.add(read(item, nextNumberIsReal)));
      return Collections.unmodifiableList(items);
    } else if (value.hasStructValue()) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      value
          .getStructValue()
          .getFieldsMap()
          .forEach((name, member) -> members.put(name, read(member, nextNumberIsReal)));
      return members;
    } else if (value.hasNumberValue()) {
      double number = value.getNumberValue();
      return nextNumberIsReal.getAsBoolean() || !looksWhole(number)
          ? (Object) number
          : narrowed((long) number);
    } else if (value.hasStringValue()) {
      return value.getStringValue();
    }
    return value.hasBoolValue() ? value.getBoolValue() : null;
  }

  /** The number or boolean that a text spells. */
  static Optional<Object> literal(String text) {
    if (WHOLE.matcher(text).matches()) {
      BigInteger whole = new BigInteger(text);
      return Optional.of(whole.bitLength() < Long.SIZE ? narrowed(whole.longValue()) : whole);
    } else if (REAL.matcher(text).matches()) {
      return Optional.of(Double.valueOf(text));
    }
    return (text.equals("true") || text.equals("false"))
        ? Optional.of(Boolean.valueOf(text))
        : Optional.empty();
  }

  /** By way of its text, so that 0.1f stays 0.1. */
  private static double asDouble(Object number) {
    return Double.parseDouble(number.toString());
  }

  /** Not so for -0.0, which no whole number stands for. */
  private static boolean looksWhole(double number) {
    return Math.abs(number) < INEXACT && Double.compare(number, (double) (long) number) == 0;
  }

  private static Object narrowed(long whole) {
    return whole == (int) whole ? (Object) (int) whole : (Object) whole;
  }
}
