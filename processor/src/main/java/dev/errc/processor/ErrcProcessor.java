package dev.errc.processor;

import com.google.auto.service.AutoService;
import dev.errc.processor.model.OptionNames;
import java.util.HashSet;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The entry point. It hands each round to {@code Rounds}, if the JDK can load that. */
@AutoService(Processor.class)
@SupportedAnnotationTypes({"dev.errc.annotation.*", "dev.errc.spi.Generated"})
public final class ErrcProcessor extends AbstractProcessor {
  private @Nullable Rounds rounds;

  /** For the compiler. */
  public ErrcProcessor() {}

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public Set<String> getSupportedOptions() {
    return new HashSet<>(OptionNames.ALL);
  }

  @Override
  @SuppressWarnings(
      "DoNotClaimAnnotations") // Unclaimed, they would fail builds with -Xlint -Werror.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (RunningJdk.isNewEnough()) {
      if (rounds == null) {
        rounds = new Rounds(processingEnv);
      }
      rounds.process(annotations, round);
    } else if (!annotations.isEmpty()) {
      // After an error there is only the last round, which has no annotations.
      RunningJdk.refuse(processingEnv.getMessager(), round);
    }
    return true;
  }
}
