package dev.errc;

import dev.errc.annotation.CheckReturnValue;
import dev.errc.internal.UnlistedCode;
import dev.errc.internal.json.ValueReader;
import dev.errc.internal.wire.ProblemMembers;
import dev.errc.spi.ErrorTransfer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An immutable set of categories, which turns an id or a number from outside back into a code. Each
 * {@code @ErrorCatalog} generates one.
 *
 * <pre>{@code
 * ErrorRegistry errors = ErrorRegistry.of(StorageCategory.INSTANCE).with(plugin.errors());
 * Optional<ErrorCode> code = errors.find("storage:2");
 * }</pre>
 */
public final class ErrorRegistry {
  private final Map<String, ErrorCategory> categories = new LinkedHashMap<>();

  private ErrorRegistry(List<ErrorCategory> all) {
    for (ErrorCategory category : all) {
      ErrorCategory other = categories.put(category.name(), category);
      if (other != null) {
        throw new IllegalArgumentException(
            "Two categories are named \""
                + category.name()
                + "\": "
                + other.getClass().getName()
                + " and "
                + category.getClass().getName()
                + ". Rename one, or leave it out");
      }
    }
  }

  /**
   * A registry of these categories.
   *
   * @throws IllegalArgumentException if two have one name
   */
  public static ErrorRegistry of(ErrorCategory... categories) {
    return new ErrorRegistry(Arrays.asList(categories));
  }

  /**
   * A new registry with one more category.
   *
   * @throws IllegalArgumentException if its name is taken
   */
  @CheckReturnValue
  public ErrorRegistry with(ErrorCategory category) {
    List<ErrorCategory> all = new ArrayList<>(categories.values());
    all.add(category);
    return new ErrorRegistry(all);
  }

  /** The categories, in the order of adding. */
  public List<ErrorCategory> categories() {
    return Collections.unmodifiableList(new ArrayList<>(categories.values()));
  }

  /** The known code with this id. If several categories have the id, the first added wins. */
  public Optional<ErrorCode> find(String id) {
    for (ErrorCategory category : categories.values()) {
      Optional<ErrorCode> found = category.find(id).filter(code -> code.id().equals(id));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** The code of any number, known or not, if a category has this name. */
  public Optional<ErrorCode> code(String categoryName, int value) {
    return Optional.ofNullable(categories.get(categoryName)).map(category -> category.code(value));
  }

  /**
   * The exception that a {@link Problem} stands for: the error's own subtype with its arguments, or
   * for an unknown number a {@link CodedException} with the problem's detail, whose code has the
   * sender's id, name, kind and status.
   *
   * @param problem the members, from any JSON parser. Unknown and wrongly typed ones are ignored.
   * @return nothing unless the problem has a code and names one of these categories
   */
  public Optional<Exception> restore(Map<String, ?> problem) {
    Object name = problem.get(ProblemMembers.DOMAIN);
    ErrorCategory category = name instanceof String ? categories.get(name) : null;
    Object number = ValueReader.read(problem.get(ProblemMembers.CODE), int.class);
    if (category == null || !(number instanceof Integer)) {
      return Optional.empty();
    }
    ErrorCode code = UnlistedCode.describedBy(category.code((Integer) number), problem);
    return Optional.of(ErrorTransfer.restore(code, problem, this));
  }

  @Override
  public String toString() {
    return categories.keySet().toString();
  }
}
