package dev.errc.processor.model;

import java.util.List;

/** What one annotated interface declares. */
public sealed interface Declaration permits Domain, ConditionSet, Catalog {
  Origin origin();

  /** The top-level types generated from it. */
  List<GeneratedName> generatedNames();

  /** The tags of the locales that it is translated into. */
  default List<Text> locales() {
    return List.of();
  }
}
