package shop;

import dev.errc.ErrorCode;
import dev.errc.ErrorCondition;
import dev.errc.ErrorKind;
import dev.errc.spi.ConditionTable;
import dev.errc.spi.Generated;
import java.util.Locale;
import java.util.Optional;

/**
 * Conditions that codes of any domain can meet. Generated from {@code FaultConditions}.
 */
@Generated(
    value = "errc",
    from = "shop.FaultConditions",
    checksum = "ff41d912"
)
public enum FaultCondition implements ErrorCondition {
  /**
   * Please try again
   */
  TRANSIENT,

  /**
   * The service is busy
   */
  OVERLOADED;

  /**
   * Finds the most specific condition of a code, or among equals the first declared.
   *
   * @param code a code of any category
   * @return the condition, or nothing if the code meets none of these
   */
  public static Optional<FaultCondition> of(ErrorCode code) {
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
    static final ConditionTable<FaultCondition> table = define();

    /**
     * Never called.
     */
    private Declared() {
    }

    /**
     * {@return the filled table}
     */
    private static ConditionTable<FaultCondition> define() {
      ConditionTable<FaultCondition> rows = new ConditionTable<>(values());
      rows.define(TRANSIENT, "Please try again")
          .impliedBy(OVERLOADED)
          .category(DriverCategory.INSTANCE);
      rows.define(OVERLOADED, "The service is busy")
          .kind(ErrorKind.RESOURCE_EXHAUSTED)
          .codes(DriverErrc.BUSY);
      return rows;
    }
  }
}
