package shop;

final class Constants {
  static final int MISSING = 1;
  static final int FULL = 2;
  static final String NO_ORDER = "No order {id}";
  static final String TEAM = "core";

  private Constants() {}
}
