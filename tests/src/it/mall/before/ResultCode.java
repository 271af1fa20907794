package mall;

/** What can go wrong with an order. */
public enum ResultCode implements IErrorCode {
  /** No order has the number. */
  ORDER_NOT_FOUND(1001, "No order %d"),
  CARD_DECLINED(1002, "The card was declined");

  private final long code;
  private final String message;

  ResultCode(long code, String message) {
    this.code = code;
    this.message = message;
  }

  @Override
  public long getCode() {
    return code;
  }

  @Override
  public String getMessage() {
    return message;
  }
}
