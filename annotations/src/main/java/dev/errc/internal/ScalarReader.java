package dev.errc.internal;

import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Turns one of JSON's texts, numbers and booleans into a value of a declared class. */
final class ScalarReader {
  /** Parsing a number takes time quadratic in its length. */
  private static final int MAX_PARSED_CHARS = 10_000;

  /** Enough for the exact digits of any double. */
  private static final int MAX_NUMBER_BITS = 4096;

  /** From here on, several whole numbers share one float. */
  private static final float INEXACT_AS_FLOAT = 1 << 24;

  private ScalarReader() {}

  /** The value, or {@link ValueReader#NONE} if it does not fit or the class is not supported. */
  static Object read(Object sent, Class<?> declared) {
    Class<?> type = boxed(declared);
    Object value = null;
    try {
      if (sent instanceof Number number) {
        value = isOfBoundedSize(number) ? fromNumber(number, type) : null;
      } else if ((sent instanceof String || sent instanceof Boolean) && type.isInstance(sent)) {
        value = sent;
      } else if (sent instanceof String text && text.length() <= MAX_PARSED_CHARS) {
        value = fromText(text, type);
      }
    } catch (IllegalArgumentException | ArithmeticException | DateTimeException doesNotFit) {
      return ValueReader.NONE;
    }
    return value == null ? ValueReader.NONE : value;
  }

  /** Whether text is the right form for a value of this class. */
  static boolean travelsAsText(Class<?> declared) {
    Class<?> type = boxed(declared);
    return !isWhole(type) && type != Boolean.class && type != Double.class && type != Float.class;
  }

  private static boolean isWhole(Class<?> type) {
    return type == Integer.class || type == Long.class || type == Short.class || type == Byte.class;
  }

  /** It looks at the size only, because even printing a huge number is slow. */
  private static boolean isOfBoundedSize(Number number) {
    if (number instanceof BigInteger whole) {
      return whole.bitLength() <= MAX_NUMBER_BITS;
    } else if (number instanceof BigDecimal real) {
      return isOfBoundedSize(real.unscaledValue())
          && Math.abs((long) real.scale()) <= MAX_NUMBER_BITS;
    }
    // Any other class is a parser's own, and keeps the number as its text.
    return Argument.isPlain(number) || number.toString().length() <= MAX_NUMBER_BITS / 4;
  }

  private static @Nullable Object fromNumber(Number number, Class<?> type) {
    if (type == Double.class || type == Float.class) {
      Number real = asReal(number, type);
      return Double.isFinite(real.doubleValue()) ? real : null;
    } else if (!isWhole(type)) {
      return type.isInstance(number) ? number : null;
    }
    // Some parsers give every number as a double, and have rounded the large ones.
    if ((number instanceof Double real && Math.abs(real) >= (double) ArgumentWalk.INEXACT_AS_DOUBLE)
        || (number instanceof Float single && Math.abs(single) >= INEXACT_AS_FLOAT)) {
      return null;
    }
    BigDecimal exact =
        isWhole(number.getClass())
            ? BigDecimal.valueOf(number.longValue())
            : new BigDecimal(number.toString());
    if (!isOfBoundedSize(exact)) {
      return null;
    } else if (type == Long.class) {
      return exact.longValueExact();
    } else if (type == Integer.class) {
      return exact.intValueExact();
    }
    return type == Short.class ? (Object) exact.shortValueExact() : (Object) exact.byteValueExact();
  }

  private static Number asReal(Number number, Class<?> type) {
    // By way of its text, because rounding to a double and then to a float can miss by one bit.
    return type == Float.class ? (Number) Float.valueOf(number.toString()) : number.doubleValue();
  }

  private static @Nullable Object fromText(String text, Class<?> type) {
    if (type.isEnum()) {
      for (Object constant : type.getEnumConstants()) {
        if (((Enum<?>) constant).name().equals(text)) {
          return constant;
        }
      }
      return null;
    }
    return switch (type.getName()) {
      case "java.lang.Character" -> text.length() == 1 ? text.charAt(0) : null;
      case "java.lang.Long" -> Long.valueOf(text);
      case "java.lang.Double", "java.lang.Float" ->
          text.matches("NaN|-?Infinity") ? asReal(Double.valueOf(text), type) : null;
      case "java.math.BigDecimal" -> new BigDecimal(text);
      case "java.math.BigInteger" -> new BigInteger(text);
      case "java.net.URI" -> URI.create(text);
      case "java.util.UUID" -> UUID.fromString(text);
      case "java.time.Duration" -> Duration.parse(text);
      case "java.time.Instant" -> Instant.parse(text);
      case "java.time.LocalDate" -> LocalDate.parse(text);
      case "java.time.LocalDateTime" -> LocalDateTime.parse(text);
      case "java.time.LocalTime" -> LocalTime.parse(text);
      case "java.time.MonthDay" -> MonthDay.parse(text);
      case "java.time.OffsetDateTime" -> OffsetDateTime.parse(text);
      case "java.time.OffsetTime" -> OffsetTime.parse(text);
      case "java.time.Period" -> Period.parse(text);
      case "java.time.Year" -> Year.of(Integer.parseInt(text));
      case "java.time.YearMonth" -> YearMonth.parse(text);
      case "java.time.ZonedDateTime" -> ZonedDateTime.parse(text);
      case "java.time.ZoneId" -> ZoneId.of(text);
      case "java.time.ZoneOffset" -> ZoneOffset.of(text);
      default -> null;
    };
  }

  private static Class<?> boxed(Class<?> type) {
    return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
  }
}
