package dev.errc.processor.read;

import static javax.lang.model.element.Modifier.PROTECTED;

import dev.errc.CodedException;
import dev.errc.ErrorCode;
import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.compiler.EnumType;
import dev.errc.processor.model.Base;
import dev.errc.processor.model.Domain;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Chooses the constructor of a base that generated code calls. */
final class BaseConstructors {
  /** The constructors without a code, best first. */
  private static final List<List<Base.Role>> WITHOUT_CODE =
      List.of(List.of(Base.Role.MESSAGE), List.of(), List.of(Base.Role.MESSAGE, Base.Role.CAUSE));

  /**
   * A constructor that can be called.
   *
   * @param rank lower is better
   */
  private record Candidate(Base.Constructor constructor, int rank) {}

  private final Compilation compilation;
  private final EnumType errc;
  private final List<Candidate> candidates = new ArrayList<>();

  BaseConstructors(Compilation compilation, TypeElement base, EnumType errc) {
    this.compilation = compilation;
    this.errc = errc;
    boolean isCoded = compilation.isA(base.asType(), CodedException.class);
    for (ExecutableElement constructor : ElementFilter.constructorsIn(base.getEnclosedElements())) {
      if (isCallable(constructor)) {
        candidate(constructor, isCoded).ifPresent(candidates::add);
      }
    }
  }

  /** The best constructor. There are several if they fit equally, and none if none fits. */
  List<Base.Constructor> best() {
    List<Candidate> best = bestOf(candidates);
    // A base that compiled before constructors could take the enum must go on compiling.
    List<Candidate> withoutCode =
        bestOf(
            candidates.stream()
                .filter(each -> !each.constructor.roles().contains(Base.Role.CODE))
                .toList());
    boolean isAsReleased =
        best.size() > 1
            && errc.interfaces().isEmpty()
            && errc.name().simpleName().endsWith(Domain.ERRC)
            && !withoutCode.isEmpty();
    return (isAsReleased ? withoutCode : best).stream().map(Candidate::constructor).toList();
  }

  private List<Candidate> bestOf(List<Candidate> all) {
    return all.stream()
        .filter(each -> all.stream().noneMatch(other -> beats(other, each)))
        .toList();
  }

  private boolean beats(Candidate one, Candidate other) {
    if (one.rank != other.rank) {
      return one.rank < other.rank;
    }
    // As in Java's own overloading, the narrower type of code wins. Null stands for the enum.
    TypeElement type = one.constructor.codeType();
    TypeElement otherType = other.constructor.codeType();
    return otherType != null
        && !otherType.equals(type)
        && (type == null || compilation.isSubtype(type.asType(), otherType.asType()));
  }

  private boolean isCallable(ExecutableElement constructor) {
    return constructor.getThrownTypes().stream()
            .allMatch(thrown -> compilation.isA(thrown, RuntimeException.class))
        && (constructor.getModifiers().contains(PROTECTED)
            || compilation.isVisible(constructor, errc.name().packageName()));
  }

  private Optional<Candidate> candidate(ExecutableElement constructor, boolean isCoded) {
    List<Base.Role> roles = new ArrayList<>();
    TypeElement codeType = null;
    for (VariableElement parameter : constructor.getParameters()) {
      Base.Role role = roleOf(parameter.asType(), constructor);
      if (role == null || roles.contains(role)) {
        return Optional.empty();
      } else if (role == Base.Role.CODE && !errc.is(parameter.asType(), constructor)) {
        codeType =
            (TypeElement)
                compilation.types().asElement(compilation.types().erasure(parameter.asType()));
      }
      roles.add(role);
    }
    int rank = rankOf(roles, codeType, isCoded);
    return rank < 0
        ? Optional.empty()
        : Optional.of(
            new Candidate(new Base.Constructor(constructor, List.copyOf(roles), codeType), rank));
  }

  /** Negative for a constructor that cannot be used. */
  private static int rankOf(
      List<Base.Role> roles, @Nullable TypeElement codeType, boolean isCoded) {
    if (roles.contains(Base.Role.DETAILS)) {
      return isCoded && roles.size() == 1 ? 0 : -1;
    } else if (!roles.contains(Base.Role.CODE)) {
      return isCoded || !WITHOUT_CODE.contains(roles) ? -1 : 20 + WITHOUT_CODE.indexOf(roles);
    }
    boolean isPlain =
        codeType != null && codeType.getQualifiedName().contentEquals(ErrorCode.class.getName());
    // One without a cause comes first, because most errors have none and a base may not expect
    // null.
    return (isPlain ? 30 : 10)
        + (roles.contains(Base.Role.MESSAGE) ? 0 : 2)
        + (roles.contains(Base.Role.CAUSE) ? 1 : 0);
  }

  private Base.@Nullable Role roleOf(TypeMirror type, ExecutableElement constructor) {
    if (errc.is(type, constructor)) {
      return Base.Role.CODE;
    } else if (type.getKind() == TypeKind.ERROR) {
      return null;
    }
    return switch (compilation.erasedName(type)) {
      case "dev.errc.spi.ErrorDetails" -> Base.Role.DETAILS;
      case "java.lang.String" -> Base.Role.MESSAGE;
      case "java.lang.Throwable" -> Base.Role.CAUSE;
      case "dev.errc.ErrorCode" -> Base.Role.CODE;
      // Every enum is one of these, so such a parameter is far more likely a payload than a code.
      case "java.lang.Object", "java.io.Serializable" -> null;
      default -> errc.hasInterface(type) ? Base.Role.CODE : null;
    };
  }
}
