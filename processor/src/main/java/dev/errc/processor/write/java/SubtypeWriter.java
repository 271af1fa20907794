package dev.errc.processor.write.java;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Names;
import dev.errc.processor.model.Parameter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Writes one final subclass for each error. */
final class SubtypeWriter {
  private final ErrorMembers members;
  private final Domain domain;

  SubtypeWriter(ErrorMembers members) {
    this.members = members;
    this.domain = members.domain;
  }

  /** Adds the subtypes to their parent, and gives the switch that creates them by number. */
  Switch addTo(TypeSpec.Builder parent) {
    if (domain.errors().isEmpty()) {
      parent.addModifiers(FINAL);
    } else {
      parent.addModifiers(ABSTRACT).addModifiers(members.target.sealed());
    }
    Switch creation = Switch.exhaustive(members.target);
    for (DeclaredError error : domain.errors()) {
      TypeSpec subtype = subtype(error);
      parent.addType(subtype);
      creation.addNamed(error, CodeBlock.of("new $N(details)", subtype), 0);
    }
    return creation;
  }

  private TypeSpec subtype(DeclaredError error) {
    TypeSpec.Builder type =
        members
            .subclass(error.subtype(), PUBLIC)
            .addJavadoc("$L", Javadoc.of(error))
            .addAnnotations(Specs.deprecation(error.doc()))
            .addMethod(constructor(error, false));
    if (!error.declaresCause()) {
      type.addMethod(constructor(error, true));
    }
    type.addMethod(ErrorMembers.DETAILS_CONSTRUCTOR);
    Set<String> taken = new HashSet<>(error.parameterNames());
    for (int i = 0; i < error.parameters().size(); i++) {
      type.addMethod(accessor(error, i, taken));
    }
    if (!error.stackTrace()) {
      type.addMethod(members.noStackTrace());
    }
    return type.build();
  }

  private MethodSpec constructor(DeclaredError error, boolean addsCause) {
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addModifiers(PUBLIC);
    ErrorMembers.Making making = members.addParameters(constructor, error, addsCause);
    return constructor
        .addJavadoc(
            "$L",
            (addsCause ? "Creates the error with a cause.\n" : "Creates the error.\n")
                + making.tags())
        .addStatement("super($L)", making.details())
        .build();
  }

  private MethodSpec accessor(DeclaredError error, int index, Set<String> taken) {
    Parameter parameter = error.parameters().get(index);
    MethodSpec.Builder accessor =
        MethodSpec.methodBuilder(accessorName(parameter.name(), taken))
            .addJavadoc("$L", Javadoc.returning(ErrorMembers.describe(error, parameter)))
            .addModifiers(PUBLIC)
            .returns(members.declaredType(parameter))
            .addStatement("return $L", members.argument(parameter, index));
    if (parameter.isGeneric()) {
      accessor.addAnnotation(Specs.suppress(List.of("unchecked")));
    }
    return accessor.build();
  }

  private String accessorName(String parameter, Set<String> taken) {
    Set<String> getters = domain.base().getters();
    if (!getters.contains(parameter) && !ErrorMembers.SERIALIZATION_HOOKS.contains(parameter)) {
      return parameter;
    }
    // Added only on a clash, since copying them for every error would slow a large compile.
    taken.addAll(getters);
    taken.addAll(ErrorMembers.SERIALIZATION_HOOKS);
    return Names.claim(parameter, taken);
  }
}
