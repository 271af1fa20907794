package dev.errc.processor.model;

import java.util.Comparator;
import java.util.List;

/** An {@code @ErrorConditions} interface. */
public record ConditionSet(Origin origin, List<Text> locales, List<DeclaredCondition> conditions)
    implements Declaration {
  public static final String CONDITION = "Condition";

  public GeneratedName type() {
    return origin.generated(CONDITION);
  }

  /** Where the comments of the set are among the classes. */
  public String jsonPath() {
    return "META-INF/errc-conditions/" + origin.qualifiedName() + ".json";
  }

  /** The conditions in an order that source and class files agree on. */
  public List<DeclaredCondition> conditionsByName() {
    return conditions.stream()
        .sorted(Comparator.comparing(condition -> condition.name().constant()))
        .toList();
  }

  /** The condition, and those of this set that extend it. */
  public List<DeclaredCondition> withNarrower(DeclaredCondition condition) {
    return conditionsByName().stream()
        .filter(
            other ->
                other.name().equals(condition.name()) || other.implies().contains(condition.name()))
        .toList();
  }

  @Override
  public List<GeneratedName> generatedNames() {
    return List.of(type());
  }
}
