package dev.errc.processor.model;

import dev.errc.ErrorKind;
import dev.errc.internal.text.NameKey;
import dev.errc.internal.text.Template;
import java.util.ArrayList;
import java.util.List;

/**
 * An {@code @Error} method. An absent help or id is empty, and an absent HTTP status is 0.
 *
 * @param named the conditions that it names
 * @param aliases as constant names
 */
public record DeclaredError(
    Site site,
    String method,
    String constant,
    int code,
    String message,
    ErrorKind kind,
    List<ConditionReference> named,
    String help,
    String id,
    List<Text> aliases,
    boolean stackTrace,
    int httpStatus,
    List<Parameter> parameters,
    boolean varargs,
    Doc doc) {
  public String subtype() {
    return Names.subtype(constant);
  }

  /** The message as the runtime gives it: with its placeholders, and its doubled braces single. */
  public String messageText() {
    return Template.parse(message).text();
  }

  /** Whether its constant is its method's name, apart from case and underscores. */
  public boolean isNamedAfterItsMethod() {
    return site.at("constant").value() == null || NameKey.of(constant).equals(NameKey.of(method));
  }

  /** The method as diagnostics name it. */
  public String label() {
    return method + "()";
  }

  public List<String> parameterNames() {
    List<String> names = new ArrayList<>(parameters.size());
    for (Parameter parameter : parameters) {
      names.add(parameter.name());
    }
    return names;
  }

  /** Whether the last parameter is the cause. */
  public boolean declaresCause() {
    return !parameters.isEmpty() && parameters.get(parameters.size() - 1).throwable();
  }

  public int effectiveHttpStatus() {
    return httpStatus == 0 ? kind.httpStatus() : httpStatus;
  }

  /** The conditions that it names, and all that they extend. */
  public List<ConditionName> conditions() {
    return named.isEmpty() ? List.of() : ConditionReference.namesOf(named);
  }

  public DeclaredError withAliases(List<Text> others) {
    return with(named, others, parameters);
  }

  public DeclaredError with(
      List<ConditionReference> otherConditions,
      List<Text> otherAliases,
      List<Parameter> otherParameters) {
    return new DeclaredError(
        site,
        method,
        constant,
        code,
        message,
        kind,
        otherConditions,
        help,
        id,
        otherAliases,
        stackTrace,
        httpStatus,
        otherParameters,
        varargs,
        doc);
  }
}
