package dev.errc.gradle;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.gradle.api.Task;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.tasks.SourceSet;
import org.gradle.process.CommandLineArgumentProvider;

/**
 * What errc knows of kapt. It goes by the names of properties, because the Kotlin plugin's classes
 * may be in a class loader that this plugin cannot see.
 */
final class Kapt {
  static final String PLUGIN = "org.jetbrains.kotlin.kapt";

  private static final String PROVIDERS = "annotationProcessorOptionsProviders";
  private static final String PROVIDERS_OF_OLDER_KOTLIN = "annotationProcessorOptionProviders";

  private Kapt() {}

  /** Such as {@code kapt} and {@code kaptTest}. */
  static String configurationName(SourceSet sourceSet) {
    return SourceSet.isMain(sourceSet) ? "kapt" : sourceSet.getTaskName("kapt", null);
  }

  /** Such as {@code kaptKotlin} and {@code kaptTestKotlin}. */
  static String taskName(SourceSet sourceSet) {
    return sourceSet.getTaskName("kapt", "Kotlin");
  }

  static Object generatedSources(Task kapt) {
    return property(kapt, "destinationDir");
  }

  /** The block {@code kapt { arguments }} would put the absolute paths into the cache key. */
  @SuppressWarnings("unchecked") // The types are those of Kotlin's interface BaseKapt.
  static void pass(Task kapt, CommandLineArgumentProvider arguments) {
    if (kapt.hasProperty(PROVIDERS)) {
      ((ListProperty<CommandLineArgumentProvider>) property(kapt, PROVIDERS)).add(arguments);
    } else {
      // The configuration cache cannot restore a List.of here.
      List<CommandLineArgumentProvider> group = new ArrayList<>(List.of(arguments));
      ((List<Object>) property(kapt, PROVIDERS_OF_OLDER_KOTLIN)).add(group);
    }
  }

  private static Object property(Task kapt, String name) {
    return requireNonNull(kapt.property(name));
  }
}
