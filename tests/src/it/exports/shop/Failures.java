package shop;

import dev.errc.CodedError;
import java.io.IOException;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import storage.StorageException;

/** What the server answers with. */
public class Failures implements Supplier<List<CodedError>> {
  @Override
  public List<CodedError> get() {
    return List.of(
        new StorageException.ObjectNotFound("photos", "猫.png"),
        new StorageException.TimedOut(250),
        new StorageException.Refused("secret", null, new IOException("private")),
        new StorageException.Rejected(Long.MAX_VALUE, new int[] {1, 2}, Map.of(DayOfWeek.MONDAY, List.of(7L, Long.MIN_VALUE)),
            Optional.of("late"), Set.of('x'), Map.of(1, "one"), List.of(1, "two"), Double.NaN, true, Map.of("__proto__", 1), "c"),
        new StorageException.Rejected(7, new int[100_000], Map.of(), Optional.empty(), null, null, 1L << 53, 0.5, null, null, null));
  }
}
