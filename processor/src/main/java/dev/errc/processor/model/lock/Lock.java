package dev.errc.processor.model.lock;

import static java.util.stream.Collectors.joining;

import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Text;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a domain has promised.
 *
 * @param format 1 does not record {@code @Sensitive}, and 1 and 2 record no {@link Answer}
 * @param owner the qualified name of the interface, or empty if there is no file yet
 * @param header the comments before the first entry
 * @param footer the comments after the last
 */
public record Lock(
    int format,
    String owner,
    List<String> header,
    SortedMap<Integer, Entry> entries,
    List<String> footer) {
  public static final String EXTENSION = ".lock";
  public static final int FORMAT = 3;
  public static final int FORMAT_WITH_MARKS = 2;
  public static final int FORMAT_WITH_ANSWERS = 3;
  public static final String SENSITIVE = "@Sensitive ";

  public static final Lock NONE =
      new Lock(
          FORMAT,
          "",
          List.of(
              "# The codes that this errc domain has promised. Commit this file.",
              "# -Aerrc.updateLock=true or Gradle's updateErrcLocks adds to it.",
              "# Edit it only to make a deliberate break."),
          Collections.emptySortedMap(),
          List.of());

  /** An error's kind and HTTP status, which clients decide their retries by. */
  public record Answer(String kind, int httpStatus) {
    @Override
    public String toString() {
      return kind + " " + httpStatus;
    }
  }

  /**
   * One code. A retired one keeps its names and id, unless it was never in the lock.
   *
   * @param names the constant, then its aliases in order
   * @param answer null if the line does not record one
   * @param comments those on the lines above it
   */
  public record Entry(
      int code,
      boolean retired,
      List<String> names,
      String parameters,
      @Nullable Answer answer,
      String id,
      List<String> comments) {
    public static Entry of(Domain domain, DeclaredError error, List<String> comments) {
      List<String> names =
          Stream.concat(
                  Stream.of(error.constant()), error.aliases().stream().map(Text::value).sorted())
              .toList();
      String parameters =
          error.parameters().stream()
              .map(
                  parameter ->
                      (parameter.sensitive() ? SENSITIVE : "")
                          + parameter.typeName()
                          + " "
                          + parameter.name())
              .collect(joining(", "));
      return new Entry(
          error.code(),
          false,
          names,
          error.varargs() ? parameters.replaceFirst("\\[] (\\S+)$", "... $1") : parameters,
          new Answer(error.kind().name(), error.effectiveHttpStatus()),
          domain.idOf(error),
          comments);
    }

    /** The parameters without their marks. */
    public String signature() {
      return parameters.replace(SENSITIVE, "");
    }

    /** The names of the parameters that are marked. */
    public Set<String> sensitive() {
      Set<String> names = new HashSet<>();
      // Without the type arguments, every comma ends a parameter.
      String erased = parameters;
      for (String before = ""; !before.equals(erased); erased = erased.replaceAll("<[^<>]*>", "")) {
        before = erased;
      }
      for (String parameter : erased.split(", ", -1)) {
        if (parameter.startsWith(SENSITIVE)) {
          names.add(parameter.substring(parameter.lastIndexOf(' ') + 1));
        }
      }
      return names;
    }

    public String name() {
      return names.isEmpty() ? "an earlier error" : names.get(0);
    }
  }

  /** Whether one of the domain's errors is here, with the same code and name. */
  public boolean sharesAnErrorWith(Domain domain) {
    return domain.errors().stream()
        .anyMatch(
            error -> {
              Entry entry = entries.get(error.code());
              return entry != null && entry.names().contains(error.constant());
            });
  }

  /** The lock with the domain's new errors, names and retirements. */
  public Lock updatedTo(Domain domain) {
    SortedMap<Integer, Entry> updated = new TreeMap<>(entries);
    for (DeclaredError error : domain.errors()) {
      updated.compute(
          error.code(),
          (code, old) -> Entry.of(domain, error, old == null ? List.of() : old.comments));
    }
    for (int retired : domain.retired()) {
      updated.merge(
          retired,
          new Entry(retired, true, List.of(), "", null, "", List.of()),
          (old, bare) ->
              new Entry(
                  retired, true, old.names, old.parameters, old.answer, old.id, old.comments));
    }
    return new Lock(FORMAT, domain.origin().qualifiedName(), header, updated, footer);
  }
}
