package dev.errc.internal;

import static java.util.Objects.requireNonNull;

import dev.errc.ErrorCategory;
import dev.errc.ErrorCode;
import dev.errc.ErrorCondition;
import dev.errc.ErrorKind;
import dev.errc.internal.json.ValueReader;
import dev.errc.internal.text.Strings;
import dev.errc.internal.wire.ProblemMembers;
import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A number that its category has no constant for. Streams name this class and its fields. */
@SuppressWarnings("serial") // It is serializable exactly when its category is.
public final class UnlistedCode implements ErrorCode, Serializable {
  private static final long serialVersionUID = 0L;
  private static final int MAX_NAME_CHARS = 255;

  /**
   * A generated category is a singleton that cannot be copied field by field, so one of its
   * constants stands for it. Exactly one of these two fields is set.
   */
  private final @Nullable ErrorCode sibling;

  private final @Nullable ErrorCategory category;

  private final int value;
  private final String id;

  // What a sender that knows the code said of it. Null or 0 if it said nothing.
  private final @Nullable String name;
  private final @Nullable ErrorKind kind;
  private final int status;

  public UnlistedCode(ErrorCategory category, int value, String id) {
    this(category, value, id, null, null, 0);
  }

  private UnlistedCode(
      ErrorCategory category,
      int value,
      String id,
      @Nullable String name,
      @Nullable ErrorKind kind,
      int status) {
    boolean hasSibling =
        !category.codes().isEmpty()
            && category.codes().get(0) instanceof Enum
            && category.equals(category.codes().get(0).category());
    this.sibling = hasSibling ? category.codes().get(0) : null;
    this.category = hasSibling ? null : category;
    this.value = value;
    this.id = id;
    this.name = name;
    this.kind = kind;
    this.status = status;
  }

  /**
   * The code with what its sender knows of it, if this program knows nothing.
   *
   * @param sent has a problem's {@code id}, {@code name}, {@code kind} and {@code status}. Those
   *     that are absent or malformed are ignored.
   */
  public static ErrorCode describedBy(ErrorCode code, Map<?, ?> sent) {
    if (!(code instanceof UnlistedCode) || code.kind() != ErrorKind.UNKNOWN) {
      return code;
    }
    String id = shortLine(sent.get(ProblemMembers.ID));
    Object kind = ValueReader.read(sent.get(ProblemMembers.KIND), ErrorKind.class);
    Object number = ValueReader.read(sent.get(ProblemMembers.STATUS), int.class);
    int status = number instanceof Integer ? (Integer) number : 0;
    return new UnlistedCode(
        code.category(),
        code.value(),
        id == null ? code.id() : id,
        shortLine(sent.get(ProblemMembers.NAME)),
        kind instanceof ErrorKind ? (ErrorKind) kind : null,
        status >= 400 && status <= 599 ? status : 0);
  }

  /** Names and ids go into logs and headers, so a sender must not fill them with anything else. */
  public static @Nullable String shortLine(@Nullable Object sent) {
    String text = sent instanceof String ? (String) sent : "";
    if (text.length() > MAX_NAME_CHARS || Strings.isBlank(text)) {
      return null;
    }
    for (int i = 0; i < text.length(); i++) {
      if (Character.isISOControl(text.charAt(i))) {
        return null;
      }
    }
    return text;
  }

  @Override
  public ErrorCategory category() {
    return sibling != null ? sibling.category() : requireNonNull(category);
  }

  @Override
  public int value() {
    return value;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String name() {
    return name != null ? name : "CODE_" + value;
  }

  @Override
  public ErrorKind kind() {
    return kind != null ? kind : ErrorCode.super.kind();
  }

  @Override
  public int httpStatus() {
    return status != 0 ? status : ErrorCode.super.httpStatus();
  }

  @Override
  public boolean is(ErrorCondition condition) {
    // The category would say UNKNOWN, and a code has only one kind.
    return (kind != null && (condition == kind || condition == ErrorKind.UNKNOWN))
        ? condition == kind
        : ErrorCode.super.is(condition);
  }

  /** A category is known by its name, so that a copy that crossed a stream equals its original. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof UnlistedCode
        && value == ((UnlistedCode) other).value
        && category().name().equals(((UnlistedCode) other).category().name());
  }

  @Override
  public int hashCode() {
    return 31 * category().name().hashCode() + value;
  }

  @Override
  public String toString() {
    return id;
  }

  /** A stream names the category, which outlives a rename of the sibling. */
  private Object writeReplace() {
    return new UnlistedCode(this);
  }

  private UnlistedCode(UnlistedCode code) {
    this.sibling = null;
    this.category = code.category();
    this.value = code.value;
    this.id = code.id;
    this.name = code.name;
    this.kind = code.kind;
    this.status = code.status;
  }

  private Object readResolve() {
    return new UnlistedCode(category(), value, id, name, kind, status);
  }
}
