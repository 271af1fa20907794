package dev.errc.processor.write.java;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Names;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Writes a static factory for each error of a domain without subtypes. */
final class FactoryWriter {
  /**
   * The private subclass for errors without a stack trace. A flag would not do, because the trace
   * is captured before any field is set.
   */
  private static final String UNTRACED = "Untraced";

  /** The names that the parts of a large {@code dispatch} get. */
  private static final Pattern DISPATCH_PART = Pattern.compile("dispatch\\d+");

  private final ErrorMembers members;
  private final Domain domain;

  /** The names of the exception's other methods, which a factory must not have. */
  private final Set<String> taken;

  FactoryWriter(ErrorMembers members) {
    this.members = members;
    this.domain = members.domain;
    this.taken = new HashSet<>(domain.base().methods());
    taken.addAll(ErrorMembers.SERIALIZATION_HOOKS);
    taken.addAll(List.of("dispatch", "errorArgument"));
  }

  /** Adds the factories to the exception, and gives the switch that creates it by number. */
  Switch addTo(TypeSpec.Builder type) {
    ClassName untraced = members.parent.nestedClass(UNTRACED);
    Switch creation =
        Switch.orElse(members.target, CodeBlock.of("new $T(details)", members.parent));
    for (DeclaredError error : domain.errors()) {
      type.addMethod(factory(error, error.stackTrace() ? members.parent : untraced));
      if (!error.stackTrace()) {
        creation.add(error, CodeBlock.of("new $T(details)", untraced), 0);
      }
    }
    if (creation.isEmpty()) {
      type.addModifiers(FINAL);
    } else {
      type.addModifiers(members.target.sealed());
      type.addType(
          members
              .subclass(UNTRACED, PRIVATE)
              .addJavadoc("An error that captures no stack trace.")
              .addMethod(ErrorMembers.DETAILS_CONSTRUCTOR)
              .addMethod(members.noStackTrace())
              .build());
    }
    return creation;
  }

  private MethodSpec factory(DeclaredError error, ClassName created) {
    MethodSpec.Builder factory =
        MethodSpec.methodBuilder(nameOf(error))
            .addAnnotations(Specs.deprecation(error.doc()))
            .addModifiers(PUBLIC, STATIC)
            .returns(members.parent);
    ErrorMembers.Making making = members.addParameters(factory, error, false);
    String javadoc =
        Javadoc.summary(error)
            + "\n"
            + making.tags()
            + "\n@return the exception"
            + Javadoc.tags(error.doc());
    return factory
        .addJavadoc("$L", javadoc)
        .addStatement("return new $T($L)", created, making.details())
        .build();
  }

  /**
   * A name that is taken gets an underscore. That cannot make it another error's name, because two
   * errors must differ in more than underscores.
   */
  private String nameOf(DeclaredError error) {
    String name = error.method();
    boolean isTaken =
        taken.contains(name)
            || (name.startsWith("dispatch") && DISPATCH_PART.matcher(name).matches());
    return isTaken ? Names.claim(name + "_", taken) : name;
  }
}
