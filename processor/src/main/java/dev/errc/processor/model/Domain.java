package dev.errc.processor.model;

import dev.errc.internal.text.DocsUrl;
import dev.errc.internal.text.IdFormat;
import java.net.URI;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.regex.Pattern;

/**
 * An {@code @ErrorDomain}.
 *
 * @param subtypes false also if there are no exceptions
 * @param language the tag of the declared texts, or empty
 * @param docs the URL template, or empty
 */
public record Domain(
    Origin origin,
    String name,
    int min,
    int max,
    SortedSet<Integer> retired,
    String idFormat,
    EnumShape enumShape,
    boolean exceptions,
    String messageFormat,
    Base base,
    boolean subtypes,
    List<Text> locales,
    String language,
    String docs,
    List<DeclaredError> errors)
    implements Declaration {
  public static final String ERRC = "Errc";
  public static final String CATEGORY = "Category";
  public static final String EXCEPTION = "Exception";

  public static final String DEFAULT_FORMAT = "{message} [{id}]";

  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9.-]*");
  private static final Pattern ID_FORMAT =
      Pattern.compile("(?:[^%]++|%%)*+%(?:0[1-9][0-9]?)?[dxX](?:[^%]++|%%)*+");

  public GeneratedName errc() {
    return new GeneratedName(origin.packageName(), enumShape.name());
  }

  public GeneratedName category() {
    return origin.generated(CATEGORY);
  }

  public GeneratedName exception() {
    return origin.generated(EXCEPTION);
  }

  @Override
  public List<GeneratedName> generatedNames() {
    return exceptions ? List.of(errc(), category(), exception()) : List.of(errc(), category());
  }

  /** Where the JSON is among the classes. */
  public String jsonPath() {
    return "META-INF/errc/" + name + ".json";
  }

  /** A name for a private method of the exception, which no inherited method or factory has. */
  public String freeMethodName(String wanted) {
    Set<String> taken = new HashSet<>(base.methods());
    for (DeclaredError error : subtypes ? List.<DeclaredError>of() : errors) {
      // A factory gets an underscore if its own name is taken.
      taken.add(error.method());
      taken.add(error.method() + "_");
    }
    return Names.claim(wanted, taken);
  }

  public boolean hasValidName() {
    return NAME.matcher(name).matches();
  }

  public boolean hasValidIdFormat() {
    return ID_FORMAT.matcher(idFormat).matches();
  }

  /** The error's id. The id format must be valid. */
  public String idOf(DeclaredError error) {
    return error.id().isEmpty() ? IdFormat.apply(idFormat, error.code()) : error.id();
  }

  /** The ids that the format gives the retired codes. The format must be valid. */
  public Map<String, Integer> retiredIds() {
    Map<String, Integer> ids = new HashMap<>();
    for (int code : retired) {
      ids.put(IdFormat.apply(idFormat, code), code);
    }
    return ids;
  }

  /** Where the error is documented, if the domain says. The template must be valid. */
  public Optional<URI> docsOf(DeclaredError error) {
    return docs.isEmpty()
        ? Optional.empty()
        : Optional.of(DocsUrl.of(docs, idOf(error), error.code(), error.constant()));
  }

  public List<DeclaredError> errorsByCode() {
    return errors.stream().sorted(Comparator.comparingInt(DeclaredError::code)).toList();
  }

  /** The errors by every name that they have: of the method, of the constant and as an alias. */
  public Map<String, DeclaredError> errorsByName() {
    Map<String, DeclaredError> byName = new LinkedHashMap<>();
    for (DeclaredError error : errors) {
      // A method may be spelled like another error's constant, and then the constant counts.
      byName.putIfAbsent(error.method(), error);
      byName.put(error.constant(), error);
      error.aliases().forEach(alias -> byName.put(alias.value(), error));
    }
    return byName;
  }

  public Domain withErrors(List<DeclaredError> others) {
    return with(enumShape, base, others);
  }

  public Domain with(EnumShape otherShape, Base otherBase, List<DeclaredError> otherErrors) {
    return new Domain(
        origin,
        name,
        min,
        max,
        retired,
        idFormat,
        otherShape,
        exceptions,
        messageFormat,
        otherBase,
        subtypes,
        locales,
        language,
        docs,
        otherErrors);
  }
}
