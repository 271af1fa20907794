package shop;

/** It does not name its enum, so Gradle does not recompile it with the domain. */
final class StorageCompanion {
  /** Says who to ask. */
  public static @Nullable String contact(String topic) {
    return topic;
  }
}
