package shop;

import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;

/** What the store can answer. */
@ErrorDomain(companion = StorageCompanion.class)
@Owner
public interface StorageErrors {
  /**
   * Nothing is stored there.
   *
   * @param key what was asked for
   */
  @Error(code = Constants.MISSING, message = "No object {key}")
  void missing(String key, @Nullable String bucket);

  @Error(code = Constants.FULL, message = "Full", conditions = FaultConditions.Overloaded.class)
  @Owner("disks")
  void full(int size, String volume);
}
