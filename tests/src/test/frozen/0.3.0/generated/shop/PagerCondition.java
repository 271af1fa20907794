package shop;

import dev.errc.ErrorCode;
import dev.errc.ErrorCondition;
import dev.errc.ErrorKind;
import dev.errc.spi.ConditionTable;
import dev.errc.spi.Generated;
import java.util.Locale;
import java.util.Optional;

/**
 * No error names these.
 *
 * <p>Conditions that codes of any domain can meet. Generated from {@code PagerConditions}.
 */
@Generated(
    value = "errc",
    from = "shop.PagerConditions",
    checksum = "cd2e6b65"
)
public enum PagerCondition implements ErrorCondition {
  /**
   * Someone must look at it now.
   *
   * <p>Wake someone
   */
  URGENT;

  /**
   * Finds the most specific condition of a code, or among equals the first declared.
   *
   * @param code a code of any category
   * @return the condition, or nothing if the code meets none of these
   */
  public static Optional<PagerCondition> of(ErrorCode code) {
    return Declared.table.mostSpecific(code);
  }

  @Override
  public String message() {
    return message(Locale.ROOT);
  }

  @Override
  public String message(Locale locale) {
    return Declared.table.message(this, locale);
  }

  @Override
  public boolean includes(ErrorCode code) {
    return Declared.table.includes(this, code);
  }

  /**
   * Loaded on first use, so that conditions and domains can refer to each other.
   */
  private static final class Declared {
    /**
     * What each condition says and takes in.
     */
    static final ConditionTable<PagerCondition> table = define();

    /**
     * Never called.
     */
    private Declared() {
    }

    /**
     * {@return the filled table}
     */
    private static ConditionTable<PagerCondition> define() {
      ConditionTable<PagerCondition> rows = new ConditionTable<>(values());
      rows.define(URGENT, "Wake someone")
          .kind(ErrorKind.UNAVAILABLE);
      return rows;
    }
  }
}
