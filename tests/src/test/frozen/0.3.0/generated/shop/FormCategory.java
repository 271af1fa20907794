package shop;

import dev.errc.CodedError;
import dev.errc.ErrorKind;
import dev.errc.Violation;
import dev.errc.spi.DeclaredCategory;
import dev.errc.spi.DomainRow;
import dev.errc.spi.ErrorDetails;
import dev.errc.spi.ErrorRow;
import dev.errc.spi.Generated;
import java.util.List;

/**
 * A domain with a companion, an exact name and violations.
 *
 * <p>The category of the form domain. Generated from {@code FormErrors}.
 */
@Generated(
    value = "errc",
    from = "shop.FormErrors",
    checksum = "f4630cde"
)
public final class FormCategory extends DeclaredCategory<FormCode> {
  /**
   * The only instance.
   */
  public static final FormCategory INSTANCE = new FormCategory();

  /**
   * Fixed for all versions.
   */
  private static final long serialVersionUID = 1L;

  /**
   * Pairs the constants with their numbers.
   */
  private FormCategory() {
    super(
        new DomainRow("form"),
        FormCode.values(),
        new int[] {
          5001, // INVALID
          5002, // TooMany
        });
  }

  @Override
  protected String template(int value) {
    return switch (value) {
      case 5001 /* INVALID */ -> "The form is invalid: {violations}";
      case 5002 /* TooMany */ -> "At most {max}";
      default -> throw new AssertionError();
    };
  }

  @Override
  protected void equivalences(int value, ErrorRow row) {
    switch (value) {
      case 5001 /* INVALID */ -> row.kind(ErrorKind.INVALID_ARGUMENT);
      case 5002 /* TooMany */ -> row.kind(ErrorKind.OUT_OF_RANGE);
      default -> {}
    }
  }

  @Override
  protected void describe(int value, ErrorRow row) {
    switch (value) {
      case 5001 /* INVALID */ -> row.parameter("violations", List.class, Violation.class);
      case 5002 /* TooMany */ -> row.parameter("max", int.class);
      default -> {}
    }
  }

  @Override
  protected CodedError newException(ErrorDetails details) {
    return FormException.create(details);
  }

  /**
   * {@return the only instance, in place of a deserialized one}
   */
  private Object readResolve() {
    return INSTANCE;
  }

  /**
   * Static fields that the enum inherits. Read them through the enum.
   */
  public interface CompanionFields {
    List<FormCode> ALL = FormCompanion.ALL;
  }
}
