package dev.errc.internal.json;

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
public final class ScalarReader {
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
      if (sent instanceof Number) {
        value = isOfBoundedSize((Number) sent) ? fromNumber((Number) sent, type) : null;
      } else if ((sent instanceof String || sent instanceof Boolean) && type.isInstance(sent)) {
        value = sent;
      } else if (sent instanceof String && ((String) sent).length() <= MAX_PARSED_CHARS) {
        value = fromText((String) sent, type);
      }
    } catch (IllegalArgumentException | ArithmeticException | DateTimeException doesNotFit) {
      return ValueReader.NONE;
    }
    return value == null ? ValueReader.NONE : value;
  }

  /** Whether text is the right form for a value of this class. */
  public static boolean travelsAsText(Class<?> declared) {
    Class<?> type = boxed(declared);
    return !isWhole(type) && type != Boolean.class && type != Double.class && type != Float.class;
  }

  private static boolean isWhole(Class<?> type) {
    return type == Integer.class || type == Long.class || type == Short.class || type == Byte.class;
  }

  /** It looks at the size only, because even printing a huge number is slow. */
  private static boolean isOfBoundedSize(Number number) {
    if (number instanceof BigInteger) {
      return ((BigInteger) number).bitLength() <= MAX_NUMBER_BITS;
    } else if (number instanceof BigDecimal) {
      BigDecimal real = (BigDecimal) number;
      return isOfBoundedSize(real.unscaledValue())
          && Math.abs((long) real.scale()) <= MAX_NUMBER_BITS;
    }
    // Any other class is a parser's own, and keeps the number as its text.
    return Scalars.isPlain(number) || number.toString().length() <= MAX_NUMBER_BITS / 4;
  }

  private static @Nullable Object fromNumber(Number number, Class<?> type) {
    if (type == Double.class || type == Float.class) {
      Number real = asReal(number, type);
      return Double.isFinite(real.doubleValue()) ? real : null;
    } else if (!isWhole(type)) {
      return type.isInstance(number) ? number : null;
    }
    // Some parsers give every number as a double, and have rounded the large ones.
    if ((number instanceof Double
            && Math.abs(number.doubleValue()) >= (double) Scalars.INEXACT_AS_DOUBLE)
        || (number instanceof Float && Math.abs(number.floatValue()) >= INEXACT_AS_FLOAT)) {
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
    switch (type.getName()) {
      case "java.lang.Character":
        return text.length() == 1 ? text.charAt(0) : null;
      case "java.lang.Long":
        return Long.valueOf(text);
      case "java.lang.Double":
      case "java.lang.Float":
        return text.matches("NaN|-?Infinity") ? asReal(Double.valueOf(text), type) : null;
      case "java.math.BigDecimal":
        return new BigDecimal(text);
      case "java.math.BigInteger":
        return new BigInteger(text);
      case "java.net.URI":
        return URI.create(text);
      case "java.util.UUID":
        return UUID.fromString(text);
      case "java.time.Duration":
        return Duration.parse(text);
      case "java.time.Instant":
        return Instant.parse(text);
      case "java.time.LocalDate":
        return LocalDate.parse(text);
      case "java.time.LocalDateTime":
        return LocalDateTime.parse(text);
      case "java.time.LocalTime":
        return LocalTime.parse(text);
      case "java.time.MonthDay":
        return MonthDay.parse(text);
      case "java.time.OffsetDateTime":
        return OffsetDateTime.parse(text);
      case "java.time.OffsetTime":
        return OffsetTime.parse(text);
      case "java.time.Period":
        return Period.parse(text);
      case "java.time.Year":
        return Year.of(Integer.parseInt(text));
      case "java.time.YearMonth":
        return YearMonth.parse(text);
      case "java.time.ZonedDateTime":
        return ZonedDateTime.parse(text);
      case "java.time.ZoneId":
        return ZoneId.of(text);
      case "java.time.ZoneOffset":
        return ZoneOffset.of(text);
      default:
        return null;
    }
  }

  private static Class<?> boxed(Class<?> type) {
    return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
  }
}
