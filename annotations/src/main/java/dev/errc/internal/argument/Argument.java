package dev.errc.internal.argument;

import dev.errc.internal.json.Scalars;
import dev.errc.internal.json.ValueReader;
import dev.errc.internal.text.ArgumentText;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One argument as it was when its error was made: its text, its value for the wire, and who may see
 * it. Messages, maps, problems and streams are all made from this, so they agree with each other
 * whatever happens to the object later.
 *
 * <p>The object itself is only handed on, and is transient. The other fields hold nothing but text,
 * numbers, lists and maps, so a serializer that copies fields can write them, and finds no secret.
 */
@SuppressWarnings("serial") // Those fields are serializable, though their declared type is Object.
public final class Argument implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Stands for an argument of an error that was made from its code alone. */
  public static final Argument BARE = absent(Absence.BARE, null, Visibility.SHOWN);

  /** What a message shows, or null to leave the placeholder. */
  public final @Nullable String text;

  public final Visibility visibility;

  /** What a problem's {@code arguments} has. */
  public final @Nullable Object member;

  /** Whether a problem's {@code values} has {@link #exact}, because the member loses something. */
  public final boolean hasExact;

  public final @Nullable Object exact;

  /** The reason to give if the object is not here. */
  public final Absence absence;

  private transient boolean hasObject;
  private transient @Nullable Object object;
  private transient @Nullable Excerpt violations;

  private Argument(
      @Nullable String text,
      Visibility visibility,
      @Nullable Object member,
      boolean hasExact,
      @Nullable Object exact,
      Absence absence) {
    // Every way to make an argument ends here, so no other place has to remember to redact.
    boolean isSecret = visibility == Visibility.SENSITIVE;
    this.text = isSecret ? ArgumentText.REDACTED : text;
    this.visibility = visibility;
    this.member = isSecret ? ArgumentText.REDACTED : member;
    this.hasExact = hasExact && visibility == Visibility.SHOWN;
    this.exact = this.hasExact ? exact : null;
    this.absence = isSecret ? Absence.SENSITIVE : absence;
  }

  /** Captures a value. It is hidden further than declared if there is an exception in it. */
  public static Argument of(@Nullable Object value, Visibility declared) {
    if (declared == Visibility.SENSITIVE) {
      return absent(Absence.SENSITIVE, null, declared).holding(value);
    } else if (Scalars.isPlain(value)) {
      String text = String.valueOf(value);
      return new Argument(
              text,
              declared,
              Scalars.of(value, text),
              Scalars.isLargeLong(value),
              text,
              Absence.NOT_SERIALIZABLE)
          .holding(value);
    }
    ArgumentWalk walk = new ArgumentWalk(value);
    String text = walk.text();
    return new Argument(
            text,
            walk.foundException ? Visibility.NOT_IN_PROBLEMS : declared,
            Scalars.of(value, text),
            walk.isWhole && ArgumentWalk.hasParts(value),
            walk.json,
            Absence.NOT_SERIALIZABLE)
        .holding(value);
  }

  /** An argument of which at most the text is known. */
  public static Argument absent(Absence absence, @Nullable String text, Visibility visibility) {
    return new Argument(text, visibility, text, false, null, absence);
  }

  /** An argument from a stream, which has its text and what {@link #saved} gave. */
  public static Argument loaded(
      Absence absence, @Nullable String text, List<?> saved, Visibility declared) {
    Visibility visibility = Visibility.valueOf((String) saved.get(0));
    return new Argument(
        text,
        visibility.compareTo(declared) > 0 ? visibility : declared,
        saved.get(1),
        (Boolean) saved.get(2),
        saved.get(3),
        absence);
  }

  /** What a stream needs beside the text, in the JDK's own types. */
  public List<@Nullable Object> saved() {
    return new ArrayList<>(Arrays.asList(visibility.name(), member, hasExact, exact));
  }

  /** The same argument with the text that its sender had. */
  public Argument withText(String sent) {
    boolean travelsAsText = text != null && text.equals(member) && !(object instanceof Enum);
    Argument copy =
        new Argument(sent, visibility, travelsAsText ? sent : member, hasExact, exact, absence);
    return hasObject ? copy.holding(object) : copy;
  }

  /** Gives a new argument its object. */
  public Argument holding(@Nullable Object value) {
    hasObject = true;
    object = value;
    return this;
  }

  /** Gives a new argument the violations that it holds. */
  public Argument listing(Excerpt held) {
    violations = held;
    return this;
  }

  /** What a problem's {@code errors} lists for it, or null if it is no such argument. */
  public @Nullable Excerpt violations() {
    return violations;
  }

  /**
   * The object, or else an {@link Absence}. A copy that lost the object makes an equal one where
   * the declared type tells how.
   */
  public @Nullable Object object(DeclaredParameter parameter) {
    if (hasObject) {
      return object;
    } else if (absence != Absence.NOT_SERIALIZABLE || visibility != Visibility.SHOWN) {
      return absence;
    }
    Object rebuilt = ValueReader.readExactly(hasExact ? exact : member, hasExact, parameter.type);
    return rebuilt == ValueReader.NONE ? absence : rebuilt;
  }
}
