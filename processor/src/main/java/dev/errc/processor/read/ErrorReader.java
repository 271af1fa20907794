package dev.errc.processor.read;

import dev.errc.ErrorKind;
import dev.errc.annotation.Error;
import dev.errc.processor.model.ConditionReference;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Names;
import dev.errc.processor.model.Parameter;
import dev.errc.processor.model.Site;
import dev.errc.processor.model.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;

/** Reads the {@code @Error} methods of one domain. */
final class ErrorReader {
  private final Reading reading;
  private final ParameterReader parameters;

  ErrorReader(Reading reading) {
    this.reading = reading;
    this.parameters = new ParameterReader(reading);
  }

  /** The error, or nothing if its code or its message is not known. */
  Optional<DeclaredError> read(ExecutableElement method) {
    AnnotationValues values = reading.annotation(method, Error.class);
    Site site = values.site();
    String name = method.getSimpleName().toString();
    reading.uses(method);
    Optional<Integer> code = values.valueAt(site.at("code"), Integer.class);
    Optional<String> message = values.valueAt(site.at("message"), String.class);
    if (code.isEmpty() || message.isEmpty()) {
      return Optional.empty(); // It is unresolved, or the compiler says what is missing.
    }
    // Loops and not streams, which cost a large compile more than the work that they would do.
    List<ConditionReference> conditions = new ArrayList<>();
    for (Site item : site.items("conditions")) {
      values
          .typeAt(item)
          .ifPresent(literal -> conditions.add(ConditionReferences.usedBy(reading, literal, item)));
    }
    List<Text> aliases = new ArrayList<>();
    for (Text alias : values.strings("aliases")) {
      aliases.add(new Text(Names.constant(alias.value()), alias.site()));
    }
    List<Parameter> declared = new ArrayList<>();
    for (VariableElement parameter : method.getParameters()) {
      declared.add(parameters.read(parameter));
    }
    return Optional.of(
        new DeclaredError(
            site,
            name,
            Names.constant(name, values.string("constant")),
            code.get(),
            message.get(),
            values.kindAt(site.at("kind")).orElse(ErrorKind.UNKNOWN),
            List.copyOf(conditions),
            values.string("help"),
            values.string("id"),
            List.copyOf(aliases),
            values.get("stackTrace", Boolean.class, true),
            values.get("httpStatus", Integer.class, 0),
            List.copyOf(declared),
            method.isVarArgs(),
            DocReader.read(reading, method)));
  }
}
