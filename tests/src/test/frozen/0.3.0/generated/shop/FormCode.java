package shop;

import dev.errc.spi.Generated;
import dev.errc.spi.TypedCode;
import java.util.Optional;

/**
 * A domain with a companion, an exact name and violations.
 *
 * <p>The codes of the form domain. Generated from {@code FormErrors}.
 */
@Generated(
    value = "errc",
    from = "shop.FormErrors",
    checksum = "f4630cde"
)
@FormCompanion.Wire("object")
public enum FormCode implements TypedCode<FormException>, FormCategory.CompanionFields {
  /**
   * Code 5001: The form is invalid: {violations}
   */
  INVALID,

  /**
   * Code 5002: At most {max}
   */
  @FormCompanion.Wire("too-many")
  TooMany;

  public static final int FIRST = FormCompanion.FIRST;

  public final int code = codeAt(ordinal());

  /**
   * Finds a code by its number.
   *
   * @param value any number
   * @return the code, or nothing if none has that number
   */
  public static Optional<FormCode> find(int value) {
    return FormCategory.INSTANCE.code(value) instanceof FormCode code
        ? Optional.of(code)
        : Optional.empty();
  }

  @Override
  public FormCategory category() {
    return FormCategory.INSTANCE;
  }

  @Override
  public FormException toException() {
    return (FormException) TypedCode.super.toException();
  }

  /**
   * Gives {@code code}.
   * @param value a constant's position
   * @return what the field holds
   */
  private static int codeAt(int value) {
    return switch (value) {
      case 0 /* INVALID */ -> 5001;
      case 1 /* TooMany */ -> 5002;
      default -> throw new AssertionError();
    };
  }

  public static FormCode fromCode(int code) {
    return FormCompanion.fromCode(code);
  }

  @Override
  public String toString() {
    return FormCompanion.toString(this);
  }
}
