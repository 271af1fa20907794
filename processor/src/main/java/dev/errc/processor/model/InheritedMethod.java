package dev.errc.processor.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A method that an interface of {@code implementing} declares, and all that the enum has of the
 * same signature.
 *
 * @param versions the interfaces' declarations, less those that a narrower interface overrides
 * @param provider the method that a class gives the enum, if any. It wins over every interface's.
 */
public record InheritedMethod(
    String signature, List<Version> versions, @Nullable Provider provider) {
  /**
   * One interface's declaration.
   *
   * @param type its type as the enum sees it
   * @param listed the interface of {@code implementing} that brings it. Null if it is errc's own.
   */
  public record Version(
      ExecutableElement element, ExecutableType type, @Nullable TypeElement listed) {
    public TypeElement owner() {
      return (TypeElement) requireNonNull(element.getEnclosingElement());
    }

    public boolean isErrcs() {
      return listed == null;
    }
  }

  /**
   * A method that the enum has whatever its interfaces are.
   *
   * @param source where it comes from, in words
   * @param returns null if it cannot implement an interface's method, being static or not public
   */
  public record Provider(String source, @Nullable TypeMirror returns) {}

  /** The versions that the user's interfaces declare. */
  public List<Version> usersVersions() {
    return versions.stream().filter(version -> !version.isErrcs()).toList();
  }

  public List<Version> defaults() {
    return versions.stream().filter(version -> version.element.isDefault()).toList();
  }

  /**
   * Errc's default method, if that is the only body and an interface declares the method again as
   * abstract. Java then makes the enum say which one it means.
   */
  public Optional<ExecutableElement> forwarded() {
    List<Version> defaults = defaults();
    return provider == null && defaults.size() == 1 && defaults.get(0).isErrcs()
        ? Optional.of(defaults.get(0).element)
        : Optional.empty();
  }
}
