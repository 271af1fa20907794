package p;

import dev.errc.annotation.Self;

/** The members that errc gives {@link ShopCode} besides its constants. */
final class ShopCodeCompanion {
  public static final String AREA = "shop";

  @Self("value") long code;

  @Self("httpStatus") int status;

  @Self("levelValue") Level level;

  public static long getCode(@Self ShopCode self) { return self.code; }

  public static String getText(@Self ShopCode self) { return textOf(self); }

  public static int getStatus(@Self ShopCode self) { return self.status; }

  public static Level level(@Self ShopCode self) { return self.level; }

  public static String describe(@Self ShopCode self, String code) { return AREA + self.code + code + (self == ShopCode.SLOW) + self.ordinal(); }

  private static String textOf(ShopCode self) {
    return self.oldText().isEmpty() ? withOldPlaceholders(self.message()) : self.oldText();
  }

  /** Callers fill in the arguments themselves, so they get the marks that they know. */
  private static String withOldPlaceholders(String message) {
    return message.replaceAll("\\{(\\w+)\\}", "%s");
  }
}
